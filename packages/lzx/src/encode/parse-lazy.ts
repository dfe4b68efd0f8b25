/** Levels 1 to 7: greedy and lazy parsing over hash chains, with the repeated offsets tried first. */
import { viewOf } from '@lz/core/internal';
import { matchLength } from '@lz/matchfinder/internal';
import { MAX_MATCH, MIN_MATCH, OFFSET_BIAS, REPEATS } from '../format.js';
import { LENGTH_SHIFT, OFFSET_MASK, useOffset, type Recent } from './tokens.js';
import type { Workspace } from './workspace.js';

export interface LazySearch {
  /** Its chain by four bytes is linked. */
  workspace: Workspace;
  maxDistance: number;
  depth: number;
  lazy: boolean;
  /** Matches of three bytes are looked for. */
  shortMatches: boolean;
}

/** Rough prices in bits, to weigh matches against each other. */
const BYTE_BITS = 5;
const MATCH_BITS = 6;
const LITERAL_LOSS = 2;

/** Further than this, three literals are cheaper than a match of three bytes. Those of text are cheaper than others. */
const MAX_SHORT_DISTANCE = 4096;
const MAX_SHORT_DISTANCE_IN_TEXT = 512;
/** A match this long is taken at once. */
const NICE_LENGTH = 96;

/**
 * As in LZ4, the step grows by one with every 2^7 searches in a row that find nothing. In noise each search misses the
 * cache several times, and the more so the fuller the window is.
 */
const PATIENCE_BITS = 7;

/** What a match saves over literals. */
const gainOf = (token: number): number =>
  (token >> LENGTH_SHIFT) * BYTE_BITS - MATCH_BITS - (32 - Math.clz32(token & OFFSET_MASK));

/** Whether a word's first three bytes are ASCII, from the line feed on. */
const startsAsText = (word: number): boolean => ((word | (word - 0x0a0a0a)) & 0x808080) === 0;

/** In a table even a repeat of two bytes costs less than the literal that waiting would put in its place. */
const isWorthWaiting = (token: number): boolean =>
  (token & OFFSET_MASK) >= REPEATS && token >> LENGTH_SHIFT < NICE_LENGTH;

/** The longest match at a repeated offset, as a token; or 0. */
function longestRepeat(words: DataView, pos: number, maxLength: number, recent: Recent): number {
  let best = 0;
  for (let index = 0; index < REPEATS; index++) {
    const length = pos >= recent[index] ? matchLength(words, pos, pos - recent[index], maxLength) : 0;
    if (length >= MIN_MATCH && length > best >> LENGTH_SHIFT) best = (length << LENGTH_SHIFT) | index;
  }
  return best;
}

/**
 * The best match at `pos` as a token, or 0.
 * The chains are searched only for one longer than `toBeat`, and that by three bytes starts at `shortStart`.
 */
function bestMatch(
  pos: number,
  end: number,
  toBeat: number,
  depth: number,
  recent: Recent,
  search: LazySearch,
  shortStart: number,
): number {
  const { words, chain, shortChain } = search.workspace;
  const maxLength = Math.min(MAX_MATCH, end - pos);
  const pair = words.getUint16(pos, true);
  // Most places repeat nothing. One test for all three offsets finds that out, and lets their loads overlap.
  const mayRepeat =
    words.getUint16(Math.max(0, pos - recent[0]), true) === pair ||
    words.getUint16(Math.max(0, pos - recent[1]), true) === pair ||
    words.getUint16(Math.max(0, pos - recent[2]), true) === pair;
  let best = mayRepeat ? longestRepeat(words, pos, maxLength, recent) : 0;
  const known = Math.max(3, toBeat, best >> LENGTH_SHIFT);
  const longer = chain.findLonger(pos, known, maxLength, search.maxDistance, depth);
  if (longer > known) {
    const found = (longer << LENGTH_SHIFT) | (chain.distance + OFFSET_BIAS);
    if (best === 0 || gainOf(found) > gainOf(best)) best = found;
  } else if (best === 0 && toBeat === 0 && search.shortMatches && maxLength >= 3) {
    const isFound = shortChain.findPrefix(pos - shortStart, 3, MAX_SHORT_DISTANCE) !== 0;
    if (isFound && (shortChain.distance <= MAX_SHORT_DISTANCE_IN_TEXT || !startsAsText(words.getInt32(pos, true))))
      best = (3 << LENGTH_SHIFT) | (shortChain.distance + OFFSET_BIAS);
  }
  return gainOf(best) > -4 ? best : 0;
}

/** Parses the frame from `pos` to `end` into the tokens from `count` on, and returns their new number. */
export function parseLazily(pos: number, end: number, count: number, recent: Recent, search: LazySearch): number {
  const { bytes, tokens, shortChain } = search.workspace;
  const shortStart = Math.max(0, pos - MAX_SHORT_DISTANCE);
  if (search.shortMatches)
    shortChain.link(viewOf(bytes.subarray(shortStart)), end - shortStart, MAX_SHORT_DISTANCE, 3, 3);
  for (let misses = 0; pos < end;) {
    let token = bestMatch(pos, end, 0, search.depth, recent, search, shortStart);
    if (token === 0) {
      const stop = Math.min(end, pos + 1 + (misses++ >> PATIENCE_BITS));
      while (pos < stop) tokens[count++] = bytes[pos++];
      continue;
    }
    misses = 0;
    while (search.lazy && isWorthWaiting(token)) {
      const later = bestMatch(pos + 1, end, (token >> LENGTH_SHIFT) - 1, search.depth >> 1, recent, search, shortStart);
      if (later === 0 || gainOf(later) <= gainOf(token) + LITERAL_LOSS) break;
      tokens[count++] = bytes[pos++];
      token = later;
    }
    tokens[count++] = token;
    useOffset(recent, token & OFFSET_MASK);
    pos += token >> LENGTH_SHIFT;
  }
  return count;
}
