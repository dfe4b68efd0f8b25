/**
 * Levels 8 and 9: the cheapest path through a frame, found forwards. Each position keeps its cheapest arrival with the
 * repeated offsets that it brings, so the path may use them.
 */
import { log2 } from '@lz/huffman/internal';
import { CACHED_LENGTH_SHIFT, matchCache, matchLength as sharedMatchLength } from '@lz/matchfinder';
import {
  ALIGNED_TREE,
  ALL_SYMBOLS,
  FRAME_LENGTH,
  LENGTH_TREE,
  LITERALS,
  LONG_HEADER,
  MAX_MATCH,
  MIN_MATCH,
  OFFSET_BIAS,
  REPEATS,
  extraBitsOf,
  slotOf,
} from '../format.js';
import {
  BYTES,
  LENGTH_SHIFT,
  MIN_ALIGNED_OFFSET,
  OFFSET_MASK,
  TOKENS,
  WORDS,
  mainSymbolOf,
  type Recent,
} from './tokens.js';

const matchLength = sharedMatchLength;
const CACHE = /* @__PURE__ */ matchCache();
const CACHE_SHIFT = CACHED_LENGTH_SHIFT;

/** A match this long is taken whole, with no look inside it. */
export const NICE_LENGTH = 128;

/** Prices are in sixteenths of a bit. */
const BIT = 16;
const PRICES = /* @__PURE__ */ new Int32Array(ALL_SYMBOLS);
/** What the length tree adds for each length. */
const LENGTH_PRICES = /* @__PURE__ */ new Int32Array(MAX_MATCH + 1);

const COSTS = /* @__PURE__ */ new Int32Array(FRAME_LENGTH + 1);
/** The last token of each arrival, and its repeated offsets. */
const ARRIVALS = /* @__PURE__ */ new Int32Array(FRAME_LENGTH + 1);
const OFFSETS = /* @__PURE__ */ new Int32Array(4 * (FRAME_LENGTH + 1));

/** The tree has no matches of two bytes. For each position, the distance to the last such pair in the frame, or 0. */
const PAIR_DISTANCES = /* @__PURE__ */ new Uint16Array(FRAME_LENGTH);
const LAST_PAIRS = /* @__PURE__ */ new Int32Array(1 << 16);

export function findPairs(start: number, end: number): void {
  for (let pos = start; pos < end; pos++) {
    const pair = WORDS.getUint16(pos);
    // What another frame has left in the table counts only if it is true of this one, and then it is the latest.
    const last = LAST_PAIRS[pair];
    PAIR_DISTANCES[pos - start] =
      last >= start && last < pos && WORDS.getUint16(last) === pair && pos - last < 4096 ? pos - last : 0;
    LAST_PAIRS[pair] = pos;
  }
}

/** Prices each symbol by its share of its tree's counts; with no counts, by a guess. */
export function setPrices(counts: Int32Array | undefined): void {
  for (const [from, to] of [
    [0, LENGTH_TREE],
    [LENGTH_TREE, ALIGNED_TREE],
    [ALIGNED_TREE, ALL_SYMBOLS],
  ]) {
    const total = counts?.subarray(from, to).reduce((sum, count) => sum + 2 * count + 1, 0);
    for (let symbol = from; symbol < to; symbol++) {
      const guess = symbol < LITERALS ? 6.5 : symbol < LENGTH_TREE ? 8 : symbol < ALIGNED_TREE ? 6 : 3;
      PRICES[symbol] = BIT * (counts ? Math.max(1, log2(total!) - log2(2 * counts[symbol] + 1)) : guess);
    }
  }
  for (let length = MIN_MATCH + LONG_HEADER; length <= MAX_MATCH; length++) {
    LENGTH_PRICES[length] = PRICES[LENGTH_TREE + length - MIN_MATCH - LONG_HEADER];
  }
}

