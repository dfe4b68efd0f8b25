/** The twin of `src/encode/row-parser.ts`, which explains the search. The two must choose the same matches. */
import { BYTE_GAIN_IN_ROW } from '../src/encode/lazy-parser';
import { ENTERED_FIRST, ENTERED_LAST, NOISE_STEP } from '../src/encode/row-parser';
import { HASH_MULTIPLIER, SECOND_MULTIPLIER, WINDOW } from '../src/simd/layout';
import { ENTERED, SINK } from '../src/simd/words';
import { extendOn, wordAt } from './parser';
import { get, set } from './state';

let table = 0;
let heads = 0;
let tagBits = 0;
let shift = 0;
let prefixLength = 0;
let multiplier = 0;
// These follow from the others. A shift by a variable takes more instructions than a product.
let rowShift = 0;
let rowBytes = 0;
let slotMask = 0;
let tagScale = 0;
let tagMask = 0;

export function useRows(at: i32, entryCount: i32, ofRow: i32, ofTag: i32, ofHash: i32, hashedLength: i32): void {
  table = at;
  heads = at + (entryCount << 2);
  tagBits = ofTag;
  shift = ofHash;
  prefixLength = hashedLength;
  multiplier = hashedLength > 4 ? SECOND_MULTIPLIER : 0;
  rowShift = ofHash + ofTag;
  rowBytes = 4 << ofRow;
  slotMask = (1 << ofRow) - 1;
  tagScale = 1 << ofTag;
  tagMask = tagScale - 1;
}

// @inline
function hashAt(pos: i32): i32 {
  return wordAt(pos) * HASH_MULTIPLIER + i32(load<u8>(pos, WINDOW + 4)) * multiplier;
}

// @inline
function keyOf(pos: i32, hash: i32): i32 {
  return (pos * tagScale) | ((hash >>> shift) & tagMask);
}

// @inline
function enter(from: i32, to: i32, step: i32): void {
  for (let pos = from; pos < to; pos += step) {
    const hash = hashAt(pos);
    const row = hash >>> rowShift;
    const headAt = heads + row;
    const head = (i32(load<u8>(headAt)) - 1) & slotMask;
    store<u8>(headAt, head);
    store<i32>(table + row * rowBytes + (head << 2), keyOf(pos, hash));
  }
}

export function enterRows(from: i32, to: i32): void {
  enter(from, to, 1);
}

export function enterNoise(stop: i32): void {
  enter((get(ENTERED) + NOISE_STEP - 1) & -NOISE_STEP, stop, NOISE_STEP);
  set(ENTERED, stop);
}

/**
 * Loads the rows of these positions into the cache. WebAssembly has no prefetch, but loads that do not wait for each other
 * overlap. The result is stored only so that they are not optimised away.
 */
export function warmRows(from: i32, to: i32): void {
  let sum = 0;
  for (let pos = from; pos < to; pos++) sum ^= load<i32>(table + (hashAt(pos) >>> rowShift) * rowBytes);
  set(SINK, sum);
}

// @inline
function hitsInFour(at: i32, keys: v128, misses: v128): v128 {
  return i32x4.eq(v128.and(i32x4.sub(keys, v128.load(at)), misses), i32x4.splat(0));
}

/** A bit for each of the 16 entries from `at` that has the key's tag and is in reach. */
// @inline
function hitsInSixteen(at: i32, keys: v128, misses: v128): u64 {
  const first = i16x8.narrow_i32x4_s(hitsInFour(at, keys, misses), hitsInFour(at + 16, keys, misses));
  const second = i16x8.narrow_i32x4_s(hitsInFour(at + 32, keys, misses), hitsInFour(at + 48, keys, misses));
  return u64(u32(i8x16.bitmask(i8x16.narrow_i16x8_s(first, second))));
}

/** Returns the match's length in the high half, and its distance in the low one: 0 if none is longer than `length`. */
// @inline
export function findCheaper(pos: i32, length: i32, end: i32, depth: i32, maxDistance: i32): u64 {
  let from = get(ENTERED);
  if (pos - from > ENTERED_FIRST + ENTERED_LAST) {
    enterRows(from, from + ENTERED_FIRST);
    from = pos - ENTERED_LAST;
  }
  enter(from, pos, 1);
  set(ENTERED, pos);

  const rowLength = slotMask + 1;
  const misses = i32x4.splat(~(maxDistance * tagScale));
  const hasRounds = depth > rowLength;
  let best: u64 = 0;
  let bestGain = 0;
  while (pos + length < end) {
    const before = length;
    const anchor = max(pos, pos + length + 1 - prefixLength);
    const hash = hashAt(anchor);
    const key = keyOf(anchor, hash);
    const row = table + (hash >>> rowShift) * rowBytes;
    const head = i32(load<u8>(heads + (hash >>> rowShift)));
    const keys = i32x4.splat(key);
    let hits = hitsInSixteen(row, keys, misses);
    if (rowLength > 16)
      for (let slot = 16; slot < rowLength; slot += 16)
        hits |= hitsInSixteen(row + (slot << 2), keys, misses) << u32(slot);
    if (hits === 0) break;
    const hitCount = i32(popcnt(hits));
    // The slots before the head go to the top, so that the lowest bit is the newest entry.
    hits = rotr(hits, u64(u32(head)));
    // The candidates are counted before the first, so that the loop has one test.
    let left = min(hitCount, depth);
    depth -= left;
    let last = WINDOW + pos + length - 3;
    let lastWord = load<i32>(last);
    do {
      const back = (key - load<i32>(row + (((head + i32(ctz(hits))) & slotMask) << 2))) >> tagBits;
      hits &= hits - 1;
      if (load<i32>(last - back) !== lastWord) continue;
      if (back > pos) continue;
      const found = extendOn(pos, back, end) - pos;
      if (found <= length) continue;
      length = found;
      const gain = found * BYTE_GAIN_IN_ROW + clz(back);
      if (gain > bestGain) {
        bestGain = gain;
        best = (u64(u32(found)) << 32) | u32(back);
      }
      if (pos + length === end) break;
      last = WINDOW + pos + length - 3;
      lastWord = load<i32>(last);
    } while (--left);
    if (!hasRounds || length === before || depth === 0 || hitCount << 2 < rowLength) break;
  }
  return best;
}
