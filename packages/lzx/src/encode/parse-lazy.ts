/** Levels 1 to 7: greedy and lazy parsing over hash chains, with the repeated offsets tried first. */
import { matchLength as sharedMatchLength } from '@lz/matchfinder';
import { findLongerMatch, findShortMatch, foundDistance } from '@lz/matchfinder/wide';
import { MAX_MATCH, OFFSET_BIAS, REPEATS } from '../format.js';
import { BYTES, LENGTH_SHIFT, OFFSET_MASK, TOKENS, WORDS, useOffset, type Recent } from './tokens.js';

const matchLength = sharedMatchLength;

export interface LazySearch {
  maxDistance: number;
  depth: number;
  lazy: boolean;
  /** The links by three bytes are there. */
  shortMatches: boolean;
}

/** Rough prices in bits, to weigh matches against each other. */
const BYTE_BITS = 5;
const MATCH_BITS = 6;
const LITERAL_LOSS = 2;

const MAX_SHORT_DISTANCE = 4096;
/** A match this long is taken at once. */
const NICE_LENGTH = 96;

/** What a match saves over literals. */
const gainOf = (token: number): number =>
  (token >> LENGTH_SHIFT) * BYTE_BITS - MATCH_BITS - (32 - Math.clz32(token & OFFSET_MASK));

/** The best match at `pos` as a token, or 0. The chains are searched only for one longer than `toBeat`. */
function bestMatch(
  pos: number,
  end: number,
  toBeat: number,
  depth: number,
  recent: Recent,
  search: LazySearch,
): number {
  const maxLength = Math.min(MAX_MATCH, end - pos);
  const pair = WORDS.getUint16(pos);
  let best = 0;
  for (let index = 0; index < REPEATS && maxLength >= 2; index++) {
    const from = pos - recent[index];
    if (from < 0 || WORDS.getUint16(from) !== pair) continue;
    const length = matchLength(WORDS, pos, from, maxLength);
    if (length > best >> LENGTH_SHIFT) best = (length << LENGTH_SHIFT) | index;
  }
  const known = Math.max(3, toBeat, best >> LENGTH_SHIFT);
  let length = findLongerMatch(pos, known, maxLength, search.maxDistance, depth);
  if (length === known)
    length =
      best === 0 && toBeat === 0 && search.shortMatches && maxLength >= 3
        ? findShortMatch(pos, 3, MAX_SHORT_DISTANCE)
        : 0;
  const found = (length << LENGTH_SHIFT) | (foundDistance() + OFFSET_BIAS);
  if (length > 0 && (best === 0 || gainOf(found) > gainOf(best))) best = found;
  return gainOf(best) > -4 ? best : 0;
}

/** Parses the frame `BYTES[pos, end)` into `TOKENS` from `count` on, and returns their new number. */
export function parseLazily(pos: number, end: number, count: number, recent: Recent, search: LazySearch): number {
  while (pos < end) {
    let token = bestMatch(pos, end, 0, search.depth, recent, search);
    while (token !== 0 && search.lazy && token >> LENGTH_SHIFT < NICE_LENGTH) {
      const later = bestMatch(pos + 1, end, (token >> LENGTH_SHIFT) - 1, search.depth >> 1, recent, search);
      if (later === 0 || gainOf(later) <= gainOf(token) + LITERAL_LOSS) break;
      TOKENS[count++] = BYTES[pos++];
      token = later;
    }
    TOKENS[count++] = token || BYTES[pos];
    if (token !== 0) useOffset(recent, token & OFFSET_MASK);
    pos += token >> LENGTH_SHIFT || 1;
  }
  return count;
}
