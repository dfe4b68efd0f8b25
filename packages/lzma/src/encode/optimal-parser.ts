/**
 * Levels 4 to 9: the cheapest path by the present prices, searched forwards. A path ends where all ways meet, or at a
 * match of the nice length. The method, and the weighing of a literal between two matches of one distance, are the LZMA SDK's.
 */
import { matchLength, type SlidingTree, type ShortMatches } from '@lz/matchfinder/internal';
import {
  ALIGN_BITS,
  IS_LONG_REPEAT,
  IS_MATCH,
  IS_PAST_FIRST,
  IS_PAST_SECOND,
  IS_PAST_THIRD,
  IS_REPEAT,
  LITERAL_STATES,
  MAX_MATCH,
  MAX_PHASE_BITS,
  MIN_MATCH,
  NEAR_DISTANCES,
  SLOT_TREE_COUNT,
  afterLiteral,
  afterMatch,
  afterRepeat,
  slotOf,
  slotTreeOf,
} from '../format.js';
import { literalCoderOf, type Model } from '../model.js';
import { NODES, TAIL_SHIFT, UNREACHED, arriveAt, setPacket, startFrom, writePath } from './nodes.js';
import type { Plan, Shortcut } from './options.js';
import { MAX_PATH, type Parser } from './path.js';
import { LENGTH_ROW_BITS, PRICES, PRICE_BITS, literalPrice, onePrice, updatePrices, zeroPrice } from './prices.js';
import type { Window } from './window.js';
import type { Finders } from './workspace.js';

/** The tables of prices are worked out again after this many packets. A literal that is a path by itself does not count. */
const PACKETS_PER_PRICING = 128;
const PAIR_HASH_BITS = 12;
const TRIPLE_HASH_BITS = 16;
/** The finders hash four bytes, so the last few positions have no matches. */
const HASHED_LENGTH = 4;
/** The last positions of a match are always searched, since the next match often starts among them. */
const SEARCHED_TAIL = 2;

export class OptimalParser implements Parser {
  /** The furthest node that a way has reached. Those after it have no price yet. */
  private last = 0;
  private packetsLeft = 0;
  private readonly model: Model;
  private readonly window: Window;
  private readonly tree: SlidingTree;
  private readonly pairs: ShortMatches;
  private readonly triples: ShortMatches;
  private readonly maxDistance: number;
  private readonly niceLength: number;
  private readonly depth: number;
  private readonly shortcut: Shortcut | undefined;

  constructor(plan: Plan, model: Model, window: Window, { tree, pairs, triples }: Finders) {
    this.model = model;
    this.window = window;
    this.tree = tree;
    this.pairs = pairs;
    this.triples = triples;
    this.maxDistance = plan.dictionarySize - 1;
    this.niceLength = plan.niceLength;
    this.depth = plan.depth;
    this.shortcut = plan.shortcut;
  }

  start(): void {
    const { maxDistance, depth } = this;
    const { words, knownLength } = this.window;
    this.tree.reset({ prefixLength: HASHED_LENGTH, maxDistance, depth }, words, knownLength);
    this.pairs.reset(PAIR_HASH_BITS, words, knownLength);
    this.triples.reset(TRIPLE_HASH_BITS, words, knownLength);
    this.enter(0, 1);
  }

  resume(): void {
    this.packetsLeft = 0;
  }

  slide(count: number): void {
    this.tree.slide(count);
    this.pairs.slide(count);
    this.triples.slide(count);
  }

  parse(start: number): number {
    if (this.packetsLeft <= 0) {
      updatePrices(this.model.phaseMask + 1, this.niceLength, this.maxDistance);
      this.packetsLeft = PACKETS_PER_PRICING;
    }
    startFrom(this.model);
    const { shortcut } = this;
    this.last = 0;
    let node = 0;
    let niceDistance;
    while ((niceDistance = this.leave(node, (start + node) | 0)) === 0) {
      node = (node + 1) | 0;
      if (node === this.last || node === MAX_PATH) break;
      if (shortcut && node + SEARCHED_TAIL < this.last) node = this.skipFrom(start, node, shortcut.bits);
      arriveAt(node);
    }
    let count = writePath(node);
    if (niceDistance > 0) {
      const { words, end } = this.window;
      const pos = start + node;
      const length = matchLength(words, pos, pos - niceDistance, Math.min(MAX_MATCH, end - pos));
      setPacket(count++, length, niceDistance);
      this.enterInsideMatch(pos + 1, pos + length);
    }
    if (node !== 1 || niceDistance > 0) this.packetsLeft -= count;
    return count;
  }

  /**
   * Returns the next node that is worth a search. Where the node after one is nearly as cheap, so is any match from there. The idea
   * is that of zstd's "btopt".
   */
  private skipFrom(start: number, first: number, bits: number): number {
    const { prices } = NODES;
    const stop = Math.min(this.last - SEARCHED_TAIL, MAX_PATH - 1) | 0;
    let node = first | 0;
    while (node < stop && prices[(node + 1) | 0] <= ((prices[node] + (bits << PRICE_BITS)) | 0)) node = (node + 1) | 0;
    if (node > first) this.enterInsideMatch(start + first, start + node);
    return node;
  }

