/** Levels 10 to 12: a block is parsed again and again, each time by the cheapest path in the codes of the last. */
import { cacheMatches, matchCache, resetTree } from '@lz/matchfinder';
import { END_OF_BLOCK, LITLEN_SYMBOLS, MAX_MATCH, MIN_MATCH, distanceExtraBits, lengthExtraBits } from '../format.js';
import type { Block } from './block-writer.js';
import { DYNAMIC_LENGTHS, planDynamicHeader } from './dynamic-header.js';
import type { Plan } from './plan.js';
import { RUN_COUNTS, SYMBOL_OF_LENGTH, distanceSymbolOf, putLiteral, putMatch } from './tokens.js';
import { SEGMENT_LENGTH, WINDOW, WORDS } from './workspace.js';

/** `CACHED_LENGTH_SHIFT` of @lz/matchfinder, declared here so that the build can inline it. */
const LENGTH_SHIFT = 21;
const DISTANCE_MASK = (1 << LENGTH_SHIFT) - 1;

/** A level that makes more passes also searches the tree deeper. */
const DEPTH_PER_PASS = 24;

/** A symbol with no code yet is priced as a rare one. */
const UNUSED_BITS = 12;

/** From each position: the bits to the block's end, and the first token on that path, as in the cache. */
const COSTS = /* @__PURE__ */ new Int32Array(SEGMENT_LENGTH + 1);
const CHOICES = /* @__PURE__ */ new Int32Array(SEGMENT_LENGTH);
const LENGTH_COSTS = /* @__PURE__ */ new Int32Array(MAX_MATCH + 1);

const price = (symbol: number): number => DYNAMIC_LENGTHS[symbol] || UNUSED_BITS;

/** Chooses the token at `at` in a segment whose costs after it are known. */
function choose(cache: Int32Array, at: number, byte: number, maxLength: number): void {
  let best = COSTS[at + 1] + price(byte);
  let choice = 0;
  for (let index = cache[at], length = MIN_MATCH; index < cache[at + 1]; index++) {
    const distance = cache[index] & DISTANCE_MASK;
    const symbol = distanceSymbolOf(distance);
    const distanceCost = price(LITLEN_SYMBOLS + symbol) + distanceExtraBits(symbol);
    for (const longest = Math.min(maxLength, cache[index] >> LENGTH_SHIFT); length <= longest; length++) {
      const cost = distanceCost + LENGTH_COSTS[length] + COSTS[at + length];
      if (cost > best) continue;
      best = cost;
      choice = (length << LENGTH_SHIFT) | distance;
    }
  }
  COSTS[at] = best;
  CHOICES[at] = choice;
}

/** Finds the matches of the segment `WINDOW[start, end)`. Returns what replaces a block's tokens, and those after it. */
export function startOptimizer(start: number, end: number, plan: Plan): (block: Block) => void {
  resetTree(3, plan.maxDistance, DEPTH_PER_PASS * plan.passes);
  cacheMatches(WORDS, Math.max(0, start - plan.maxDistance), start, end, end, plan.goodLength);
  return (block) => {
    for (let pass = 0; pass < plan.passes; pass++) {
      block.counts[END_OF_BLOCK] = 1;
      planDynamicHeader(block.counts);
      for (let length = MIN_MATCH; length <= MAX_MATCH; length++) {
        LENGTH_COSTS[length] = price(SYMBOL_OF_LENGTH[length]) + lengthExtraBits(SYMBOL_OF_LENGTH[length]);
      }
      COSTS[block.end - start] = block.firstToken = block.endToken = 0;
      for (let pos = block.end - 1; pos >= block.start; pos--)
        choose(matchCache(), pos - start, WINDOW[pos], block.end - pos);
      RUN_COUNTS.fill(0);
      for (let pos = block.start; pos < block.end;) {
        const choice = CHOICES[pos - start];
        if (choice === 0) putLiteral(block.endToken++, WINDOW[pos++]);
        else putMatch(block.endToken++, choice >> LENGTH_SHIFT, choice & DISTANCE_MASK);
        pos += choice >> LENGTH_SHIFT;
      }
      block.counts.set(RUN_COUNTS);
    }
  };
}
