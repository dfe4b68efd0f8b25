import { viewOf } from './bytes.js';
import { scratch, type Scratch } from './scratch.js';

/** Half of what a codec may keep. */
export const MAX_SPARE_LENGTH = 1 << 23;

export interface BorrowedBytes {
  readonly bytes: Uint8Array;
  readonly view: DataView;
}

/** Bytes to borrow. */
export function buffers(limit: number): Scratch<BorrowedBytes> {
  return scratch((length) => {
    const bytes = new Uint8Array(length);
    return { bytes, view: viewOf(bytes) };
  }, limit);
}

/** For a result of unknown size, or else the source of a frame's block. Fresh pages can cost more than the decoding. */
export const SPARE = /* @__PURE__ */ buffers(MAX_SPARE_LENGTH);
