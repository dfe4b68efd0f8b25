/** The work that threads do: the blocks of a part of the input. */
import { runInto, type Machine } from '@lz/core/internal';
import { roomBehind, weaklyKept } from '@lz/workers/internal';
import type { Inheritance } from '../dictionary.js';
import { BlockEncoder, maxBlockLengthOf, searchFor } from '../encode/encoder.js';
import type { Search } from '../encode/options.js';
import { Workspace } from '../encode/workspace.js';
import { BLOCK_HEADER_LENGTH, MIN_WINDOW_BITS } from '../format.js';

export interface Part {
  /** The history, and then the data. */
  bytes: Uint8Array;
  historyLength: number;
  inheritance: Inheritance;
  search: Search;
  isLast: boolean;
  /** Whether the caller has switched the kernel off, which then holds for the workers too. */
  plain: boolean;
}

/** A block that would grow is stored, behind its header. */
export const maxEncodedLength = (length: number): number =>
  length + BLOCK_HEADER_LENGTH * (1 + (length >> MIN_WINDOW_BITS));

const sharedWorkspace = /* @__PURE__ */ weaklyKept(() => new Workspace());

export function encodePart({ bytes, historyLength, inheritance, search, isLast }: Part): Uint8Array {
  const data = bytes.subarray(historyLength);
  const machine: Machine = function* (input, output) {
    const past = { history: bytes.subarray(0, historyLength), inheritance };
    const placement = { pauses: false, flushes: false, workspace: sharedWorkspace };
    const blocks = new BlockEncoder(searchFor(search, bytes.length), past, data.length, placement);
    do {
      yield* input.has(maxBlockLengthOf(search));
      const block = input.take(Math.min(input.available, maxBlockLengthOf(search)));
      blocks.encode(block, isLast && input.offset === data.length, (piece) => output.append(piece));
    } while (input.offset < data.length);
    blocks.release();
  };
  return runInto(machine, data, roomBehind(bytes, maxEncodedLength(data.length)));
}
