/** Drives the checksums in `assembly/`, in any kernel that exports them. */
import type { Memory } from './kernel.js';
import { SUMMED, SUMMED_CAPACITY } from './layout.js';

/** `crc32` or `adler32`: continues a sum over the `length` bytes at `SUMMED`. */
export type UpdateSum = (sum: number, length: number) => number;
/** `foldXxh32` or `foldXxh64`: folds the whole stripes in the `length` bytes at `SUMMED` into `LANES`. */
export type FoldStripes = (length: number) => void;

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

/** Puts an xxHash's lanes at `LANES`, and `bytes` at `SUMMED`. */
export function loadHash(memory: Memory, lanes: Int32Array, bytes: Uint8Array): void {
  for (let index = 0; index < lanes.length; index++) memory.lanes[index] = lanes[index];
  memory.bytes.set(bytes, SUMMED);
}

/** Folds `stripes` into `lanes`, which are 32-bit words with the lowest first. It takes up to `SUMMED_CAPACITY` bytes. */
export function foldInKernel(memory: Memory, fold: FoldStripes, lanes: Int32Array, stripes: Uint8Array): void {
  loadHash(memory, lanes, stripes);
  fold(stripes.length);
  for (let index = 0; index < lanes.length; index++) lanes[index] = memory.lanes[index];
}
