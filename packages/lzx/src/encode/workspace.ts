/** The memory in which a segment is encoded. */
import { scratch, viewOf } from '@lz/core/internal';
import { HashChain, MatchCache, NearChains } from '@lz/matchfinder/internal';
import { FRAME_LENGTH } from '../format.js';

export const MAX_BLOCK_FRAMES = 32;

export interface Workspace {
  /** The stream's history and then the segment, with their calls translated. */
  readonly bytes: Uint8Array;
  readonly words: DataView;
  /** Those of a block and of the frame after it. `tokens.ts` has their form. */
  readonly tokens: Int32Array;
  /** For the lazy parser: by four bytes over all, and by three over one frame and the little before it that they reach. */
  readonly chain: HashChain;
  readonly shortChain: NearChains;
  /** For the optimal parser. */
  readonly cache: MatchCache;
}

/** A longer input has a workspace of its own: with the largest window, 35 MB. */
const MAX_SHARED_LENGTH = FRAME_LENGTH;

/** `fit` it to the length of the history and the segment. */
export const WORKSPACE = /* @__PURE__ */ scratch((length): Workspace => {
  const bytes = new Uint8Array(length + 4);
  return {
    bytes,
    words: viewOf(bytes),
    tokens: new Int32Array(Math.min(length, (MAX_BLOCK_FRAMES + 1) * FRAME_LENGTH)),
    chain: new HashChain(4),
    shortChain: new NearChains(),
    cache: new MatchCache(),
  };
}, MAX_SHARED_LENGTH);
