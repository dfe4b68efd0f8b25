/**
 * Levels 1 to 4 take the first match that they find: at the last distance, or at the last position with the same hash. From
 * level 3 a second table, by eight bytes, is asked first. The ideas are those of zstd's "fast" and "double fast".
 */
import { HASH_MULTIPLIER, SECOND_MULTIPLIER, matchLength } from '@lz/matchfinder/internal';
import { MEMORY } from './memory.js';
import type { Search } from './options.js';
import { HASHED_LENGTH } from './parser.js';
import { TableParser, type TableShape } from './table-parser.js';

/**
 * The step grows with the literals since the last match, which makes noise quick: by one for every 2^6 at first, and from
 * about `SLOW_SKIP_BASE` on for every 2^8. Faster growth would often miss a second copy of an incompressible file.
 */
export const FAST_SKIP_SHIFT = 6;
export const SLOW_SKIP_SHIFT = 8;
export const SLOW_SKIP_BASE = 8;

/** Short data has few long matches, and its distances are cheap, so there a hash takes fewer bytes. */
const MAX_SMALL_WINDOW_BITS = 18;
const MAX_SMALL_HASHED_LENGTH = 6;

/** An entry is a position, and below it a few more bits of its hash. Those rule most wrong ones out before a wait for memory. */
export const TAG_BITS = 4;
export const TAG_MASK = (1 << TAG_BITS) - 1;
export const TAG_SHIFT = 10;

const hashOf = (first: number, second: number, multiplier: number): number =>
  (Math.imul(first, HASH_MULTIPLIER) + Math.imul(second, multiplier)) | 0;
const entryOf = (pos: number, hash: number): number => (pos << TAG_BITS) | ((hash >> TAG_SHIFT) & TAG_MASK);

/** The table has the last position with each short hash, and after that with each long one. */
export interface HashShape extends TableShape {
  readonly shortShift: number;
  /** 0 if there are no long hashes. */
  readonly longShift: number;
  readonly shortMultiplier: number;
}

/** A table has no more entries than the window has positions. */
export function hashShapeOf({ parser, effort, length, windowBits }: Search): HashShape {
  const bits = Math.min(effort, windowBits);
  const hasTwo = parser === 'two tables';
  const hashedLength = windowBits > MAX_SMALL_WINDOW_BITS ? length : Math.min(length, MAX_SMALL_HASHED_LENGTH);
  const entryCount = hasTwo ? 3 << (bits - 1) : 1 << bits;
  return {
    tagBits: TAG_BITS,
    entryCount,
    length: entryCount,
    shortShift: hasTwo ? 33 - bits : 32 - bits,
    longShift: hasTwo ? 32 - bits : 0,
    // Each factor of 256 drops the second word's last byte.
    shortMultiplier: SECOND_MULTIPLIER << (8 * (HASHED_LENGTH - hashedLength)),
  };
}

export class HashParser extends TableParser<HashShape> {
  private shorts: Int32Array = new Int32Array(0);
  private longs: Int32Array = new Int32Array(0);
  private shortShift = 0;
  private longShift = 0;
  private shortMultiplier = 0;

  prime(length: number): void {
    const { words, shorts, longs, shortShift, longShift, shortMultiplier } = this;
    for (let pos = 0; pos + HASHED_LENGTH <= length; pos++) {
      const first = words.getInt32(pos, true);
      const second = words.getInt32(pos + 4, true);
      const shortHash = hashOf(first, second, shortMultiplier);
      shorts[shortHash >>> shortShift] = entryOf(pos, shortHash);
      const longHash = hashOf(first, second, SECOND_MULTIPLIER);
      if (longShift > 0) longs[longHash >>> longShift] = entryOf(pos, longHash);
    }
  }

  protected shapeOf(search: Search): HashShape {
    return hashShapeOf(search);
  }

  protected override useSearch(search: Search): boolean {
    const isNew = super.useSearch(search);
    ({ shortShift: this.shortShift, longShift: this.longShift, shortMultiplier: this.shortMultiplier } = this.shape);
    this.shorts = this.table;
    this.longs = this.table.subarray(1 << (32 - this.shortShift));
    return isNew;
  }

