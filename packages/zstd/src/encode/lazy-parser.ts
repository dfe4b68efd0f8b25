/**
 * Levels 5 to 15. At each position it weighs the last distances and the best match in a table by a guess at the bits
 * that they save, and goes on by literals for as long as one of the next positions has something better.
 */
import { matchLength } from '@lz/matchfinder/internal';
import type { Search } from './options.js';
import { HASHED_LENGTH } from './parser.js';
import type { RowShape } from './row-shape.js';
import { TableParser } from './table-parser.js';

/** Guesses, in bits: what a literal costs, and what a sequence costs besides its offset's extra bits. */
export const LITERAL_COST = 6;
export const SEQUENCE_COST = 6;
/** What the second and the third last distance cost more than the last. */
export const OLDER_REPEAT_COST = 3;
/**
 * What a byte is worth that only one of two matches covers. That is less than a literal, since the next match would often cover
 * it anyway: most often where the rival starts later, and least often where it is at a repeated distance.
 */
export const BYTE_GAIN_OVER_REPEAT = 5;
export const BYTE_GAIN_IN_ROW = 4;
export const BYTE_GAIN_AFTER_WAIT = 3;
/** What a later match can save at most, besides its offset's bits: its further bytes could be a sequence of their own. */
export const MAX_GAIN_AFTER_WAIT = 2;
/** The step grows by one with every 2^8 bytes that have no match, which makes noise quick. */
export const SKIP_SHIFT = 8;
/** After this many literals in a row, the data counts as noise. */
export const NOISE_LENGTH = 1 << 11;

/** Where the match at `start` begins, if it may reach back to `floor`. */
function extendBack(words: DataView, start: number, floor: number, distance: number): number {
  floor = Math.max(floor, distance);
  while (start > floor && words.getUint8((start - 1) | 0) === words.getUint8((start - 1 - distance) | 0))
    start = (start - 1) | 0;
  return start;
}

export abstract class LazyParser extends TableParser<RowShape> {
  /** How many candidates a search visits. */
  protected depth = 0;
  /** Of the match that `findCheaper` has found. */
  protected foundDistance = 0;
  private maxWait = 0;
  private niceLength = 0;
  /** The best match of the last `search`. */
  private length = 0;
  private distance = 0;
  private offsetBits = 0;

  /** Searches the table for a match at `pos` that is longer than `length`. Returns its length, or else `length`. */
  protected abstract findCheaper(pos: number, length: number, maxLength: number): number;

  /** Enters some of the positions before `stop`. */
  protected abstract enterNoise(stop: number): void;

  protected override useSearch(search: Search): boolean {
    this.maxWait = search.wait!;
    this.depth = search.effort;
    this.niceLength = search.length;
    return super.useSearch(search);
  }

  protected parseStretch(stop: number, end: number): void {
    const { words, niceLength, maxWait } = this;
    while (this.pos < stop) {
      let start = this.pos;
      if (!this.search(start, end, 0)) {
        this.pos = (start + 1 + ((start - this.anchor) >> SKIP_SHIFT)) | 0;
        if (start - this.anchor >= NOISE_LENGTH) this.enterNoise(Math.min(this.pos, end - HASHED_LENGTH));
        continue;
      }
      let { length, distance, offsetBits } = this;
      for (let ahead = 1; ahead <= maxWait && length < niceLength && start + ahead + HASHED_LENGTH <= end; ahead++) {
        // No later match can pay for more literals than this one's offset costs.
        if (offsetBits + MAX_GAIN_AFTER_WAIT <= Math.imul(ahead, LITERAL_COST)) break;
        if (!this.search((start + ahead) | 0, end, length)) continue;
        const laterStart = extendBack(words, (start + ahead) | 0, start, this.distance);
        const further = (ahead + this.length - length) | 0;
        const gain = Math.min(Math.imul(further, BYTE_GAIN_AFTER_WAIT), (this.offsetBits + MAX_GAIN_AFTER_WAIT) | 0);
        if (gain + offsetBits <= Math.imul((laterStart - start) | 0, LITERAL_COST) + this.offsetBits) continue;
        ahead = (start + ahead - laterStart) | 0;
        start = laterStart;
        length = (this.length + ahead) | 0;
        ({ distance, offsetBits } = this);
      }
      const matchEnd = start + length;
      start = extendBack(words, start, this.anchor, distance);
      this.addMatch(start, matchEnd - start, distance);
    }
  }

  /**
   * Finds the match at `pos` that gains most, and returns whether there is one that is cheaper than literals.
   * @param rival The length of the match that this one would have to beat, or 0.
   */
  private search(pos: number, end: number, rival: number): boolean {
    const { words } = this;
    const maxLength = (end - pos) | 0;
    const word = words.getInt32(pos, true);
    let bestLength = 0;
    let bestGain = 0;

    // @inline
    const weigh = (length: number, distance: number, offsetBits: number): void => {
      const gain = (Math.imul(length, BYTE_GAIN_OVER_REPEAT) - offsetBits) | 0;
      if (gain > bestGain && Math.imul(length, LITERAL_COST) > SEQUENCE_COST + offsetBits) {
        bestGain = gain;
        this.offsetBits = offsetBits;
        this.length = bestLength = length;
        this.distance = distance;
      }
    };

    // @inline
    const tryRepeat = (back: number, cost: number): void => {
      const earlier = (pos - back) | 0;
      if ((words.getInt32(earlier, true) ^ word) << 8 === 0)
        weigh(matchLength(words, pos, earlier, maxLength), back, cost);
    };

    tryRepeat(this.rep0, 0);
    tryRepeat(this.rep1, OLDER_REPEAT_COST);
    tryRepeat(this.rep2, OLDER_REPEAT_COST);
    if (bestLength < this.niceLength) {
      const toBeat = Math.max(3, bestLength, rival - 1) | 0;
      const found = this.findCheaper(pos, toBeat, maxLength);
      if (found > toBeat) weigh(found, this.foundDistance, 32 - Math.clz32(this.foundDistance));
    }
    return bestLength > 0;
  }
}
