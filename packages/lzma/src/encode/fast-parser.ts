/**
 * Levels 0 to 3. At each position it weighs the last distances and the longest match by a guess at the bits that they
 * save, and writes a literal if the next position has something better.
 */
import { matchLength, type ShortMatches, type SlidingChain } from '@lz/matchfinder/internal';
import { MAX_MATCH } from '../format.js';
import type { Model } from '../model.js';
import type { Plan } from './options.js';
import { MAX_PATH, PATH, type Parser } from './path.js';
import type { Window } from './window.js';
import type { Finders } from './workspace.js';

/** Guesses, in quarters of a bit: what a covered byte saves, and what each kind of packet costs besides its distance. */
const BYTE_GAIN = 21;
const MATCH_COST = 28;
const LAST_REPEAT_COST = 16;
const OTHER_REPEAT_COST = 28;
/** How much more the next position's packet must gain. */
const WAIT_COST = 12;

const TRIPLE_HASH_BITS = 14;

const matchCostOf = (distance: number): number => (MATCH_COST + ((32 - Math.clz32(distance)) << 2)) | 0;

export class FastParser implements Parser {
  /** The best packet of the last `search`. */
  private length = 0;
  private distance = 0;
  /** The last distances, as they will be once the path so far is encoded. */
  private rep0 = 1;
  private rep1 = 1;
  private rep2 = 1;
  private rep3 = 1;
  private readonly model: Model;
  private readonly window: Window;
  private readonly chain: SlidingChain;
  private readonly triples: ShortMatches;
  private readonly maxDistance: number;
  private readonly niceLength: number;
  private readonly depth: number;

  constructor(plan: Plan, model: Model, window: Window, { chain, triples }: Finders) {
    this.model = model;
    this.window = window;
    this.chain = chain;
    this.triples = triples;
    this.maxDistance = plan.dictionarySize - 1;
    this.niceLength = plan.niceLength;
    this.depth = plan.depth;
  }

  start(): void {
    const { words, knownLength } = this.window;
    this.chain.reset(words, knownLength, this.maxDistance);
    this.triples.reset(TRIPLE_HASH_BITS, words, knownLength);
  }

  resume(): void {
    this.chain.linkUpTo(this.window.end);
  }

  slide(count: number): void {
    this.chain.slide(count);
    this.triples.slide(count);
  }

  parse(pos: number): number {
    const { lengths, distances } = PATH;
    const { model, niceLength } = this;
    const { bytes, end } = this.window;
    this.rep0 = model.rep0;
    this.rep1 = model.rep1;
    this.rep2 = model.rep2;
    this.rep3 = model.rep3;
    const stop = Math.min(end, pos + MAX_PATH) | 0;
    let count = 0;
    for (pos |= 0; pos < stop; count = (count + 1) | 0) {
      let gain = this.search(pos, 0, 0);
      let { length, distance } = this;
      while (gain > 0 && length < niceLength && pos + 1 < stop) {
        const nextGain = this.search((pos + 1) | 0, length, (gain + WAIT_COST) | 0);
        if (nextGain <= gain + WAIT_COST) break;
        lengths[count] = 1;
        distances[count] = 0;
        count = (count + 1) | 0;
        pos = (pos + 1) | 0;
        gain = nextGain;
        ({ length, distance } = this);
      }
      lengths[count] = length;
      // One byte from the last distance is mostly cheaper than a literal.
      distances[count] = length === 1 && bytes[pos] === bytes[pos - this.rep0] ? this.rep0 : distance;
      pos = (pos + length) | 0;
      if (length > 1) this.remember(distance);
    }
    return count;
  }

  private remember(distance: number): void {
    if (distance === this.rep0) return;
    if (distance !== this.rep1) {
      if (distance !== this.rep2) this.rep3 = this.rep2;
      this.rep2 = this.rep1;
    }
    this.rep1 = this.rep0;
    this.rep0 = distance;
  }

  /**
   * Finds the packet at `pos` that gains most, and returns that gain if it is more than `gain`.
   * @param rival The length of the match that this one would have to beat, or 0.
   */
  private search(pos: number, rival: number, gain: number): number {
    const { words, end } = this.window;
    const maxLength = Math.min(MAX_MATCH, end - pos) | 0;
    let bestLength = 1;
    let bestDistance = 0;
    pos |= 0;
    gain |= 0;

    // @inline
    const weigh = (length: number, distance: number, cost: number): void => {
      const saved = (Math.imul(length, BYTE_GAIN) - cost) | 0;
      if (saved > gain) {
        gain = saved;
        bestLength = length;
        bestDistance = distance;
      }
    };

    if (maxLength >= 4) {
      const word = words.getInt32(pos, true);

      // @inline
      const tryRepeat = (back: number, repeatCost: number): void => {
        const earlier = (pos - back) | 0;
        if ((words.getInt32(earlier, true) ^ word) << 16 === 0)
          weigh(matchLength(words, pos, earlier, maxLength), back, repeatCost);
      };

      tryRepeat(this.rep0, LAST_REPEAT_COST);
      tryRepeat(this.rep1, OTHER_REPEAT_COST);
      tryRepeat(this.rep2, OTHER_REPEAT_COST);
      tryRepeat(this.rep3, OTHER_REPEAT_COST);
      if (bestLength < this.niceLength) {
        const toBeat = Math.max(3, bestLength, rival - 1) | 0;
        const found = this.chain.findLonger(pos, toBeat, maxLength, this.maxDistance, this.depth);
        const near = this.triples.enter(word, pos);
        if (found > toBeat) {
          const far = this.chain.distance;
          weigh(found, far, matchCostOf(far));
        }
        if (near <= this.maxDistance && (words.getInt32((pos - near) | 0, true) ^ word) << 8 === 0) {
          weigh(matchLength(words, pos, (pos - near) | 0, maxLength), near, matchCostOf(near));
        }
      }
    }
    this.length = bestLength;
    this.distance = bestDistance;
    return gain;
  }
}
