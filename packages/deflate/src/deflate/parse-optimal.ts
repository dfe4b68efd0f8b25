/**
 * Levels 10 to 12, after Zopfli and libdeflate: a block is parsed again and again, each time by the cheapest path in the
 * codes of the last.
 */
import { scratch } from '@lz/core/internal';
import { MatchCache, WINDOW } from '@lz/matchfinder/internal';
import { END_OF_BLOCK, LITLEN_SYMBOLS, MAX_MATCH, MIN_MATCH, distanceExtraBits, lengthExtraBits } from '../format.js';
import type { Block } from './block-writer.js';
import { HEADER, planDynamicHeader } from './dynamic-header.js';
import type { Plan } from './plan.js';
import { SYMBOLS, distanceSymbolOf, putLiteral, putMatch } from './tokens.js';
import { PARSE } from './workspace.js';

/** A choice is a match's length shifted left by this, and its distance; or 0 for a literal. */
const LENGTH_SHIFT = 16;
const DISTANCE_MASK = (1 << LENGTH_SHIFT) - 1;

/** A level that makes more passes also searches the tree deeper. */
const DEPTH_PER_PASS = 24;

/** A symbol with no code yet is priced as a rare one. */
const UNUSED_BITS = 12;

const PRICES = /* @__PURE__ */ scratch(() => ({ ofLength: new Int32Array(MAX_MATCH + 1) }));

const price = (symbol: number): number => HEADER.lengths[symbol] || UNUSED_BITS;

/** Its memory grows with the longest segment that it has had, to about 30 bytes for each of that one's. */
export class Optimizer {
  private readonly cache = new MatchCache();
  /** From each position of the segment: the bits to the block's end, and the first choice on that path. */
  private costs = new Int32Array(0);
  private choices = new Int32Array(0);
  private start = 0;
  private passes = 0;

  /** Finds the matches of the segment from `start` to `end` in the window. */
  begin(start: number, end: number, { maxDistance, niceLength, passes }: Plan): void {
    const { words } = WINDOW;
    if (this.costs.length <= end - start) {
      this.costs = new Int32Array(end - start + 1);
      this.choices = new Int32Array(end - start);
    }
    this.start = start;
    this.passes = passes;
    this.cache.tree.reset({ prefixLength: 3, maxDistance, depth: DEPTH_PER_PASS * passes }, words, end);
    this.cache.fill(words, 0, start, end, end, niceLength);
  }

  /** Replaces a block's tokens and counts. Its new tokens are the first in `PARSE`: those before it are written. */
  improve(block: Block): void {
    for (let pass = 0; pass < this.passes; pass++) {
      block.counts[END_OF_BLOCK] = 1;
      planDynamicHeader(block.counts);
      for (let length = MIN_MATCH; length <= MAX_MATCH; length++) {
        const symbol = SYMBOLS.ofLength[length];
        PRICES.ofLength[length] = price(symbol) + lengthExtraBits(symbol);
      }
      this.costs[block.end - this.start] = 0;
      for (let pos = block.end - 1; pos >= block.start; pos--) {
        this.choose(pos - this.start, WINDOW.bytes[pos], block.end - pos);
      }
      this.follow(block);
    }
  }

  /** Chooses the token at `at` in the segment, whose costs after it are known. */
  private choose(at: number, byte: number, maxLength: number): void {
    const { costs } = this;
    const { starts, lengths, distances } = this.cache;
    let best = costs[at + 1] + price(byte);
    let choice = 0;
    let length = MIN_MATCH;
    for (let match = starts[at], end = starts[at + 1]; match < end; match++) {
      const distance = distances[match];
      const symbol = distanceSymbolOf(distance);
      const distanceCost = price(LITLEN_SYMBOLS + symbol) + distanceExtraBits(symbol);
      for (const longest = Math.min(maxLength, lengths[match]); length <= longest; length++) {
        const cost = distanceCost + PRICES.ofLength[length] + costs[at + length];
        if (cost > best) continue;
        best = cost;
        choice = (length << LENGTH_SHIFT) | distance;
      }
    }
    costs[at] = best;
    this.choices[at] = choice;
  }

  /** Makes the choices from the block's start on its tokens. */
  private follow(block: Block): void {
    let count = 0;
    PARSE.runCounts.fill(0);
    for (let pos = block.start; pos < block.end; count++) {
      const choice = this.choices[pos - this.start];
      const length = choice >> LENGTH_SHIFT;
      if (length === 0) putLiteral(count, WINDOW.bytes[pos]);
      else putMatch(count, length, choice & DISTANCE_MASK);
      pos += Math.max(1, length);
    }
    block.firstToken = 0;
    block.endToken = count;
    block.counts.set(PARSE.runCounts);
  }
}
