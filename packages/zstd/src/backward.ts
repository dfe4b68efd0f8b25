/** Huffman and FSE streams are read from their end, where a 1 and up to seven zeros follow the last bit written (§4.1). */
import { topBitOf } from './fse/distribution.js';

/** The bit position of that 1 in `bytes[start, end)`, below which the data lies; or -1 if there is none. */
export function markerOf(bytes: Uint8Array, start: number, end: number): number {
  return end > start && bytes[end - 1] > 0 ? 8 * (end - 1) + topBitOf(bytes[end - 1]) : -1;
}
