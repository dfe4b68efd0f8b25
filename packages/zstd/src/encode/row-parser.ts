/**
 * Finds matches for the lazy parser. A hash selects a row of the last positions that had it. Each entry has a tag, so a vector
 * instruction can tell which ones are worth a look, where a hash chain waits for memory at every step. The idea is zstd's.
 */
import { HASH_MULTIPLIER, SECOND_MULTIPLIER, matchLength } from '@lz/matchfinder/internal';
import { BYTE_GAIN_IN_ROW, LazyParser } from './lazy-parser.js';
import type { Search } from './options.js';
import { HASHED_LENGTH } from './parser.js';
import { rowShapeOf, type RowShape } from './row-shape.js';

/** Of a long stretch with no search, only this many positions at its start and at its end are entered. */
export const ENTERED_FIRST = 32;
export const ENTERED_LAST = 16;
/** Of noise, one position in this many is entered. All would push the rest out of the table, and this still finds a key of eight bytes. */
export const NOISE_STEP = 4;

export class RowParser extends LazyParser {
  private heads: Uint8Array = new Uint8Array(0);
  /** For the fifth byte. */
  private multiplier = 0;

  prime(length: number): void {
    this.entered = Math.max(0, length - HASHED_LENGTH);
    this.enter(0, this.entered);
  }

  protected shapeOf(search: Search): RowShape {
    return rowShapeOf(search);
  }

  protected override useSearch(search: Search): boolean {
    const isNew = super.useSearch(search);
    this.heads = new Uint8Array(this.table.buffer, 4 * this.shape.entryCount);
    this.multiplier = this.shape.prefixLength > 4 ? SECOND_MULTIPLIER : 0;
    return isNew;
  }

  /**
   * A longer match must also agree in the bytes that end just after the best so far. So the search looks in the row of those
   * bytes, which has fewer false candidates, and reaches further back than the row of a common start. A level that visits
   * more candidates than a row has does that again after each improvement.
   */
  protected findCheaper(pos: number, length: number, maxLength: number): number {
    const { words, table, heads } = this;
    const { rowBits, tagBits, prefixLength } = this.shape;
    const slotMask = (1 << rowBits) - 1;
    // A gap with any of these bits has another tag, or is beyond the window.
    const misses = ~(this.maxDistance << tagBits);
    const word = words.getInt32(pos, true);
    let depth = this.depth | 0;
    const hasRounds = depth > slotMask + 1;
    let bestLength = length;
    let bestGain = 0;
    this.enterUpTo(pos);
    for (let before = 0; length > before && length < maxLength && depth > 0;) {
      before = length;
      const anchor = Math.max(pos, (pos + length + 1 - prefixLength) | 0) | 0;
      const hash = this.hashAt(anchor);
      const key = (anchor << tagBits) | (hash & ~(-1 << tagBits));
      const row = (hash >> tagBits) << rowBits;
      const head = heads[hash >> tagBits];
      let hits = 0;
      for (let age = 0; age <= slotMask && depth > 0 && length < maxLength; age = (age + 1) | 0) {
        const gap = (key - table[row | ((head + age) & slotMask)]) | 0;
        if ((gap & misses) !== 0) continue;
        hits = (hits + 1) | 0;
        depth = (depth - 1) | 0;
        const back = gap >> tagBits;
        if (back > pos) continue;
        const lastWord = (pos + length - 3) | 0;
        if (words.getInt32((lastWord - back) | 0, true) !== words.getInt32(lastWord, true)) continue;
        if (words.getInt32((pos - back) | 0, true) !== word) continue;
        const found = matchLength(words, pos, (pos - back) | 0, maxLength);
        if (found <= length) continue;
        length = found;
        // Its further bytes must pay for its distance. Otherwise a deeper search would often return a worse match.
        const gain = (Math.imul(found, BYTE_GAIN_IN_ROW) + Math.clz32(back)) | 0;
        if (gain <= bestGain) continue;
        bestGain = gain;
        bestLength = found;
        this.foundDistance = back;
      }
      // A row with few of these bytes has probably lost none.
      if (!hasRounds || hits << 2 <= slotMask) break;
    }
    return bestLength;
  }

  protected enterNoise(stop: number): void {
    this.enter((this.entered + NOISE_STEP - 1) & -NOISE_STEP, stop, NOISE_STEP);
    this.entered = stop;
  }

  private hashAt(pos: number): number {
    const { words } = this;
    const fifth = Math.imul(words.getUint8((pos + 4) | 0), this.multiplier);
    return (Math.imul(words.getInt32(pos, true), HASH_MULTIPLIER) + fifth) >>> this.shape.shift;
  }

  private enterUpTo(stop: number): void {
    let from = this.entered;
    if (stop - from > ENTERED_FIRST + ENTERED_LAST) {
      this.enter(from, from + ENTERED_FIRST);
      from = stop - ENTERED_LAST;
    }
    this.enter(from, stop);
    this.entered = stop;
  }

  private enter(from: number, to: number, step = 1): void {
    const { table, heads } = this;
    const { rowBits, tagBits } = this.shape;
    for (let pos = from | 0; pos < to; pos = (pos + step) | 0) {
      const hash = this.hashAt(pos);
      const head = (heads[hash >> tagBits] - 1) & ~(-1 << rowBits);
      heads[hash >> tagBits] = head;
      table[((hash >> tagBits) << rowBits) | head] = (pos << tagBits) | (hash & ~(-1 << tagBits));
    }
  }
}
