/** The functions of the one tree that all their callers share. It is made on first use, and no codec touches it. */
import { NO_BYTES, viewOf } from '@lz/core/internal';
import { MATCHES_PER_POSITION, MatchCache } from '../match-cache.js';

/** A match in `matchCache()` is its length shifted left by this, and its distance. */
export const CACHED_LENGTH_SHIFT = 21;

const MAX_POSITIONS = 1 << 19;

let made: MatchCache | undefined;
let packed: Int32Array | undefined;

const shared = (): MatchCache => (made ??= new MatchCache());

/** Empties the tree, for positions that are entered one after another, by their first three or four bytes. */
export function resetTree(prefixLength: 3 | 4, maxDistance: number, depth: number): void {
  shared().tree.reset({ prefixLength, maxDistance, depth }, viewOf(NO_BYTES), Infinity);
}

/** Enters a position, lists in `treeMatches()` its matches of more than `length` bytes, and returns twice their number. */
export function enterTree(words: DataView, pos: number, length: number, maxLength: number): number {
  return shared().tree.enter(words, pos, length, maxLength);
}

/** Lengths and distances in turn, each match longer than the one before. */
export const treeMatches = (): Int32Array => shared().tree.matches;

/** Entry `i` is where in this array the matches of position `from + i` start, and entry `i + 1` where they end. */
export const matchCache = (): Int32Array => (packed ??= new Int32Array((1 + MATCHES_PER_POSITION) * MAX_POSITIONS + 1));

/** Enters the positions from `first` to `to` in the tree, and caches the matches of up to 2^19 from `from` on. */
export function cacheMatches(
  words: DataView,
  first: number,
  from: number,
  to: number,
  end: number,
  niceLength: number,
): void {
  shared().fill(words, first, from, to, end, niceLength);
  const { starts, matches } = shared();
  const cache = matchCache();
  const firstMatch = to - from + 1;
  for (let at = 0; at < firstMatch; at++) cache[at] = firstMatch + starts[at] / 2;
  for (let match = 0; 2 * match < starts[to - from]; match++) {
    cache[firstMatch + match] = (matches[2 * match] << CACHED_LENGTH_SHIFT) | matches[2 * match + 1];
  }
}
