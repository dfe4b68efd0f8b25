/** The twin of `src/encode/hash-parser.ts`, which explains the search. The two must choose the same matches. */
import {
  FAST_SKIP_SHIFT,
  SLOW_SKIP_BASE,
  SLOW_SKIP_SHIFT,
  TAG_BITS,
  TAG_MASK,
  TAG_SHIFT,
} from '../src/encode/hash-parser';
import { HASHED_LENGTH } from '../src/encode/parser';
import { HASH_MULTIPLIER, SECOND_MULTIPLIER } from '../src/simd/layout';
import { ANCHOR, COUNT, POS, REP0, REP1 } from '../src/simd/words';
import { extendBack, extendOn, putSequence, wordAt } from './parser';
import { get, set } from './state';

let shorts = 0;
let longs = 0;
let shortShift = 0;
let longShift = 0;
let shortMultiplier = 0;
let misses = 0;

export function useHashTables(table: i32, ofShorts: i32, ofLongs: i32, multiplier: i32, maxDistance: i32): void {
  shorts = table;
  longs = table + (4 << (32 - ofShorts));
  shortShift = ofShorts;
  longShift = ofLongs;
  shortMultiplier = multiplier;
  misses = ~(maxDistance << TAG_BITS);
}

/** Enters `pos` under `hash`, and returns the gap to the entry before. */
// @inline
function swapEntry(table: i32, shift: i32, pos: i32, hash: i32): i32 {
  const entry = (pos << TAG_BITS) | ((hash >> TAG_SHIFT) & TAG_MASK);
  const slot = table + ((hash >>> shift) << 2);
  const gap = entry - load<i32>(slot);
  store<i32>(slot, entry);
  return gap;
}

// @inline
function putEntry(table: i32, shift: i32, pos: i32, hash: i32): void {
  store<i32>(table + ((hash >>> shift) << 2), (pos << TAG_BITS) | ((hash >> TAG_SHIFT) & TAG_MASK));
}

// @inline
function hashAt(pos: i32, multiplier: i32): i32 {
  return wordAt(pos) * HASH_MULTIPLIER + wordAt(pos + 4) * multiplier;
}

// @inline
function enter(pos: i32, hasTwo: bool): void {
  const mixed = wordAt(pos) * HASH_MULTIPLIER;
  const second = wordAt(pos + 4);
  putEntry(shorts, shortShift, pos, mixed + second * shortMultiplier);
  if (hasTwo) putEntry(longs, longShift, pos, mixed + second * SECOND_MULTIPLIER);
}

export function enterHashed(length: i32): void {
  for (let pos = 0; pos + HASHED_LENGTH <= length; pos++) enter(pos, longShift > 0);
}

// @inline
function putState(pos: i32, anchor: i32, count: i32, rep0: i32, rep1: i32): void {
  set(POS, pos);
  set(ANCHOR, anchor);
  set(COUNT, count);
  set(REP0, rep0);
  set(REP1, rep1);
}

// @inline
function parse(stop: i32, end: i32, hasTwo: bool): void {
  let pos = get(POS);
  let anchor = get(ANCHOR);
  let count = get(COUNT);
  let rep0 = get(REP0);
  let rep1 = get(REP1);
  while (pos < stop) {
    let start: i32;
    let distance: i32;
    // Each test is a branch of its own. For `&&` the compiler makes a value first, which delays the processor's next guess.
    for (;;) {
      const word = wordAt(pos);
      const mixed = word * HASH_MULTIPLIER;
      const second = wordAt(pos + 4);
      const shortGap = swapEntry(shorts, shortShift, pos, mixed + second * shortMultiplier);
      let longGap = hasTwo ? swapEntry(longs, longShift, pos, mixed + second * SECOND_MULTIPLIER) : 0;
      const next = pos + 1;
      start = pos;
      distance = rep1;
      if (pos === anchor) if (wordAt(pos - rep1) === word) break;
      start = next;
      distance = rep0;
      if (wordAt(next - rep0) === wordAt(next)) break;
      start = pos;
      if (hasTwo) {
        distance = longGap >> TAG_BITS;
        if ((longGap & misses) === 0) if (wordAt(pos - distance) === word) break;
      }
      distance = shortGap >> TAG_BITS;
      if ((shortGap & misses) === 0) {
        if (wordAt(pos - distance) === word) {
          if (!hasTwo) break;
          longGap = swapEntry(longs, longShift, next, hashAt(next, SECOND_MULTIPLIER));
          if ((longGap & misses) !== 0) break;
          if (wordAt(next - (longGap >> TAG_BITS)) !== wordAt(next)) break;
          start = next;
          distance = longGap >> TAG_BITS;
          break;
        }
      }
      const run = pos - anchor;
      // A branch, since the next position would otherwise wait for the arithmetic.
      if (run < 1 << FAST_SKIP_SHIFT) pos = next;
      else pos = next + min(run >> FAST_SKIP_SHIFT, SLOW_SKIP_BASE + (run >> SLOW_SKIP_SHIFT));
      if (pos >= stop) return putState(pos, anchor, count, rep0, rep1);
    }

    const matchEnd = extendOn(start + 4, distance, end);
    start = extendBack(start, anchor, distance);
    putSequence(count++, start - anchor, matchEnd - start, distance);
    rep1 = select(rep0, rep1, distance !== rep0);
    rep0 = distance;
    if (matchEnd + HASHED_LENGTH <= end) {
      enter(pos + 2, hasTwo);
      enter(matchEnd - 2, hasTwo);
    }
    pos = anchor = matchEnd;
  }
  putState(pos, anchor, count, rep0, rep1);
}

export function parseOneTable(stop: i32, end: i32): void {
  parse(stop, end, false);
}

export function parseTwoTables(stop: i32, end: i32): void {
  parse(stop, end, true);
}
