/**
 * Levels 8 and 9: the cheapest path through a frame, found forwards. Each position keeps its cheapest arrival with the
 * repeated offsets that it brings, so the path may use them.
 */
import { scratch } from '@lz/core/internal';
import { log2 } from '@lz/huffman/internal';
import { matchLength } from '@lz/matchfinder/internal';
import {
  ALIGNED_TREE,
  ALL_SYMBOLS,
  FRAME_LENGTH,
  LENGTH_TREE,
  LITERALS,
  LONG_HEADER,
  MAX_MATCH,
  MAX_SLOTS,
  MIN_MATCH,
  OFFSET_BIAS,
  REPEATS,
  baseOf,
  extraBitsOf,
  slotOf,
} from '../format.js';
import { LENGTH_SHIFT, MIN_ALIGNED_OFFSET, OFFSET_MASK, mainSymbolOf, type Recent } from './tokens.js';
import type { Workspace } from './workspace.js';

/** A match this long is taken whole, with no look inside it. */
export const NICE_LENGTH = 128;

/** Prices are in sixteenths of a bit. */
const BIT = 16;

/** A row of `PRICES.ofMatch` has room for every length. */
const ROW_BITS = 9;

const PRICES = /* @__PURE__ */ scratch(() => ({
  ofSymbol: new Int32Array(ALL_SYMBOLS),
  /** A row for each slot, by length: all that a match costs but its aligned symbol. */
  ofMatch: new Int32Array(MAX_SLOTS << ROW_BITS),
}));

/** For each position of a frame, its cheapest arrival. */
const PATH = /* @__PURE__ */ scratch(() => ({
  costs: new Int32Array(FRAME_LENGTH + 1),
  /** Its last token. */
  arrivals: new Int32Array(FRAME_LENGTH + 1),
  /** Its repeated offsets, at a stride of four. */
  offsets: new Int32Array(4 * (FRAME_LENGTH + 1)),
}));

/** The tree has no matches of two bytes. */
const PAIRS = /* @__PURE__ */ scratch(() => ({
  /** For each position of a frame, the distance to the last such pair in it, or 0. */
  distances: new Uint16Array(FRAME_LENGTH),
  lastPlaces: new Int32Array(1 << 16),
}));

const MAX_PAIR_DISTANCE = 4095;

export function findPairs(words: DataView, start: number, end: number): void {
  const { distances, lastPlaces } = PAIRS;
  for (let pos = start; pos < end; pos++) {
    const pair = words.getUint16(pos);
    // What was in the table before counts only if it is true of this one, and then it is the latest.
    const last = lastPlaces[pair];
    distances[pos - start] =
      last >= start && last < pos && words.getUint16(last) === pair && pos - last <= MAX_PAIR_DISTANCE ? pos - last : 0;
    lastPlaces[pair] = pos;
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
      PRICES.ofSymbol[symbol] = BIT * (counts ? Math.max(1, log2(total!) - log2(2 * counts[symbol] + 1)) : guess);
    }
  }
  for (let slot = 0; slot < MAX_SLOTS; slot++) priceMatches(slot);
}

function priceMatches(slot: number): void {
  const { ofSymbol, ofMatch } = PRICES;
  // The aligned symbol stands for the lowest three of the extra bits.
  const plainBits = extraBitsOf(slot) - (baseOf(slot) < MIN_ALIGNED_OFFSET ? 0 : 3);
  for (let length = MIN_MATCH; length <= MAX_MATCH; length++) {
    const footer = length - MIN_MATCH - LONG_HEADER;
    ofMatch[(slot << ROW_BITS) | length] =
      BIT * plainBits + ofSymbol[mainSymbolOf(slot, length)] + (footer < 0 ? 0 : ofSymbol[LENGTH_TREE + footer]);
  }
}

