/**
 * Levels 5 to 15. At each position it weighs the last distances and the longest match on a hash chain by a guess at the bits
 * that they save, and goes on by literals for as long as one of the next positions has something better.
 */
import { SlidingChain, matchLength } from '@lz/matchfinder/internal';
import type { Search } from './options.js';
import { HASHED_LENGTH, Parser, SKIP_SHIFT } from './parser.js';

/** Guesses, in bits: what a covered byte saves, and what a sequence costs besides its offset's extra bits. */
const BYTE_GAIN = 6;
const SEQUENCE_COST = 6;
/** How much more a match must gain for each literal that it waits. */
const WAIT_COST = 3;
/** Up to here the chain is by four bytes. Beyond, one by five gives the same size from fewer candidates. */
const MAX_SMALL_WINDOW_BITS = 17;

export class LazyParser extends Parser {
  private readonly chain = new SlidingChain();
  private depth = 0;
  private maxWait = 0;
  private niceLength = 0;
  /** The best match of the last `search`. */
  private length = 0;
  private distance = 0;

  prime(length: number): void {
    this.chain.linkUpTo(length);
  }

  slide(count: number): void {
    this.chain.slide(count);
  }

  protected clear(search: Search): void {
    this.useSearch(search);
    this.chain.reset(this.words, Infinity, this.maxDistance, search.windowBits > MAX_SMALL_WINDOW_BITS ? 5 : 4);
  }

  protected copyTables(other: this, search: Search): void {
    this.useSearch(search);
    this.chain.copyFrom(other.chain, this.words);
  }

  protected startBlock(_start: number, end: number): void {
    this.chain.linkUpTo(end);
  }

  protected parseStretch(stop: number, end: number): void {
    const { words, niceLength, maxWait } = this;
    while (this.pos < stop) {
      let start = this.pos;
      let gain = this.search(start, end, 0, 0);
      if (gain === 0) {
        this.pos = (start + 1 + ((start - this.anchor) >> SKIP_SHIFT)) | 0;
        continue;
      }
      let { length, distance } = this;
      for (let ahead = 1; ahead <= maxWait && length < niceLength && start + ahead + HASHED_LENGTH <= end; ahead++) {
        const toBeat = (gain + ahead * WAIT_COST) | 0;
        const laterGain = this.search((start + ahead) | 0, end, length, toBeat);
        if (laterGain === toBeat) continue;
        start = (start + ahead) | 0;
        gain = laterGain;
        ({ length, distance } = this);
        ahead = 0;
      }
      const matchEnd = start + length;
      const floor = Math.max(this.anchor, distance);
      while (start > floor && words.getUint8(start - 1) === words.getUint8(start - 1 - distance)) start--;
      this.addMatch(start, matchEnd - start, distance);
    }
  }

  /**
   * Finds the match at `pos` that gains most, and returns that gain if it is more than `gain`.
   * @param rival The length of the match that this one would have to beat, or 0.
   */
  private search(pos: number, end: number, rival: number, gain: number): number {
    const { words } = this;
    const maxLength = (end - pos) | 0;
    const word = words.getInt32(pos, true);
    let bestLength = 0;

    // @inline
    const weigh = (length: number, distance: number, offsetBits: number): void => {
      const saved = (Math.imul(length, BYTE_GAIN) - SEQUENCE_COST - offsetBits) | 0;
      if (saved > gain) {
        gain = saved;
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
    tryRepeat(this.rep1, 2);
    tryRepeat(this.rep2, 3);
    if (bestLength < this.niceLength) {
      const toBeat = Math.max(3, bestLength, rival - 1) | 0;
      const found = this.chain.findLonger(pos, toBeat, maxLength, this.maxDistance, this.depth);
      if (found > toBeat) weigh(found, this.chain.distance, 32 - Math.clz32(this.chain.distance));
    }
    return gain;
  }

  private useSearch({ effort, length, wait = 0 }: Search): void {
    this.maxWait = wait;
    this.depth = effort;
    this.niceLength = length;
  }
}
