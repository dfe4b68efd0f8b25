/** All matches of a stretch, found once with the tree, for parsers that go over it several times. */
import { MATCHES, enterTree } from './binary-tree.js';

const MAX_POSITIONS = 1 << 19;
/** Of a position with more, the longest are kept. */
const MATCHES_PER_POSITION = 12;

/** A match is its length shifted left by this, and its distance. */
export const CACHED_LENGTH_SHIFT = 21;

/**
 * Entry `i` is where in this array the matches of position `from + i` start, and entry `i + 1` where they end. Each is
 * longer and further than the one before.
 */
const CACHE = /* @__PURE__ */ new Int32Array((1 + MATCHES_PER_POSITION) * MAX_POSITIONS + 1);

export const matchCache = (): Int32Array => CACHE;

/**
 * Enters the positions from `first` to `to` in the tree, and caches the matches of those from `from` on, up to 2^19 of
 * them. Inside a match of `niceLength` there are none, which keeps a parse of redundant data quick.
 */
export function cacheMatches(
  words: DataView,
  first: number,
  from: number,
  to: number,
  end: number,
  niceLength: number,
): void {
  let filled = (CACHE[0] = to - from + 1);
  for (let pos = first, skipUntil = from; pos < to; pos++) {
    const count =
      end - pos < 3 ? 0 : enterTree(words, pos, pos < skipUntil ? niceLength : 2, Math.min(niceLength, end - pos));
    for (let at = Math.max(0, count - 2 * MATCHES_PER_POSITION); at < count; at += 2) {
      CACHE[filled++] = (MATCHES[at] << CACHED_LENGTH_SHIFT) | MATCHES[at + 1];
      if (MATCHES[at] === niceLength) skipUntil = pos + niceLength;
    }
    if (pos >= from) CACHE[pos - from + 1] = filled;
  }
}
