/** Lists the matches of a segment for levels 10 to 12 from hash chains, so that its history need not enter a tree. */
import { WINDOW, matchLength, type MatchCache } from '@lz/matchfinder/internal';
import { MIN_MATCH } from '../format.js';
import type { Plan } from './plan.js';

/** A chain is not sorted as a tree is, so a search needs more candidates to find the same matches. */
const DEPTH_PER_PASS = 128;

/** How many candidates a search for three bytes tries. All but the last are hash collisions. */
const SHORT_DEPTH = 4;

/**
 * Lists in `found` the nearest match of each length at `pos`, as a tree does: lengths and distances in turn. As in
 * `parseChains`, the search follows the chain of the four bytes that a longer match must end in.
 * @returns Twice their number.
 */
function listMatches(found: Int32Array, pos: number, maxLength: number, reach: number, depth: number): number {
  const { words, links, shortLinks } = WINDOW;
  const word = words.getInt32(pos, true);
  let length = MIN_MATCH;
  let count = 0;
  let back = shortLinks[pos];
  for (let tries = SHORT_DEPTH; back <= reach && tries > 0; tries = (tries - 1) | 0) {
    if ((words.getInt32((pos - back) | 0, true) ^ word) << 8 === 0) {
      found[count++] = length = matchLength(words, pos, (pos - back) | 0, maxLength);
      found[count++] = back;
      break;
    }
    back = (back + shortLinks[(pos - back) | 0]) | 0;
  }
  improve: while (length < maxLength) {
    const anchor = (pos + length - 3) | 0;
    const anchorWord = words.getInt32(anchor, true);
    for (back = links[anchor]; back <= reach && depth > 0; back = (back + links[(anchor - back) | 0]) | 0) {
      depth = (depth - 1) | 0;
      if (words.getInt32((pos - back) | 0, true) !== word) continue;
      const same = matchLength(words, pos, (pos - back) | 0, maxLength);
      if (same <= length) continue;
      found[count++] = length = same;
      found[count++] = back;
      // Inside a run the new chain is the same one, and starting it again would take quadratic time.
      if (length === maxLength || words.getInt32((pos + length - 3) | 0, true) !== anchorWord) continue improve;
    }
    break;
  }
  return count;
}

/** Does what `MatchCache.fill` does, for the segment from `start` to `end` in `WINDOW`. It needs the links by three and four bytes. */
export function fillFromChains(cache: MatchCache, start: number, end: number, plan: Plan): void {
  const { maxDistance, niceLength, passes } = plan;
  const found = cache.tree.matches;
  cache.begin(end - start);
  for (let pos = start, skipUntil = start; pos < end; pos++) {
    const maxLength = Math.min(niceLength, end - pos);
    const isSkipped = pos < skipUntil || maxLength < MIN_MATCH;
    const reach = Math.min(maxDistance, pos);
    const count = isSkipped ? 0 : listMatches(found, pos, maxLength, reach, DEPTH_PER_PASS * passes);
    cache.keep(pos - start, count);
    if (count > 0 && found[count - 2] === niceLength) skipUntil = pos + niceLength;
  }
}
