/** Finds the marks of blocks and stream ends at any bit offset. Data can hold them by chance, so they are only candidates. */
import { lookup } from '@lz/core/internal';
import { BLOCK_MARK_HIGH, BLOCK_MARK_LOW, END_MARK_HIGH, END_MARK_LOW } from '../format.js';

/** How many bytes a mark can touch. */
export const MARK_SPAN = 7;

/** By the second and third byte that a mark touches: a bit for each offset in the first at which it could start. */
const SUSPECTS = /* @__PURE__ */ lookup(() => {
  const filter = new Uint8Array(1 << 16);
  for (let offset = 0; offset < 8; offset++) {
    for (const high of [BLOCK_MARK_HIGH, END_MARK_HIGH]) filter[(high >> offset) & 0xffff] |= 1 << offset;
  }
  return { filter };
});

function read24(bytes: Uint8Array, bit: number): number {
  const at = bit >> 3;
  return (((bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3]) << (bit & 7)) >>> 8;
}

export function markAt(bytes: Uint8Array, bit: number): 'block' | 'end' | undefined {
  const [high, low] = [read24(bytes, bit), read24(bytes, bit + 24)];
  if (high === BLOCK_MARK_HIGH && low === BLOCK_MARK_LOW) return 'block';
  return high === END_MARK_HIGH && low === END_MARK_LOW ? 'end' : undefined;
}

function skipToSuspect(bytes: Uint8Array, pos: number, stop: number): number {
  const { filter } = SUSPECTS;
  while (pos < stop && filter[(bytes[pos + 1] << 8) | bytes[pos + 2]] === 0) pos++;
  return pos;
}

/** The bit position of the first mark that starts at or after `fromBit`, in a byte with `MARK_SPAN` before `end`; or -1. */
export function findMark(bytes: Uint8Array, fromBit: number, end: number): number {
  const stop = end - MARK_SPAN + 1;
  for (let pos = fromBit >> 3; (pos = skipToSuspect(bytes, pos, stop)) < stop; pos++) {
    for (let bit = Math.max(fromBit, pos * 8); bit < pos * 8 + 8; bit++) if (markAt(bytes, bit)) return bit;
  }
  return -1;
}