/** Offers the lengths `shortest` to `longest` of one offset to the positions where they end. */
function offer(at: number, offset: number, shortest: number, longest: number): void {
  const costs = COSTS;
  const slot = slotOf(offset);
  let base = costs[at] + BIT * extraBitsOf(slot);
  if (offset >= MIN_ALIGNED_OFFSET) base += PRICES[ALIGNED_TREE + (offset & 7)] - 3 * BIT;
  for (let length = shortest; length <= longest; length++) {
    const cost = base + PRICES[mainSymbolOf(slot, length)] + LENGTH_PRICES[length];
    if (cost >= costs[at + length]) continue;
    costs[at + length] = cost;
    ARRIVALS[at + length] = (length << LENGTH_SHIFT) | offset;
  }
}

/** Works out the repeated offsets of an arrival that is final. */
function settle(at: number): void {
  const length = ARRIVALS[at] >> LENGTH_SHIFT;
  const offset = length === 0 ? 0 : ARRIVALS[at] & OFFSET_MASK;
  const before = 4 * (at - (length || 1));
  OFFSETS[4 * at] = offset < REPEATS ? OFFSETS[before + offset] : offset - OFFSET_BIAS;
  OFFSETS[4 * at + 1] = OFFSETS[offset === 1 || offset >= REPEATS ? before : before + 1];
  OFFSETS[4 * at + 2] = OFFSETS[offset === 2 ? before : offset >= REPEATS ? before + 1 : before + 2];
}

/** Offers every token that starts at `at`, and returns the next position to look at. */
function advance(start: number, at: number, total: number): number {
  const pos = start + at;
  const maxLength = Math.min(MAX_MATCH, total - at);
  const literalCost = COSTS[at] + PRICES[BYTES[pos]];
  if (literalCost <= COSTS[at + 1]) {
    COSTS[at + 1] = literalCost;
    ARRIVALS[at + 1] = BYTES[pos];
  }
  if (maxLength < MIN_MATCH) return at + 1;

  let longest = 0;
  for (let index = 0, pair = WORDS.getUint16(pos); index < REPEATS; index++) {
    const from = pos - OFFSETS[4 * at + index];
    if (from < 0 || WORDS.getUint16(from) !== pair) continue;
    const length = matchLength(WORDS, pos, from, maxLength);
    offer(at, index, length < NICE_LENGTH ? MIN_MATCH : length, length);
    longest = Math.max(longest, length);
  }
  if (PAIR_DISTANCES[at] > 0) offer(at, PAIR_DISTANCES[at] + OFFSET_BIAS, MIN_MATCH, MIN_MATCH);
  for (let index = CACHE[at], shortest = 3; index < CACHE[at + 1]; index++) {
    const distance = CACHE[index] & ((1 << CACHE_SHIFT) - 1);
    let length = Math.min(maxLength, CACHE[index] >> CACHE_SHIFT);
    if (length === NICE_LENGTH) shortest = length = matchLength(WORDS, pos, pos - distance, maxLength);
    offer(at, distance + OFFSET_BIAS, shortest, length);
    shortest = length + 1;
    longest = Math.max(longest, length);
  }
  return at + (longest < NICE_LENGTH ? 1 : longest);
}

/** Parses the frame `BYTES[start, end)`, whose matches are cached, into `TOKENS` from `count` on. Returns their new number. */
export function parseOptimally(start: number, end: number, count: number, recent: Recent): number {
  const total = end - start;
  COSTS.fill(1 << 30, 1, total + 1);
  OFFSETS.set(recent);
  for (let at = 0; at < total;) settle((at = advance(start, at, total)));
  recent.splice(0, REPEATS, ...OFFSETS.subarray(4 * total, 4 * total + REPEATS));
  for (let at = total; at > 0; at -= ARRIVALS[at] >> LENGTH_SHIFT || 1) count++;
  for (let at = total, index = count; at > 0; at -= ARRIVALS[at] >> LENGTH_SHIFT || 1) TOKENS[--index] = ARRIVALS[at];
  return count;
}