  protected parseStretch(stop: number, end: number): void {
    const { literalLengths, matchLengths, distances } = MEMORY;
    const { words, shorts, longs } = this;
    let pos = this.pos | 0;
    let anchor = this.anchor | 0;
    /** What `enter` has found. Entries differ by the distance, shifted, if their tags agree. */
    let shortGap = 0;
    let longGap = 1;

    // @inline
    const enterLong = (at: number, mixed: number, second: number): void => {
      const hash = (mixed + Math.imul(second, SECOND_MULTIPLIER)) | 0;
      const entry = (at << TAG_BITS) | ((hash >> TAG_SHIFT) & TAG_MASK);
      const slot = hash >>> this.longShift;
      longGap = (entry - longs[slot]) | 0;
      longs[slot] = entry;
    };

    // @inline
    const enter = (at: number, first: number, second: number): void => {
      const mixed = Math.imul(first, HASH_MULTIPLIER);
      const shortHash = (mixed + Math.imul(second, this.shortMultiplier)) | 0;
      const shortEntry = (at << TAG_BITS) | ((shortHash >> TAG_SHIFT) & TAG_MASK);
      const shortSlot = shortHash >>> this.shortShift;
      shortGap = (shortEntry - shorts[shortSlot]) | 0;
      shorts[shortSlot] = shortEntry;
      if (this.longShift > 0) enterLong(at, mixed, second);
    };

    // A gap with any of these bits has another tag, or is beyond the window.
    const misses = ~(this.maxDistance << TAG_BITS);
    stop |= 0;
    end |= 0;
    while (pos < stop) {
      const word = words.getInt32(pos, true);
      const nextWord = words.getInt32((pos + 4) | 0, true);
      enter(pos, word, nextWord);
      const next = (pos + 1) | 0;
      const laterWord = (word >>> 8) | (nextWord << 24);
      let start = pos;
      let distance: number;
      if (pos === anchor && words.getInt32((pos - this.rep1) | 0, true) === word) {
        distance = this.rep1;
      } else if (words.getInt32((next - this.rep0) | 0, true) === laterWord) {
        start = next;
        distance = this.rep0;
      } else if ((longGap & misses) === 0 && words.getInt32((pos - (longGap >> TAG_BITS)) | 0, true) === word) {
        distance = longGap >> TAG_BITS;
      } else if ((shortGap & misses) === 0 && words.getInt32((pos - (shortGap >> TAG_BITS)) | 0, true) === word) {
        distance = shortGap >> TAG_BITS;
        if (this.longShift > 0) {
          // A long match one byte on is better.
          enterLong(next, Math.imul(laterWord, HASH_MULTIPLIER), words.getInt32((next + 4) | 0, true));
          if ((longGap & misses) === 0 && words.getInt32((next - (longGap >> TAG_BITS)) | 0, true) === laterWord) {
            start = next;
            distance = longGap >> TAG_BITS;
          }
        }
      } else {
        const run = (pos - anchor) | 0;
        pos = (next + Math.min(run >> FAST_SKIP_SHIFT, SLOW_SKIP_BASE + (run >> SLOW_SKIP_SHIFT))) | 0;
        continue;
      }

      const matchEnd =
        (start + 4 + matchLength(words, (start + 4) | 0, (start + 4 - distance) | 0, (end - start - 4) | 0)) | 0;
      while (
        start > anchor &&
        start > distance &&
        words.getUint8((start - 1) | 0) === words.getUint8((start - 1 - distance) | 0)
      )
        start = (start - 1) | 0;
      const { count } = this;
      literalLengths[count] = start - anchor;
      matchLengths[count] = matchEnd - start;
      distances[count] = distance;
      this.count = (count + 1) | 0;
      if (distance !== this.rep0) this.rep1 = this.rep0;
      this.rep0 = distance;
      if (((matchEnd + HASHED_LENGTH) | 0) <= end) {
        enter((pos + 2) | 0, words.getInt32((pos + 2) | 0, true), words.getInt32((pos + 6) | 0, true));
        enter((matchEnd - 2) | 0, words.getInt32((matchEnd - 2) | 0, true), words.getInt32((matchEnd + 2) | 0, true));
      }
      pos = anchor = matchEnd;
    }
    this.pos = pos;
    this.anchor = anchor;
  }
}
