import { NO_BYTES, type Checksum } from '@lz/core/internal';
import { KERNEL, copyIn } from './kernel.js';
import { SUMMED, SUMMED_CAPACITY } from './layout.js';

type Update = (sum: number, length: number) => number;

/** The data is copied in by pieces that stay in the processor's first cache. */
function sumInPieces(update: Update, sum: number, bytes: Uint8Array): number {
  for (let pos = 0; pos < bytes.length; pos += SUMMED_CAPACITY) {
    // For a short entry of an archive, a view costs more than its checksum.
    const piece = bytes.length > SUMMED_CAPACITY ? bytes.subarray(pos, pos + SUMMED_CAPACITY) : bytes;
    copyIn(SUMMED, piece);
    sum = update(sum, piece.length);
  }
  return sum >>> 0;
}

/** An empty range may lie outside the view. */
const bytesOf = (view: DataView, start: number, end: number): Uint8Array =>
  start < end ? new Uint8Array(view.buffer, view.byteOffset + start, end - start) : NO_BYTES;

export const crc32 = (bytes: Uint8Array, previous: number): number => sumInPieces(KERNEL.crc32, previous, bytes);

export const updateCrc32: Checksum = (sum, view, start, end) => crc32(bytesOf(view, start, end), sum);

export const updateAdler32: Checksum = (sum, view, start, end) =>
  sumInPieces(KERNEL.adler32, sum, bytesOf(view, start, end));