  /** As `enter`, for positions that a match covers. The finders have those in its middle already, at the match's source. */
  private enterInsideMatch(from: number, to: number): void {
    const { shortcut } = this;
    if (shortcut && to - from > 2 * shortcut.edge) {
      this.enter(from, from + shortcut.edge);
      this.tree.skip();
      from = to - shortcut.edge;
    }
    this.enter(from, to);
  }

  /** Enters positions in the finders, without a search. */
  private enter(from: number, to: number): void {
    const { tree, pairs, triples, niceLength } = this;
    const { words, end } = this.window;
    for (let pos = from; pos < to && end - pos >= HASHED_LENGTH; pos++) {
      const word = words.getInt32(pos, true);
      pairs.enter(word, pos);
      triples.enter(word, pos);
      tree.enter(words, pos, niceLength, Math.min(niceLength, end - pos));
    }
  }

  /**
   * Offers every packet at `pos` to the nodes that it leads to.
   * @returns The distance of a match of the nice length, which ends the path; otherwise 0.
   */
  private leave(node: number, pos: number): number {
    const { prices, steps, distances, states, reps0, reps1, reps2, reps3 } = NODES;
    const { matchLengths, repeatLengths, slots, nearDistances, alignments } = PRICES;
    const { model, tree, niceLength, maxDistance } = this;
    const { words, end } = this.window;
    node |= 0;
    pos |= 0;
    const maxLength = Math.min(niceLength, end - pos) | 0;
    const word = words.getInt32(pos, true);
    const state = states[node];
    const rep0 = reps0[node];
    const phase = pos & model.phaseMask;
    const context = ((state << MAX_PHASE_BITS) + phase) | 0;
    const row = phase << LENGTH_ROW_BITS;

    // @inline
    const reach = (furthest: number): void => {
      for (let last = this.last | 0; last < furthest; this.last = last) prices[(last = (last + 1) | 0)] = UNREACHED;
    };

    // @inline
    const offer = (target: number, price: number, step: number, distance: number): void => {
      if (price < prices[target]) {
        prices[target] = price;
        steps[target] = step;
        distances[target] = distance;
      }
    };

    let pairDistance = 0;
    let pairLength = 1;
    let tripleDistance = 0;
    let tripleLength = 1;
    let treeCount = 0;
    if (maxLength >= HASHED_LENGTH) {
      pairDistance = this.pairs.enter(word, pos);
      tripleDistance = this.triples.enter(word, pos);
      if (pairDistance <= maxDistance)
        pairLength = Math.max(1, matchLength(words, pos, (pos - pairDistance) | 0, maxLength));
      if (tripleDistance !== pairDistance && tripleDistance <= maxDistance)
        tripleLength = matchLength(words, pos, (pos - tripleDistance) | 0, maxLength);
      treeCount = tree.enter(words, pos, Math.max(3, pairLength, tripleLength), maxLength);
    }

    const next = (node + 1) | 0;
    reach(next);
    const byte = word & 0xff;
    const expected = words.getUint8((pos - rep0) | 0);
    const matchPrice = (prices[node] + onePrice((IS_MATCH + context) | 0)) | 0;
    const repeatPrice = (matchPrice + onePrice((IS_REPEAT + state) | 0)) | 0;
    const beforeLiteral = (prices[node] + zeroPrice((IS_MATCH + context) | 0)) | 0;
    const wantsTail = byte !== expected && maxLength > 2 && this.hasTail(pos, rep0);
    if (beforeLiteral < prices[next] || wantsTail) {
      const literals = literalCoderOf(model.lc, model.literalPhaseMask, pos, words.getUint8((pos - 1) | 0));
      const afterByte =
        (beforeLiteral + literalPrice(literals, byte, expected, state < LITERAL_STATES ? 0 : 0x100)) | 0;
      // If the literal is the best way to the next node, that node has the distance and will try the repeat itself.
      if (wantsTail && afterByte >= prices[next])
        this.offerRepeatAfterLiteral(node, pos, 0, rep0, afterLiteral(state), afterByte);
      offer(next, afterByte, 1, 0);
    }
    if (byte === expected) {
      offer(
        next,
        (repeatPrice + zeroPrice((IS_PAST_FIRST + state) | 0) + zeroPrice((IS_LONG_REPEAT + context) | 0)) | 0,
        1,
        rep0,
      );
    }
    if (maxLength < MIN_MATCH) return 0;

    /** Up to this length the last distance matches, and no match can be cheaper. */
    let covered = 1;
    for (let passed = 0; passed < 4; passed = (passed + 1) | 0) {
      const back = passed === 0 ? rep0 : passed === 1 ? reps1[node] : passed === 2 ? reps2[node] : reps3[node];
      if ((words.getInt32((pos - back) | 0, true) ^ word) << 16 !== 0) continue;
      const longest = matchLength(words, pos, (pos - back) | 0, maxLength);
      if (longest === niceLength) return back;
      const base = (repeatPrice + repeatChoicePrice(passed, state, context)) | 0;
      reach((node + longest) | 0);
      for (let length = MIN_MATCH; length <= longest; length = (length + 1) | 0)
        offer((node + length) | 0, (base + repeatLengths[row | length]) | 0, length, back);
      if (passed === 0) covered = longest;
      if (this.hasTail((pos + longest) | 0, back))
        this.offerTail(node, pos, longest, back, afterRepeat(state), (base + repeatLengths[row | longest]) | 0);
    }

    const { matches } = tree;
    const newPrice = (matchPrice + zeroPrice((IS_REPEAT + state) | 0)) | 0;
    for (let index = -4; index < treeCount; index = (index + 2) | 0) {
      const longest = index >= 0 ? matches[index] : index === -4 ? pairLength : tripleLength;
      if (longest <= covered) continue;
      const back = index >= 0 ? matches[index | 1] : index === -4 ? pairDistance : tripleDistance;
      if (longest === niceLength) return back;
      const coded = (back - 1) | 0;
      const isNear = coded < NEAR_DISTANCES;
      const trees = Math.imul(isNear ? coded : slotOf(coded), SLOT_TREE_COUNT);
      const base = isNear ? newPrice : (newPrice + alignments[coded & ((1 << ALIGN_BITS) - 1)]) | 0;
      reach((node + longest) | 0);
      let total: number;
      do {
        covered = (covered + 1) | 0;
        const place = trees | slotTreeOf(covered);
        total = (base + matchLengths[row | covered] + (isNear ? nearDistances[place] : slots[place])) | 0;
        offer((node + covered) | 0, total, covered, back);
      } while (covered < longest);
      if (this.hasTail((pos + longest) | 0, back)) this.offerTail(node, pos, longest, back, afterMatch(state), total);
    }
    return 0;
  }

