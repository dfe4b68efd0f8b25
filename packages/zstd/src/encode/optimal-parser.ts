/**
 * Levels 16 to 19: the cheapest path by the present prices, searched forwards over a node for each position. A path ends where
 * all ways meet, or at a match of the nice length.
 *
 * A block's last positions enter the tree with fewer bytes than later ones are compared by, so the tree may overrate a match.
 * Each one that is chosen is therefore measured again.
 */
import { scratch } from '@lz/core/internal';
import { MAX_TREE_LENGTH, SlidingTree, matchLength } from '@lz/matchfinder/internal';
import { MIN_MATCH, REPEAT_COUNT } from '../format.js';
import { offsetValueOf } from './block.js';
import { literalLengthCode, matchLengthCode } from './memory.js';
import type { Search, Shortcut } from './options.js';
import { HASHED_LENGTH, Parser } from './parser.js';
import { BIT, LITERALS, PRICES, Statistics, offsetCodeOf } from './prices.js';

const MAX_PATH = 1 << 12;
const NODE_COUNT = MAX_PATH + MAX_TREE_LENGTH + 1;
const UNREACHED = 0x3fffffff;
const SEQUENCES_PER_PRICING = 64;
/** The last positions of a match are always searched, since the next match often starts among them. */
const SEARCHED_TAIL = 8;

const NODES = /* @__PURE__ */ scratch(() => ({
  /** Of the cheapest way so far. It includes the code for the length of the literals that it ends in. */
  costs: new Int32Array(NODE_COUNT),
  /** Its last step: a match, or a literal, which has a length of 1. */
  lengths: new Int32Array(NODE_COUNT),
  distances: new Int32Array(NODE_COUNT),
  /** These are filled in on arrival, when the way is final: how many literals it ends in, and the last distances. */
  runs: new Int32Array(NODE_COUNT),
  reps0: new Int32Array(NODE_COUNT),
  reps1: new Int32Array(NODE_COUNT),
  reps2: new Int32Array(NODE_COUNT),
  /** The nodes at which the path's matches end, the last first. */
  ends: new Int32Array(MAX_PATH),
}));

function arriveAt(node: number): void {
  const { lengths, distances, runs, reps0, reps1, reps2 } = NODES;
  const from = (node - lengths[node]) | 0;
  const isLiteral = lengths[node] === 1;
  const distance = isLiteral ? reps0[from] : distances[node];
  runs[node] = isLiteral ? runs[from] + 1 : 0;
  reps0[node] = distance;
  reps1[node] = distance === reps0[from] ? reps1[from] : reps0[from];
  reps2[node] = distance === reps0[from] || distance === reps1[from] ? reps2[from] : reps1[from];
}

export class OptimalParser extends Parser {
  private readonly tree = new SlidingTree();
  private readonly statistics = new Statistics();
  private niceLength = 0;
  private shortcut: Shortcut | undefined = undefined;
  /** Positions before this have had their turn in the tree. */
  private entered = 0;
  /** The furthest node that a way has reached. */
  private last = 0;
  /** Until the prices are worked out again. */
  private sequencesLeft = 0;
  private hasStatistics = false;

  prime(length: number): void {
    this.enterUpTo(length, length);
  }

  slide(count: number): void {
    this.tree.slide(count);
    this.entered = Math.max(0, this.entered - count);
  }

  protected clear(search: Search): void {
    this.tree.reset(
      { prefixLength: MIN_MATCH, maxDistance: this.maxDistance, depth: search.effort },
      this.words,
      Infinity,
    );
    this.begin(search, 0);
  }

  protected copyTables(other: this, search: Search): void {
    this.tree.copyFrom(other.tree);
    this.begin(search, other.entered);
  }

  protected startBlock(start: number, end: number): void {
    // Of blocks that were not parsed, only the end is worth entering.
    this.entered = Math.max(this.entered, start - MAX_TREE_LENGTH);
    this.enterUpTo(this.pos, end);
    if (!this.hasStatistics) this.statistics.guess(this.words, start, end);
    this.hasStatistics = true;
    this.statistics.fade();
    this.sequencesLeft = 0;
  }

  protected parseStretch(stop: number, end: number): void {
    while (this.pos < stop) this.parsePath(end);
  }

  private begin({ length, shortcut }: Search, entered: number): void {
    this.niceLength = length;
    this.shortcut = shortcut;
    this.entered = entered;
    this.hasStatistics = false;
  }

  /** Enters positions without a search. The data ends at `end`. */
  private enterUpTo(stop: number, end: number): void {
    const { tree, words, niceLength } = this;
    for (stop = Math.min(stop, end - HASHED_LENGTH); this.entered < stop; this.entered++)
      tree.enter(words, this.entered, niceLength, Math.min(niceLength, end - this.entered));
  }

