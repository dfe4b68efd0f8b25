/** BGZF: gzip in small members, each of which has its own length in the extra field. (SAM specification §4.1) */
import { LzError } from '@lz/core/internal';
import { FIXED_HEADER_LENGTH, FLAG_EXTRA, GZIP_MAGIC, TRAILER_LENGTH } from './gzip-format.js';

const FLAGS_AT = 3;
const EXTRA_AT = 12;

/** "BC", and the length of its value. */
export const BGZF_FIELD = [0x42, 0x43, 2, 0];

/** Where the value of that field is among the subfields in `bytes[start, end)`, or -1. */
export function findBgzfField(bytes: Uint8Array, start: number, end: number): number {
  for (let at = start; at + BGZF_FIELD.length + 2 <= end; at += 4 + (bytes[at + 2] | (bytes[at + 3] << 8)))
    if (BGZF_FIELD.every((byte, index) => bytes[at + index] === byte)) return at + BGZF_FIELD.length;
  return -1;
}

/** §4.1.2: an empty block ends a file. Since any cut between members leaves valid gzip, nothing else shows one. */
export const missingEndBlock = (offset: number): LzError =>
  new LzError('LZ_TRUNCATED', 'the BGZF file lacks its end block, so it may be truncated', offset, {
    option: 'requireEnd',
  });

/** §4.1: no block is longer than this, and none holds more data. */
export const MAX_BLOCK_LENGTH = 1 << 16;

/** What writers put in a full block: it stays within `MAX_BLOCK_LENGTH` even when it is stored. */
export const FULL_BLOCK_DATA = 0xff00;

/** Results of `blockLengthAt` that are no length. */
export const CUT_SHORT = 0;
export const NO_BLOCK = -1;

/** The length of the block at `pos`, if all of it lies before `end`. Its field may stand among others. */
export function blockLengthAt(bytes: Uint8Array, pos: number, end: number): number {
  const uint16 = (at: number): number => bytes[pos + at] | (bytes[pos + at + 1] << 8);
  if (GZIP_MAGIC.some((byte, at) => pos + at < end && bytes[pos + at] !== byte)) return NO_BLOCK;
  if (pos + EXTRA_AT > end) return CUT_SHORT;
  if (!(bytes[pos + FLAGS_AT] & FLAG_EXTRA)) return NO_BLOCK;
  const extraEnd = EXTRA_AT + uint16(FIXED_HEADER_LENGTH);
  if (extraEnd > MAX_BLOCK_LENGTH) return NO_BLOCK;
  if (pos + extraEnd > end) return CUT_SHORT;
  const valueAt = findBgzfField(bytes, pos + EXTRA_AT, pos + extraEnd);
  const length = valueAt < 0 ? 0 : uint16(valueAt - pos) + 1;
  if (length < extraEnd + TRAILER_LENGTH) return NO_BLOCK;
  if (pos + length > end) return CUT_SHORT;
  return dataLengthBefore(bytes, pos + length) > MAX_BLOCK_LENGTH ? NO_BLOCK : length;
}

/** How much data the block that ends at `end` claims to hold. */
export const dataLengthBefore = (bytes: Uint8Array, end: number): number =>
  (bytes[end - 4] | (bytes[end - 3] << 8) | (bytes[end - 2] << 16) | (bytes[end - 1] << 24)) >>> 0;
