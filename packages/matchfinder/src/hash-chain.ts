/** Hash chains over the wide window, built ahead of the search, and the search for the longest match. */
import { matchLength } from './match-length.js';
import { OUT_OF_REACH, WIDE_CAPACITY, WIDE_HEADS, WIDE_WORDS, hashOf, newEpoch } from './wide-window.js';

/** A row for each prefix length, four bytes first: the distance to the last position whose prefix hashes alike. */
const WIDE_LINKS = /* @__PURE__ */ new Int32Array(4 * WIDE_CAPACITY);

/** Where the links by a prefix of this length start. */
const linkRow = (prefixLength: number): number => Math.imul(4 - prefixLength, WIDE_CAPACITY);

const POSITIONS_PER_CALL = 2048;

function linkStretch(from: number, to: number, row: number, multiplier: number, shift: number, epoch: number): void {
  const words = WIDE_WORDS;
  const heads = WIDE_HEADS;
  const links = WIDE_LINKS;
  for (let pos = from | 0; pos < to; pos = (pos + 1) | 0) {
    const hash = Math.imul(words.getInt32(pos, true), multiplier) >>> shift;
    const stamp = (pos + epoch) | 0;
    links[(row + pos) | 0] = (stamp - heads[hash]) | 0;
    heads[hash] = stamp;
  }
}

/** Links the first `length` positions of the wide window by their first one to four bytes. */
export function linkWide(length: number, prefixLength: number, maxDistance: number): void {
  const { multiplier, shift } = hashOf(prefixLength, maxDistance);
  const row = linkRow(prefixLength);
  const epoch = newEpoch(length);
  const stop = Math.max(0, length - prefixLength + 1);
  for (let pos = 0; pos < stop; pos += POSITIONS_PER_CALL) {
    linkStretch(pos, Math.min(stop, pos + POSITIONS_PER_CALL), row, multiplier, shift, epoch);
  }
  for (let pos = stop; pos < length; pos++) WIDE_LINKS[row + pos] = OUT_OF_REACH;
}

const FOUND = /* @__PURE__ */ new Int32Array(1);

/** The distance of the match that the last search returned. */
export const foundDistance = (): number => FOUND[0];

/** Looks for the nearest match of `prefixLength` bytes, by the links for that length. Returns the length, or 0. */
export const findShortMatch = (pos: number, prefixLength: number, maxDistance: number): number => {
  const words = WIDE_WORDS;
  const links = WIDE_LINKS;
  const at = (linkRow(prefixLength) + pos) | 0;
  const word = words.getInt32(pos, true);
  const unused = (32 - (prefixLength << 3)) | 0;
  // Only collisions make this go round, and data made to collide must not make it slow.
  for (let back = links[at], tries = 64; back <= maxDistance && tries > 0; back = (back + links[(at - back) | 0]) | 0) {
    if ((words.getInt32((pos - back) | 0, true) ^ word) << unused === 0) {
      FOUND[0] = back;
      return prefixLength;
    }
    tries = (tries - 1) | 0;
  }
  return 0;
};

/**
 * The length of the longest match at `pos`, the nearest on a tie, if that is more than `length` (3 or more); otherwise
 * `length`. It needs the links by four bytes, and tries at most `depth` candidates.
 *
 * A longer match must hold the last three bytes of the best so far and the one after, so the search follows the chain of
 * those, and passes over all candidates that are merely as good.
 */
export function findLongerMatch(
  pos: number,
  length: number,
  maxLength: number,
  maxDistance: number,
  depth: number,
): number {
  const words = WIDE_WORDS;
  const links = WIDE_LINKS;
  const reach = Math.min(maxDistance, pos) | 0;
  const word = words.getInt32(pos, true);
  improve: while (length < maxLength) {
    const anchor = (pos + length - 3) | 0;
    for (let back = links[anchor]; back <= reach && depth > 0; back = (back + links[(anchor - back) | 0]) | 0) {
      depth = (depth - 1) | 0;
      if (words.getInt32((pos - back) | 0, true) !== word) continue;
      const found = matchLength(words, pos, (pos - back) | 0, maxLength);
      if (found > length) {
        length = found;
        FOUND[0] = back;
        // Inside a run the new chain is the same one, and starting it again would take quadratic time.
        if (length === maxLength || words.getInt32((pos + length - 3) | 0, true) !== words.getInt32(anchor, true))
          continue improve;
      }
    }
    break;
  }
  return length;
}

/** The longest match at `pos` of at least `minLength` bytes, or 0. It needs the links by `minLength` to four bytes. */
export function findLongestMatch(
  pos: number,
  minLength: number,
  maxLength: number,
  maxDistance: number,
  depth: number,
): number {
  const length = findLongerMatch(pos, 3, maxLength, maxDistance, depth);
  if (length > 3) return length < minLength ? 0 : length;
  for (let short = Math.min(3, maxLength); short >= minLength; short--) {
    if (findShortMatch(pos, short, maxDistance) !== 0) return short;
  }
  return 0;
}
