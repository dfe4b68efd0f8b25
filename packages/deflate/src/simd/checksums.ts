import type { Checksum } from '@lz/core/internal';
import { KERNEL, copyIn } from './kernel.js';
import { SUMMED, SUMMED_CAPACITY } from './layout.js';

type Update = (sum: number, length: number) => number;

/** The data is copied in by pieces that stay in the processor's first cache. */
function sumInPieces(update: Update, sum: number, view: DataView, start: number, end: number): number {
  for (let pos = start; pos < end; pos += SUMMED_CAPACITY) {
    const length = Math.min(end - pos, SUMMED_CAPACITY);
    copyIn(SUMMED, new Uint8Array(view.buffer, view.byteOffset + pos, length));
    sum = update(sum, length);
  }
  return sum >>> 0;
}

export const updateCrc32: Checksum = (sum, view, start, end) => sumInPieces(KERNEL.crc32, sum, view, start, end);

export const updateAdler32: Checksum = (sum, view, start, end) => sumInPieces(KERNEL.adler32, sum, view, start, end);