/** Offers the lengths `shortest` to `longest` of one offset to the positions where they end. */
function offer(at: number, offset: number, shortest: number, longest: number): void {
  const { costs, arrivals } = PATH;
  const slot = slotOf(offset);
  const alignedPrice = offset < MIN_ALIGNED_OFFSET ? 0 : PRICES.ofSymbol[ALIGNED_TREE + (offset & 7)];
  const base = (costs[at] + alignedPrice) | 0;
  const row = slot << ROW_BITS;
  for (let length = shortest; length <= longest; length = (length + 1) | 0) {
    const cost = (base + PRICES.ofMatch[row | length]) | 0;
    const to = (at + length) | 0;
    if (cost >= costs[to]) continue;
    costs[to] = cost;
    arrivals[to] = (length << LENGTH_SHIFT) | offset;
  }
}

/** Works out the repeated offsets of an arrival that is final. */
function settle(at: number): void {
  const { arrivals, offsets } = PATH;
  const length = arrivals[at] >> LENGTH_SHIFT;
  const offset = length === 0 ? 0 : arrivals[at] & OFFSET_MASK;
  const here = at << 2;
  const before = (at - (length || 1)) << 2;
  offsets[here] = offset < REPEATS ? offsets[before | offset] : offset - OFFSET_BIAS;
  offsets[here | 1] = offsets[offset === 1 || offset >= REPEATS ? before : before | 1];
  offsets[here | 2] = offsets[offset === 2 ? before : offset >= REPEATS ? before | 1 : before | 2];
}

/** Offers every token that starts at `at`, and returns the next position to look at. */
function advance({ words, cache }: Workspace, start: number, at: number, total: number): number {
  const { costs, arrivals, offsets } = PATH;
  const { starts, matches } = cache;
  const pos = (start + at) | 0;
  const maxLength = Math.min(MAX_MATCH, total - at);
  const pair = words.getUint16(pos);
  const literal = pair >> 8;
  const literalCost = (costs[at] + PRICES.ofSymbol[literal]) | 0;
  if (literalCost <= costs[at + 1]) {
    costs[at + 1] = literalCost;
    arrivals[at + 1] = literal;
  }
  if (maxLength < MIN_MATCH) return at + 1;

  let longest = 0;
  for (let index = 0; index < REPEATS; index++) {
    const from = (pos - offsets[(at << 2) | index]) | 0;
    if (from < 0 || words.getUint16(from) !== pair) continue;
    const length = matchLength(words, pos, from, maxLength);
    offer(at, index, length < NICE_LENGTH ? MIN_MATCH : length, length);
    longest = Math.max(longest, length);
  }
  if (PAIRS.distances[at] > 0) offer(at, PAIRS.distances[at] + OFFSET_BIAS, MIN_MATCH, MIN_MATCH);
  for (let index = starts[at], end = starts[at + 1], shortest = 3; index < end; index += 2) {
    const distance = matches[index + 1];
    let length = Math.min(maxLength, matches[index]);
    if (length === NICE_LENGTH) shortest = length = matchLength(words, pos, pos - distance, maxLength);
    offer(at, distance + OFFSET_BIAS, shortest, length);
    shortest = length + 1;
    longest = Math.max(longest, length);
  }
  return at + (longest < NICE_LENGTH ? 1 : longest);
}

/** Parses the frame from `start` to `end`, whose matches are cached, into the tokens from `count` on. Returns their new number. */
export function parseOptimally(
  workspace: Workspace,
  start: number,
  end: number,
  count: number,
  recent: Recent,
): number {
  const { costs, arrivals, offsets } = PATH;
  const { tokens } = workspace;
  const total = end - start;
  costs[0] = 0;
  costs.fill(1 << 30, 1, total + 1);
  offsets.set(recent);
  for (let at = 0; at < total;) settle((at = advance(workspace, start, at, total)));
  recent.splice(0, REPEATS, ...offsets.subarray(4 * total, 4 * total + REPEATS));
  for (let at = total; at > 0; at -= arrivals[at] >> LENGTH_SHIFT || 1) count++;
  for (let at = total, index = count; at > 0; at -= arrivals[at] >> LENGTH_SHIFT || 1) tokens[--index] = arrivals[at];
  return count;
}
