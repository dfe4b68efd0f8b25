/**
 * The Burrows–Wheeler transform of rotations, in linear time.
 *
 * A block's least rotation is a Lyndon word, or one repeated. The rotations of a Lyndon word are in the same order as
 * its suffixes, so a suffix sorter orders them; and each row of a repeated word just occurs that many times.
 */
import { BLOCK, fitBlock } from '../memory.js';
import { bytesInUse, sortSuffixes } from './sort-bytes.js';
import { SKIP } from './sort-names.js';

/** Puts in `found` where the least rotation starts, and the period. Two starts race; the loser skips what was compared. */
function findLeastRotation(length: number, found: Int32Array): void {
  const bytes = BLOCK.doubled;
  let least = 0;
  let other = 1;
  found[0] = 0;
  found[1] = length;
  while (other < length) {
    const first = bytes[least];
    while (bytes[other] > first) other = (other + 1) | 0;
    if (other >= length) return;
    let same = 0;
    while (same < length && bytes[(least + same) | 0] === bytes[(other + same) | 0]) same = (same + 1) | 0;
    if (same === length) {
      // No start between the two is as small, so they are one period apart.
      found[1] = other - least;
      return;
    }
    if (bytes[(least + same) | 0] < bytes[(other + same) | 0]) {
      other = (other + same + 1) | 0;
    } else {
      least = Math.max(other, (least + same + 1) | 0);
      other = (least + 1) | 0;
      found[0] = least;
    }
  }
}

/** Writes the byte before each sorted suffix, and returns the row of the suffix `wanted`. */
function writeLastColumn(length: number, wanted: number): number {
  const { work, doubled: column } = BLOCK;
  let found = 0;
  for (let row = 0; row < length; row = (row + 1) | 0) {
    const suffix = (work[row] & ~SKIP) >> 8;
    column[row] = work[row];
    found |= row & (((suffix ^ wanted) - 1) >> 31);
  }
  return found;
}

/**
 * Sorts the rotations of a block that is not empty.
 * @returns The last byte of each, valid until the next call; the row of the block itself; and the bytes that occur.
 */
export function transformBlock(block: Uint8Array): { lastColumn: Uint8Array; row: number; used: number[] } {
  const { length } = block;
  fitBlock(length);
  const { doubled, text } = BLOCK;
  const found = new Int32Array(2);
  doubled.set(block);
  doubled.set(block, length);
  findLeastRotation(length, found);
  const [start, period] = found;
  text.set(doubled.subarray(start, start + period), 1);
  text[0] = text[period];
  sortSuffixes(period);
  const row = writeLastColumn(period, (length - start) % period);
  const repeats = length / period;
  if (repeats > 1) for (let at = period - 1; at >= 0; at--) doubled.fill(doubled[at], at * repeats, (at + 1) * repeats);
  return { lastColumn: doubled.subarray(0, length), row: row * repeats, used: bytesInUse() };
}
