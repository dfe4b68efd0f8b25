/** Drives the checksums in `assembly/`, in any kernel that exports them. */
import { NO_BYTES } from '@lz/core/internal';
import type { Memory } from './kernel.js';
import { SUMMED, SUMMED_CAPACITY } from './layout.js';

/** `crc32` or `adler32`: continues a sum over the `length` bytes at `SUMMED`. */
export type UpdateSum = (sum: number, length: number) => number;
/** `foldXxh32` or `foldXxh64`: folds the whole stripes in the `length` bytes at `SUMMED` into `LANES`. */
export type FoldStripes = (length: number) => void;

/** An empty range may lie outside the view. */
export const bytesIn = (view: DataView, start: number, end: number): Uint8Array =>
  start < end ? new Uint8Array(view.buffer, view.byteOffset + start, end - start) : NO_BYTES;

/** Continues `sum` over `bytes`. */
export function sumInKernel(memory: Memory, update: UpdateSum, sum: number, bytes: Uint8Array): number {
  for (let pos = 0; pos < bytes.length; pos += SUMMED_CAPACITY) {
    // For a short entry of an archive, a view costs more than its checksum.
    const piece = bytes.length > SUMMED_CAPACITY ? bytes.subarray(pos, pos + SUMMED_CAPACITY) : bytes;
    memory.bytes.set(piece, SUMMED);
    sum = update(sum, piece.length);
  }
  return sum >>> 0;
}

/** Folds `stripes` into `lanes`, which are 32-bit words with the lowest first. */
export function foldInKernel(memory: Memory, fold: FoldStripes, lanes: Int32Array, stripes: Uint8Array): void {
  memory.lanes.set(lanes);
  sumInKernel(memory, (_, length) => (fold(length), 0), 0, stripes);
  for (let index = 0; index < lanes.length; index++) lanes[index] = memory.lanes[index];
}
