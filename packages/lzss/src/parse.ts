/** The parsers of every LZSS format. They take one stretch at a time, with no pause. */
import type { OptionSpecs, Settings } from '@lz/core/internal';
import { MAX_TREE_LENGTH, matchLength, type Chains } from '@lz/matchfinder/internal';
import type { ParseMemory } from './stretch.js';

export const SEARCH_OPTIONS = {
  finder: {
    type: 'choice',
    values: ['hash-chain', 'binary-tree'],
    default: 'hash-chain',
    description: 'how matches are found',
  },
  parse: {
    type: 'choice',
    values: ['greedy', 'lazy', 'optimal'],
    default: 'greedy',
    description: 'how matches are chosen',
  },
} as const satisfies OptionSpecs;

/** How a compressor looks for matches. The decompressor need not know. */
export type SearchOptions = Partial<Settings<typeof SEARCH_OPTIONS>>;

export interface Rules extends Settings<typeof SEARCH_OPTIONS> {
  window: number;
  minMatch: number;
  maxMatch: number;
  /** With its flag. A literal takes nine. */
  matchBits: number;
  /** How many candidates of one position are looked at. Default: `DEPTH`. */
  depth?: number;
}

export const LITERAL_BITS = 9;

/** The search is exact unless one position has more candidates than this, which keeps the time linear on any input. */
const DEPTH = 4096;

const BYTES_PER_CALL = 4096;

/** One stretch being parsed. Its tokens start before `stop`, and its matches may run on to `end`. */
class Parser {
  pos: number;
  /** Twice the number of tokens. */
  count = 0;
  /** Of the match that `find` returned. */
  private distance = 0;
  private readonly stretch: ParseMemory;
  private readonly chains: Chains;
  private readonly end: number;
  private readonly rules: Rules;
  private readonly usesTree: boolean;
  private readonly depth: number;
  /** Positions before this are in the tree. */
  private entered = 0;
  private treeCount = 0;

  constructor(stretch: ParseMemory, start: number, end: number, rules: Rules) {
    const { window, minMatch, maxMatch, depth = DEPTH } = rules;
    this.stretch = stretch;
    this.pos = start;
    this.end = end;
    this.rules = rules;
    this.depth = depth;
    this.usesTree = rules.finder === 'binary-tree' && maxMatch >= 3;
    if (this.usesTree) stretch.tree.reset({ prefixLength: 3, maxDistance: window, depth }, stretch.words, end);
    this.chains = stretch.choice.link(stretch.words, end, window, Math.min(minMatch, 4), this.usesTree ? 2 : 4);
  }

  /** Greedy, or lazy: then a match gives way to a literal if the next position has a longer one. */
  parseAhead(stop: number, lastStop: number, lazy: boolean): void {
    const { bytes, tokens } = this.stretch;
    let { pos, count } = this;
    while (pos < stop) {
      let length = this.find(pos, 0);
      let { distance } = this;
      while (lazy && length > 0 && pos + 1 < lastStop) {
        const longer = this.find(pos + 1, length);
        if (longer <= length) break;
        tokens[count++] = 0;
        tokens[count++] = bytes[pos++];
        length = longer;
        distance = this.distance;
      }
      tokens[count++] = length;
      tokens[count++] = length > 0 ? distance : bytes[pos];
      pos += length || 1;
    }
    this.pos = pos;
    this.count = count;
  }

