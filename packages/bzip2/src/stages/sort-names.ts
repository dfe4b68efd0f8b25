/**
 * The deeper levels of induced sorting (SA-IS: Nong, Zhang and Chan, 2009), on texts of integers.
 *
 * A suffix is S-type if it is smaller than the next one, otherwise L-type; an LMS suffix is an S after an L. Once the
 * LMS suffixes are in order, one pass to the right places all L suffixes and one to the left all S suffixes. The same
 * two passes on unordered LMS suffixes sort the substrings between them, whose names make a text of at most half the
 * length for the next level. All arguments are offsets in `BLOCK.work`.
 *
 * Each loop is a function with nothing after it, so that code compiled during its first call is not thrown away.
 */
import { BLOCK } from '../memory.js';

/**
 * Marks a suffix whose left neighbour the present pass must not place. Suffix 0 has no neighbour, and looks like an
 * empty slot, which does no harm.
 */
export const SKIP = 1 << 31;

/** Lists the LMS positions from the last to the first, and returns how many there are. */
function listLms(text: number, length: number, list: number): number {
  const { work } = BLOCK;
  let count = 0;
  let next = work[text + length - 1];
  for (let pos = (length - 2) | 0, nextIsS = 0; pos >= 0; pos = (pos - 1) | 0) {
    const name = work[(text + pos) | 0];
    const isS = (name - next - nextIsS) >>> 31;
    work[(list + count) | 0] = (pos + 1) | 0;
    count = (count + (nextIsS & ~isS)) | 0;
    nextIsS = isS;
    next = name;
  }
  return count;
}

function countNames(text: number, length: number, counts: number): void {
  const { work } = BLOCK;
  for (let pos = 0; pos < length; pos = (pos + 1) | 0) work[(counts + work[(text + pos) | 0]) | 0]++;
}

function accumulate(from: number, to: number): void {
  const { work } = BLOCK;
  for (let at = from | 0, sum = 0; at < to; at = (at + 1) | 0) work[at] = sum = (sum + work[at]) | 0;
}

/** Puts the LMS suffixes in `work[from, from + count)` at the ends of their buckets, the last one first. */
function placeLms(text: number, from: number, count: number, ends: number, erase: boolean): void {
  const { work } = BLOCK;
  for (let at = (from + count - 1) | 0; at >= from; at = (at - 1) | 0) {
    const suffix = work[at];
    if (erase) work[at] = 0;
    work[--work[(ends + work[(text + suffix) | 0]) | 0]] = suffix;
  }
}

/** With `keep` 0, used suffixes are erased; with -1 they stay, marked for the next pass to skip. */
function induceL(text: number, length: number, starts: number, keep: number): void {
  const { work } = BLOCK;
  // The empty suffix comes before all, and places the last one.
  for (let row = -1, suffix = length | 0; row < length; suffix = work[(row = (row + 1) | 0)]) {
    if (row >= 0) work[row] = (suffix ^ SKIP) & (keep | (suffix >> 31));
    if (suffix <= 0) continue;
    const pos = (suffix - 1) | 0;
    const name = work[(text + pos) | 0];
    work[work[(starts + name) | 0]++] = pos | ((work[(text + pos - 1) | 0] - name) & SKIP);
  }
}

/** With `keep` 0, the LMS suffixes stay marked; with -1 all marks go. */
function induceS(text: number, length: number, ends: number, keep: number): void {
  const { work } = BLOCK;
  const mask = ~(keep & SKIP);
  for (let row = (length - 1) | 0; row >= 0; row = (row - 1) | 0) {
    const suffix = work[row];
    work[row] = suffix & mask;
    if (suffix <= 0) continue;
    const pos = (suffix - 1) | 0;
    const name = work[(text + pos) | 0];
    work[--work[(ends + name) | 0]] = pos | ((name - work[(text + pos - 1) | 0]) & SKIP);
  }
}

/** Moves the marked suffixes, but for suffix 0, to the front. */
export function gatherMarked(length: number): void {
  const { work } = BLOCK;
  for (let row = 0, count = 0; row < length; row = (row + 1) | 0) {
    const suffix = work[row];
    work[count] = suffix & ~SKIP;
    count = (count + ((suffix & (suffix - 1)) >>> 31)) | 0;
  }
}

/**
 * Notes the length of each LMS substring, with the first name of the next, at `slots` plus half its position. The last
 * one, which ends with the text, gets 0, since it equals no other.
 */
export function noteLengths(list: number, count: number, slots: number): void {
  const { work } = BLOCK;
  for (let index = 0, next = work[list] - 1; index < count; index = (index + 1) | 0) {
    const pos = work[(list + index) | 0];
    work[(slots + (pos >> 1)) | 0] = (next - pos + 1) | 0;
    next = pos;
  }
}

/** Replaces the noted lengths with names in sorted order, and returns how many names there are. */
function nameSubstrings(text: number, count: number): number {
  const { work } = BLOCK;
  let names = 0;
  for (let row = 0, previous = 0, previousLength = -1; row < count; row = (row + 1) | 0) {
    const pos = (text + work[row]) | 0;
    const slot = (count + (work[row] >> 1)) | 0;
    const length = work[slot];
    let same = 0;
    if (length === previousLength) {
      while (same < length && work[(pos + same) | 0] === work[(previous + same) | 0]) same = (same + 1) | 0;
    }
    if (same !== length || length === 0) names = (names + 1) | 0;
    work[slot] = (names - 1) | 0;
    previous = pos;
    previousLength = length;
  }
  return names;
}

/** Writes the names in text order, to end at `end`. No name is overwritten before it is read. */
function packNames(list: number, count: number, end: number): void {
  const { work } = BLOCK;
  for (let index = 0; index < count; index = (index + 1) | 0) {
    work[(end - 1 - index) | 0] = work[(count + (work[(list + index) | 0] >> 1)) | 0];
  }
}

function ranksToPositions(list: number, count: number): void {
  const { work } = BLOCK;
  const last = (list + count - 1) | 0;
  for (let row = 0; row < count; row = (row + 1) | 0) work[row] = work[(last - work[row]) | 0];
}

/** Turns the `count` LMS suffixes at the front, sorted by their named substrings, into their final order. */
export function orderLms(length: number, list: number, count: number, names: number): void {
  if (names === count) return;
  packNames(list, count, length);
  sortNames(length - count, count, names, list + count);
  ranksToPositions(list, count);
}

/** Sorts the suffixes of `work[text, text + length)`, names below `alphabet`, into `work[0, length)`. */
function sortNames(text: number, length: number, alphabet: number, list: number): void {
  const { work } = BLOCK;
  const count = listLms(text, length, list);
  // Bucket b is from bounds[b] to bounds[b + 1]; the passes move a copy.
  const bounds = list + count;
  const moving = bounds + alphabet + 1;
  const findBounds = (): void => {
    work.fill(0, bounds, moving);
    countNames(text, length, bounds + 1);
    accumulate(bounds, moving);
  };
  const induce = (from: number, keep: number): void => {
    work.copyWithin(moving, bounds + 1, moving);
    placeLms(text, from, count, moving, from === 0);
    work.copyWithin(moving, bounds, moving - 1);
    induceL(text, length, moving, keep);
    work.copyWithin(moving, bounds + 1, moving);
    induceS(text, length, moving, keep);
  };

  findBounds();
  work.fill(0, 0, length);
  induce(list, 0);
  gatherMarked(length);
  noteLengths(list, count, count);
  const names = nameSubstrings(text, count);
  orderLms(length, list, count, names);
  if (names < count) findBounds();
  work.fill(0, count, length);
  induce(0, -1);
}
