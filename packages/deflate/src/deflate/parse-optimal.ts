/**
 * Levels 10 to 12, after Zopfli and libdeflate: a block is parsed again and again, each time by the cheapest path in the
 * codes of the last.
 */
import { scratch } from '@lz/core/internal';
import { MatchCache, WINDOW, WINDOW_CAPACITY } from '@lz/matchfinder/internal';
import { END_OF_BLOCK, LITLEN_SYMBOLS, MAX_MATCH, MIN_MATCH, distanceExtraBits, lengthExtraBits } from '../format.js';
import type { Block } from './block-writer.js';
import { HEADER, planDynamicHeader } from './dynamic-header.js';
import type { History } from './history.js';
import type { Plan } from './plan.js';
import { SYMBOLS, distanceSymbolOf, putLiteral, putMatch } from './tokens.js';
import { PARSE, SMALL_CAPACITY } from './workspace.js';

/** A choice is a match's length shifted left by this, and its distance; or 0 for a literal. */
const LENGTH_SHIFT = 16;
const DISTANCE_MASK = (1 << LENGTH_SHIFT) - 1;

/** A symbol with no code yet is priced as a rare one. */
const UNUSED_BITS = 12;

const PRICES = /* @__PURE__ */ scratch(() => ({ ofLength: new Int32Array(MAX_MATCH + 1) }));

const price = (symbol: number): number => HEADER.lengths[symbol] || UNUSED_BITS;

interface Path {
  readonly cache: MatchCache;
  /** From each position of the window: the bits to the block's end, and the first choice on that path. */
  readonly costs: Int32Array;
  readonly choices: Int32Array;
}

/** Keeps the tables of long segments, which are too large for scratch. Nothing in them lasts from one to the next. */
export interface OwnedTables {
  path?: Path;
}

/** The size is the window's. With its matches, a position takes about 30 bytes, so a long segment's is the stream's own. */
const PATH = /* @__PURE__ */ scratch(
  (length): Path => ({ cache: new MatchCache(), costs: new Int32Array(length + 1), choices: new Int32Array(length) }),
  SMALL_CAPACITY,
);

/** Chooses a token for each position of a block, from its end back. The cache has the segment from `segmentStart`. */
function choose({ cache, costs, choices }: Path, segmentStart: number, { start, end }: Block): void {
  const { starts, matches } = cache;
  const { ofLength } = PRICES;
  let best = (costs[end] = 0);
  for (let pos = end - 1; pos >= start; pos--) {
    best += price(WINDOW.bytes[pos]);
    let choice = 0;
    let length = MIN_MATCH;
    for (
      let match = starts[pos - segmentStart], endMatch = starts[pos - segmentStart + 1];
      match < endMatch;
      match += 2
    ) {
      const distance = matches[match + 1];
      const symbol = distanceSymbolOf(distance);
      const distanceCost = price(LITLEN_SYMBOLS + symbol) + distanceExtraBits(symbol);
      for (const longest = Math.min(end - pos, matches[match]); length <= longest; length = (length + 1) | 0) {
        const cost = (distanceCost + ofLength[length] + costs[(pos + length) | 0]) | 0;
        if (cost > best) continue;
        best = cost;
        choice = (length << LENGTH_SHIFT) | distance;
      }
    }
    costs[pos] = best;
    choices[pos] = choice;
  }
}

/** Makes the choices from a block's start on its tokens. They are the first in `PARSE`: those before it are written. */
function follow(choices: Int32Array, block: Block): void {
  let count = 0;
  PARSE.runCounts.fill(0);
  for (let pos = block.start; pos < block.end; count++) {
    const length = choices[pos] >> LENGTH_SHIFT;
    if (length === 0) putLiteral(count, WINDOW.bytes[pos]);
    else putMatch(count, length, choices[pos] & DISTANCE_MASK);
    pos += Math.max(1, length);
  }
  block.firstToken = 0;
  block.endToken = count;
  block.counts.set(PARSE.runCounts);
}

/**
 * Finds the matches of the segment from `start` to `end` in the window.
 * @returns What replaces a block's tokens and counts.
 */
export function startOptimizer(
  start: number,
  end: number,
  history: History,
  plan: Plan,
  owned: OwnedTables,
): (block: Block) => void {
  const path = end > SMALL_CAPACITY ? (owned.path ??= PATH.fit(WINDOW_CAPACITY)) : PATH.fit(SMALL_CAPACITY);
  history.findMatches(path.cache, start, plan);
  return (block) => {
    for (let pass = 0; pass < plan.passes; pass++) {
      block.counts[END_OF_BLOCK] = 1;
      planDynamicHeader(block.counts);
      for (let length = MIN_MATCH; length <= MAX_MATCH; length++) {
        const symbol = SYMBOLS.ofLength[length];
        PRICES.ofLength[length] = price(symbol) + lengthExtraBits(symbol);
      }
      choose(path, start, block);
      follow(path.choices, block);
    }
  };
}