  /**
   * The cheapest parse. All matches cost the same, so only the longest at each position matters; and since a match can
   * lose its first bytes, only its last `minMatch` lengths do.
   */
  parseOptimally(stop: number): void {
    const { minMatch, matchBits } = this.rules;
    const { bytes, tokens, costs } = this.stretch;
    const start = this.pos;
    const total = stop - start;
    for (let at = 0, length = 0; at < total; at++) {
      tokens[2 * at] = length = this.findAfter(start + at, length);
      tokens[2 * at + 1] = this.distance;
    }
    costs[total] = 0;
    for (let at = total - 1; at >= 0; at--) {
      const longest = tokens[2 * at];
      let cost = costs[at + 1] + LITERAL_BITS;
      let chosen = 0;
      for (let length = longest; length >= minMatch && length > longest - minMatch; length--) {
        const withMatch = costs[Math.min(total, at + length)] + matchBits;
        if (withMatch < cost) [cost, chosen] = [withMatch, length];
      }
      costs[at] = cost;
      tokens[2 * at] = chosen;
    }
    for (; this.pos < stop; this.count += 2) {
      const length = tokens[2 * (this.pos - start)];
      tokens[this.count + 1] = length > 0 ? tokens[2 * (this.pos - start) + 1] : bytes[this.pos];
      tokens[this.count] = length;
      this.pos += length || 1;
    }
  }

  /** The longest match at `pos`, or 0. It may be missed if it is not longer than `toBeat`. */
  private find(pos: number, toBeat: number): number {
    const { window, minMatch, maxMatch } = this.rules;
    let maxLength = Math.min(maxMatch, this.end - pos);
    if (this.usesTree) {
      const length = maxLength >= 3 ? this.findInTree(pos, maxLength) : 0;
      if (length > 0) return length < minMatch ? 0 : length;
      maxLength = Math.min(maxLength, 2);
      // Beside the tree, only the chains of shorter matches are linked, if any.
      if (maxLength < minMatch || maxLength <= toBeat) return 0;
    }
    const { chains } = this;
    const length =
      toBeat >= 3
        ? chains.findLonger(pos, toBeat, maxLength, window, this.depth)
        : chains.findLongest(pos, minMatch, maxLength, window, this.depth);
    this.distance = chains.distance;
    return length;
  }

  /** As `find`, just after a position with a match of `before` bytes, whose rest need not be compared again. */
  private findAfter(pos: number, before: number): number {
    const { minMatch, maxMatch } = this.rules;
    if (before <= Math.max(minMatch, this.usesTree ? MAX_TREE_LENGTH : 4)) return this.find(pos, 0);
    const { distance } = this;
    const maxLength = Math.min(maxMatch, this.end - pos);
    const rest =
      before -
      1 +
      matchLength(this.stretch.words, pos + before - 1, pos + before - 1 - distance, maxLength - before + 1);
    const length = rest < Math.min(maxLength, MAX_TREE_LENGTH) ? this.find(pos, rest) : rest;
    if (length <= rest) this.distance = distance;
    return Math.max(length, rest);
  }

  private findInTree(pos: number, maxLength: number): number {
    const { words, tree } = this.stretch;
    const treeLength = Math.min(this.rules.maxMatch, MAX_TREE_LENGTH);
    for (; this.entered < pos; this.entered++)
      tree.enter(words, this.entered, treeLength, Math.min(treeLength, this.end - this.entered));
    // After a match of one byte, the lazy parser asks again for the position that it has just looked at.
    if (this.entered === pos) this.treeCount = tree.enter(words, this.entered++, 2, Math.min(treeLength, maxLength));
    const count = this.treeCount;
    if (count === 0) return 0;
    const length = tree.matches[count - 2];
    this.distance = tree.matches[count - 1];
    return length < MAX_TREE_LENGTH ? length : matchLength(words, pos, pos - this.distance, maxLength);
  }
}

/**
 * Parses a stretch from `start` into its tokens, up to the first token that reaches `stop`. The data ends at `end`.
 * @returns Twice the number of tokens, and where the last one ends.
 */
export function parseStretch(
  stretch: ParseMemory,
  start: number,
  stop: number,
  end: number,
  rules: Rules,
): { count: number; pos: number } {
  const parser = new Parser(stretch, start, end, rules);
  if (rules.parse === 'optimal') parser.parseOptimally(stop);
  while (parser.pos < stop)
    parser.parseAhead(Math.min(stop, parser.pos + BYTES_PER_CALL), stop, rules.parse === 'lazy');
  return parser;
}
