/** The twin of `src/encode/lazy-parser.ts`, which explains the choices. The two must choose the same matches. */
import {
  BYTE_GAIN_AFTER_WAIT,
  BYTE_GAIN_OVER_REPEAT,
  LITERAL_COST,
  MAX_GAIN_AFTER_WAIT,
  NOISE_LENGTH,
  OLDER_REPEAT_COST,
  SEQUENCE_COST,
  SKIP_SHIFT,
} from '../src/encode/lazy-parser';
import { HASHED_LENGTH } from '../src/encode/parser';
import { ANCHOR, COUNT, POS, REP0, REP1, REP2 } from '../src/simd/words';
import { extendBack, extendOn, putSequence, wordAt } from './parser';
import { enterNoise, findCheaper, warmRows } from './rows';
import { get, set } from './state';

/** The rows of this many positions are loaded together, once the search is within `WARM_LEAD` of the first. */
const WARM_LENGTH = 128;
const WARM_LEAD = 32;

let depth = 0;
let maxWait = 0;
let niceLength = 0;
let maxDistance = 0;

/** The best match of the last `search`. */
let foundLength = 0;
let foundDistance = 0;
let foundBits = 0;
let foundGain = 0;

export function useLazySearch(candidates: i32, wait: i32, nice: i32, farthest: i32): void {
  depth = candidates;
  maxWait = wait;
  niceLength = nice;
  maxDistance = farthest;
}

// @inline
function weigh(length: i32, distance: i32, offsetBits: i32): void {
  const gain = length * BYTE_GAIN_OVER_REPEAT - offsetBits;
  if (gain > foundGain && length * LITERAL_COST > SEQUENCE_COST + offsetBits) {
    foundGain = gain;
    foundLength = length;
    foundDistance = distance;
    foundBits = offsetBits;
  }
}

// @inline
function tryRepeat(pos: i32, end: i32, back: i32, cost: i32): void {
  if ((wordAt(pos - back) ^ wordAt(pos)) << 8 === 0) weigh(extendOn(pos, back, end) - pos, back, cost);
}

// @inline
function search(pos: i32, end: i32, rival: i32): bool {
  foundLength = foundGain = 0;
  tryRepeat(pos, end, get(REP0), 0);
  tryRepeat(pos, end, get(REP1), OLDER_REPEAT_COST);
  tryRepeat(pos, end, get(REP2), OLDER_REPEAT_COST);
  if (foundLength < niceLength) {
    const match = findCheaper(pos, max(max(3, foundLength), rival - 1), end, depth, maxDistance);
    if (match !== 0) weigh(i32(match >> 32), i32(match), 32 - clz(i32(match)));
  }
  return foundLength > 0;
}

function addMatch(start: i32, length: i32, distance: i32): void {
  putSequence(get(COUNT), start - get(ANCHOR), length, distance);
  set(COUNT, get(COUNT) + 1);
  set(ANCHOR, start + length);
  if (distance === get(REP0)) return;
  if (distance !== get(REP1)) set(REP2, get(REP1));
  set(REP1, get(REP0));
  set(REP0, distance);
}

export function parseLazily(stop: i32, end: i32): void {
  let pos = get(POS);
  let warmed = pos;
  while (pos < stop) {
    if (pos + WARM_LEAD > warmed) {
      const from = max(pos, warmed);
      warmed = from + WARM_LENGTH;
      warmRows(from, min(warmed, end));
    }
    let start = pos;
    if (!search(start, end, 0)) {
      pos += 1 + ((start - get(ANCHOR)) >> SKIP_SHIFT);
      if (start - get(ANCHOR) >= NOISE_LENGTH) {
        enterNoise(min(pos, end - HASHED_LENGTH));
        warmed = pos + WARM_LEAD;
      }
      continue;
    }
    let length = foundLength;
    let distance = foundDistance;
    let offsetBits = foundBits;
    for (let ahead = 1; ahead <= maxWait && length < niceLength && start + ahead + HASHED_LENGTH <= end; ahead++) {
      if (offsetBits + MAX_GAIN_AFTER_WAIT <= ahead * LITERAL_COST) break;
      if (!search(start + ahead, end, length)) continue;
      const laterStart = extendBack(start + ahead, start, foundDistance);
      const gain = min((ahead + foundLength - length) * BYTE_GAIN_AFTER_WAIT, foundBits + MAX_GAIN_AFTER_WAIT);
      if (gain + offsetBits <= (laterStart - start) * LITERAL_COST + foundBits) continue;
      ahead = start + ahead - laterStart;
      start = laterStart;
      length = foundLength + ahead;
      distance = foundDistance;
      offsetBits = foundBits;
    }
    pos = start + length;
    start = extendBack(start, get(ANCHOR), distance);
    addMatch(start, pos - start, distance);
  }
  set(POS, pos);
}
