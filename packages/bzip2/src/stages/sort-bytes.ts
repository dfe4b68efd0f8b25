/**
 * The first level of induced sorting; `sort-names.ts` explains the method. It has loops of its own because it takes most
 * of the time: the text stays in bytes, which fit the cache.
 */
import { scratch } from '@lz/core/internal';
import { BLOCK } from '../memory.js';
import { SKIP, gatherMarked, noteLengths, orderLms } from './sort-names.js';

/** Bucket b is from `bounds[b]` to `bounds[b + 1]`; the passes move a copy. */
const BUCKETS = /* @__PURE__ */ scratch(() => ({ bounds: new Int32Array(256 + 1), moving: new Int32Array(256) }));

/** Lists the LMS positions from the last to the first, counts the bytes, and returns how many positions there are. */
function listLms(length: number, list: number): number {
  const { text, work } = BLOCK;
  const counts = BUCKETS.bounds;
  let count = 0;
  // The last suffix is L-type, as if a smaller byte followed.
  for (let pos = length | 0, next = -1, nextIsS = 0; pos >= 1; pos = (pos - 1) | 0) {
    const byte = text[pos];
    const isS = (byte - next - nextIsS) >>> 31;
    counts[byte + 1]++;
    work[(list + count) | 0] = pos;
    count = (count + (nextIsS & ~isS)) | 0;
    nextIsS = isS;
    next = byte;
  }
  return count;
}

function placeUnsortedLms(list: number, count: number): void {
  const { text, work } = BLOCK;
  const ends = BUCKETS.moving;
  for (let at = (list + count - 1) | 0; at >= list; at = (at - 1) | 0)
    work[--ends[text[(work[at] + 1) | 0]]] = work[at];
}

function placeSortedLms(count: number): void {
  const { text, work } = BLOCK;
  const ends = BUCKETS.moving;
  for (let row = (count - 1) | 0; row >= 0; row = (row - 1) | 0) {
    const suffix = work[row];
    work[row] = 0;
    work[--ends[text[(suffix + 1) | 0]]] = entryOf(suffix, text[suffix]);
  }
}

/** Used suffixes are erased. */
function induceSubstringsL(length: number): void {
  const { text, work } = BLOCK;
  const starts = BUCKETS.moving;
  for (let row = 0; row < length; row = (row + 1) | 0) {
    const suffix = work[row];
    work[row] = (suffix ^ SKIP) & (suffix >> 31);
    if (suffix <= 0) continue;
    const pos = (suffix - 1) | 0;
    const byte = text[suffix];
    work[starts[byte]++] = pos | ((text[pos] - byte) & SKIP);
  }
}

/** The LMS suffixes stay marked. */
function induceSubstringsS(length: number): void {
  const { text, work } = BLOCK;
  const ends = BUCKETS.moving;
  for (let row = (length - 1) | 0; row >= 0; row = (row - 1) | 0) {
    const suffix = work[row];
    if (suffix <= 0) continue;
    const pos = (suffix - 1) | 0;
    const byte = text[suffix];
    work[--ends[byte]] = pos | ((byte - text[pos]) & SKIP);
  }
}

/** In the last passes an entry also carries the byte before its suffix, which then needs no other trip to the text. */
const entryOf = (suffix: number, before: number): number => (suffix << 8) | before;

function induceL(length: number): void {
  const { text, work } = BLOCK;
  const starts = BUCKETS.moving;
  for (let row = 0; row < length; row = (row + 1) | 0) {
    const entry = work[row];
    work[row] = entry ^ SKIP;
    if (entry < 256) continue;
    const pos = ((entry >> 8) - 1) | 0;
    const before = text[pos];
    work[starts[entry & 255]++] = entryOf(pos, before) | ((before - (entry & 255)) & SKIP);
  }
}

function induceS(length: number): void {
  const { text, work } = BLOCK;
  const ends = BUCKETS.moving;
  for (let row = (length - 1) | 0; row >= 0; row = (row - 1) | 0) {
    const entry = work[row];
    if (entry < 256) continue;
    const pos = ((entry >> 8) - 1) | 0;
    const before = text[pos];
    work[--ends[entry & 255]] = entryOf(pos, before) | (((entry & 255) - before) & SKIP);
  }
}

function nameSubstrings(count: number): number {
  const { text, work } = BLOCK;
  let names = 0;
  for (let row = 0, previous = 0, previousLength = -1; row < count; row = (row + 1) | 0) {
    const pos = (work[row] + 1) | 0;
    const slot = (count + (work[row] >> 1)) | 0;
    const length = work[slot];
    let same = 0;
    if (length === previousLength) {
      while (same < length && text[(pos + same) | 0] === text[(previous + same) | 0]) same = (same + 1) | 0;
    }
    if (same !== length || length === 0) names = (names + 1) | 0;
    work[slot] = (names - 1) | 0;
    previous = pos;
    previousLength = length;
  }
  return names;
}

const moveToStarts = (): void => BUCKETS.moving.set(BUCKETS.bounds.subarray(0, 256));
const moveToEnds = (): void => BUCKETS.moving.set(BUCKETS.bounds.subarray(1));

/**
 * Sorts the suffixes of `text[1, length]` into `work[0, length)`. An entry has the byte before its suffix in its low
 * byte, the suffix (from 0) above that, and maybe `SKIP`.
 */
export function sortSuffixes(length: number): void {
  const { text, work } = BLOCK;
  const { bounds, moving } = BUCKETS;
  const list = length + 1;
  bounds.fill(0);
  const count = listLms(length, list);
  for (let byte = 0; byte < 256; byte++) bounds[byte + 1] += bounds[byte];
  // The empty suffix comes before all, and places the last one.
  const lastMark = (text[length - 1] - text[length]) & SKIP;

  work.fill(0, 0, length);
  moveToEnds();
  placeUnsortedLms(list, count);
  moveToStarts();
  work[moving[text[length]]++] = (length - 1) | lastMark;
  induceSubstringsL(length);
  moveToEnds();
  induceSubstringsS(length);

  gatherMarked(length);
  noteLengths(list, count, count);
  orderLms(length, list, count, nameSubstrings(count));

  work.fill(0, count, length);
  moveToEnds();
  placeSortedLms(count);
  moveToStarts();
  work[moving[text[length]]++] = entryOf(length - 1, text[length - 1]) | lastMark;
  induceL(length);
  moveToEnds();
  induceS(length);
}

/** The bytes that occur in the text last sorted, in order. */
export function bytesInUse(): number[] {
  const { bounds } = BUCKETS;
  const used: number[] = [];
  for (let byte = 0; byte < 256; byte++) if (bounds[byte + 1] > bounds[byte]) used.push(byte);
  return used;
}