  /** Whether, after a literal at `pos`, at least two bytes match at `distance`. */
  private hasTail(pos: number, distance: number): boolean {
    const { words, end } = this.window;
    return (
      words.getUint16((pos + 1) | 0, true) === words.getUint16((pos + 1 - distance) | 0, true) &&
      pos + 1 + MIN_MATCH <= end
    );
  }

  /** Offers a match with its tail. `state` and `price` are those after the match. */
  private offerTail(node: number, pos: number, length: number, distance: number, state: number, price: number): void {
    const { model } = this;
    const { bytes } = this.window;
    const at = (pos + length) | 0;
    const literals = literalCoderOf(model.lc, model.literalPhaseMask, at, bytes[(at - 1) | 0]);
    price += zeroPrice((IS_MATCH + (state << MAX_PHASE_BITS) + (at & model.phaseMask)) | 0);
    price += literalPrice(literals, bytes[at], bytes[(at - distance) | 0], 0x100);
    this.offerRepeatAfterLiteral(node, pos, length, distance, afterLiteral(state), price);
  }

  /** The rest of a tail. `state` and `price` are those after its literal. */
  private offerRepeatAfterLiteral(
    node: number,
    pos: number,
    length: number,
    distance: number,
    state: number,
    price: number,
  ): void {
    const { prices, steps, distances } = NODES;
    const { words, end } = this.window;
    const at = (pos + length + 1) | 0;
    const tail = matchLength(words, at, (at - distance) | 0, Math.min(this.niceLength, end - at));
    const phase = at & this.model.phaseMask;
    const context = ((state << MAX_PHASE_BITS) + phase) | 0;
    price +=
      onePrice((IS_MATCH + context) | 0) + onePrice((IS_REPEAT + state) | 0) + repeatChoicePrice(0, state, context);
    price += PRICES.repeatLengths[(phase << LENGTH_ROW_BITS) | tail];
    const target = (node + length + 1 + tail) | 0;
    while (this.last < target) prices[++this.last] = UNREACHED;
    if (price >= prices[target]) return;
    prices[target] = price;
    steps[target] = length | (tail << TAIL_SHIFT);
    distances[target] = distance;
  }
}

/** The price of the bits that choose a repeat which passes over this many of the last distances. */
function repeatChoicePrice(passed: number, state: number, context: number): number {
  if (passed === 0) return (zeroPrice((IS_PAST_FIRST + state) | 0) + onePrice((IS_LONG_REPEAT + context) | 0)) | 0;
  const pastFirst = onePrice((IS_PAST_FIRST + state) | 0);
  if (passed === 1) return (pastFirst + zeroPrice((IS_PAST_SECOND + state) | 0)) | 0;
  const last = (IS_PAST_THIRD + state) | 0;
  return (pastFirst + onePrice((IS_PAST_SECOND + state) | 0) + (passed === 2 ? zeroPrice(last) : onePrice(last))) | 0;
}