  private parsePath(end: number): void {
    const { costs, lengths, distances, runs, reps0, reps1, reps2, ends } = NODES;
    if (this.sequencesLeft <= 0) {
      this.statistics.updatePrices();
      this.sequencesLeft = SEQUENCES_PER_PRICING;
    }
    const { pos: start, shortcut } = this;
    costs[0] = 0;
    runs[0] = start - this.anchor;
    reps0[0] = this.rep0;
    reps1[0] = this.rep1;
    reps2[0] = this.rep2;
    this.last = 0;
    let node = 0;
    let niceDistance;
    while ((niceDistance = this.leave(node, (start + node) | 0, end)) === 0) {
      node = (node + 1) | 0;
      if (node === this.last || node === MAX_PATH) break;
      if (shortcut && node + SEARCHED_TAIL < this.last) node = this.skipFrom(start, node, end, shortcut.bits);
      arriveAt(node);
    }

    let count = 0;
    for (let at = node; at > 0; at -= lengths[at]) if (lengths[at] > 1) ends[count++] = at;
    while (count > 0) {
      const at = ends[--count];
      this.takeMatch(start + at - lengths[at], lengths[at], distances[at]);
    }
    this.pos = start + node;
    if (niceDistance === 0) return;
    this.takeMatch(this.pos++, end - start - node, niceDistance);
    this.enterInsideMatch(this.pos, end);
  }

  /**
   * Returns the next node that is worth a search. Where the node after one is nearly as cheap, so is any match from there. zstd's
   * "btopt" skips such nodes too.
   */
  private skipFrom(start: number, node: number, end: number, bits: number): number {
    const { costs } = NODES;
    const stop = Math.min(this.last - SEARCHED_TAIL, MAX_PATH - 1) | 0;
    const allowance = Math.imul(bits, BIT);
    while (node < stop && costs[(node + 1) | 0] <= ((costs[node] + allowance) | 0)) node = (node + 1) | 0;
    this.enterInsideMatch(start + node, end);
    return node;
  }

  /** As `enterUpTo`, for positions that a match covers. The tree has those in its middle already, at the match's source. */
  private enterInsideMatch(stop: number, end: number): void {
    const { shortcut } = this;
    if (shortcut && stop - this.entered > 2 * shortcut.edge) {
      this.enterUpTo(this.entered + shortcut.edge, end);
      this.tree.skip();
      this.entered = stop - shortcut.edge;
    }
    this.enterUpTo(stop, end);
  }

  private takeMatch(start: number, maxLength: number, distance: number): void {
    const { words, anchor } = this;
    const length = matchLength(words, start, start - distance, maxLength);
    if (length < MIN_MATCH) return;
    this.statistics.add(
      words,
      anchor,
      start - anchor,
      length,
      offsetValueOf(distance, start > anchor, this.rep0, this.rep1, this.rep2),
    );
    this.sequencesLeft--;
    this.addMatch(start, length, distance);
  }

  /**
   * Offers the literal and every match at `pos` to the nodes that they lead to.
   * @returns The distance of a match of the nice length, which ends the path; otherwise 0.
   */
  private leave(node: number, pos: number, end: number): number {
    const { costs, lengths, distances, runs, reps0, reps1, reps2 } = NODES;
    const { prices } = PRICES;
    const { words, tree, niceLength } = this;
    const word = words.getInt32(pos, true);
    const run = runs[node];
    const rep0 = reps0[node];
    const rep1 = reps1[node];
    const rep2 = reps2[node];
    /** Lengths up to this have been offered at a cheaper offset. */
    let covered = MIN_MATCH - 1;

    // @inline
    const offer = (step: number, cost: number, distance: number): void => {
      const target = (node + step) | 0;
      while (this.last < target) costs[++this.last] = UNREACHED;
      if (cost < costs[target]) {
        costs[target] = cost;
        lengths[target] = step;
        distances[target] = distance;
      }
    };

    offer(
      1,
      (costs[node] +
        prices[LITERALS + (word & 0xff)] +
        prices[literalLengthCode(run + 1)] -
        prices[literalLengthCode(run)]) |
        0,
      0,
    );
    if (end - pos <= HASHED_LENGTH) return 0;
    const maxLength = Math.min(niceLength, end - pos) | 0;
    const treeCount = tree.enter(words, pos, covered, maxLength);
    this.entered = (pos + 1) | 0;

    // The three repeats come first, as negative indices.
    for (let index = -2 * REPEAT_COUNT; index < treeCount; index = (index + 2) | 0) {
      let back: number;
      let longest: number;
      if (index < 0) {
        const choice = (REPEAT_COUNT + (index >> 1) + (run === 0 ? 1 : 0)) | 0;
        back = choice === 0 ? rep0 : choice === 1 ? rep1 : choice === 2 ? rep2 : (rep0 - 1) | 0;
        if (back === 0 || (words.getInt32((pos - back) | 0, true) ^ word) << 8 !== 0) continue;
        longest = matchLength(words, pos, (pos - back) | 0, maxLength);
      } else {
        longest = tree.matches[index];
        back = tree.matches[index | 1];
      }
      if (longest === niceLength) return back;
      const base =
        (costs[node] +
          prices[offsetCodeOf(offsetValueOf(back, run > 0, rep0, rep1, rep2))] +
          prices[literalLengthCode(0)]) |
        0;
      while (covered < longest) {
        covered = (covered + 1) | 0;
        offer(covered, (base + prices[matchLengthCode(covered)]) | 0, back);
      }
    }
    return 0;
  }
}
