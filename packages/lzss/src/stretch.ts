/** The memory in which a stretch of input is parsed. */
import { fitFor, scratch, viewOf } from '@lz/core/internal';
import { BinaryTree, ChainChoice } from '@lz/matchfinder/internal';

export interface ParseMemory {
  /** The history, the stretch, and as much after it as a match can take. */
  readonly bytes: Uint8Array;
  readonly words: DataView;
  /** A token is a length and a distance; or 0 and a byte. */
  readonly tokens: Int32Array;
  /** For the optimal parser: the bits from each position to the end. */
  readonly costs: Int32Array;
  readonly choice: ChainChoice;
  readonly tree: BinaryTree;
}

/** Enough for the default window of every format. Each position takes about 21 bytes. */
const MAX_SHARED_LENGTH = 300_000;

/** The chains of a longer window take several times the room. */
const MAX_SHARED_WINDOW = 65_534;

const STRETCH = /* @__PURE__ */ scratch((length): ParseMemory => {
  const bytes = new Uint8Array(length + 4);
  return {
    bytes,
    words: viewOf(bytes),
    tokens: new Int32Array(2 * length),
    costs: new Int32Array(length + 1),
    choice: new ChainChoice(),
    tree: new BinaryTree(),
  };
}, MAX_SHARED_LENGTH);

/**
 * @param length Of all that goes in `bytes`.
 * @param stream Owns the stretch, if that or the window is too long for scratch.
 */
export function stretchFor(length: number, window: number, stream: object): ParseMemory {
  return fitFor(STRETCH, window > MAX_SHARED_WINDOW ? Math.max(length, MAX_SHARED_LENGTH + 1) : length, stream);
}
