/** The decoder's hot loop. It reads a copy of the input whose words are swapped, so that the bits are simply MSB first. */
import { lookup, scratch, viewOf } from '@lz/core/internal';
import { decodeLongCode } from '@lz/huffman/internal';
import { copyMatch } from '@lz/matchfinder/internal';
import { LITERALS, LONG_HEADER, MAX_SLOTS, MIN_MATCH, OFFSET_BIAS, REPEATS, baseOf, extraBitsOf } from '../format.js';
import {
  ALIGNED_ROOT_BITS,
  ALIGNED_TABLE,
  LENGTH_ROOT_BITS,
  LENGTH_TABLE,
  MAIN_ROOT_BITS,
  TABLES_LENGTH,
} from './trees.js';

/** Longer than any block's header. */
export const STAGE_LENGTH = 4096;
const STAGE_SLACK = 16;

export const LOOP = /* @__PURE__ */ scratch(() => {
  const staged = new Uint8Array(STAGE_LENGTH + STAGE_SLACK);
  return {
    staged,
    stagedBits: viewOf(staged),
    /** A copy of the present block's. */
    tables: new Int32Array(TABLES_LENGTH),
    /** Where the loop is, between its calls. */
    cursor: new Int32Array(RECENT + REPEATS),
  };
});

/** Each slot's base distance, with its number of extra bits in the five bits below. */
const OFFSETS = /* @__PURE__ */ lookup(() => ({
  slots: new Int32Array(MAX_SLOTS).map((_, slot) => ((baseOf(slot) - OFFSET_BIAS) << 5) | extraBitsOf(slot)),
}));

export const POSITION = 0;
export const OUT = 1;
/** The three repeated offsets follow. */
export const RECENT = 2;

export const REACHED_STOP = 0;
export const NEEDS_INPUT = 1;
export const BAD_CODE = 2;
const BAD_MATCH = 3;

/** Copies whole words to `LOOP.staged`, and returns how many bytes that is. */
export function stage(bytes: Uint8Array, pos: number, end: number): number {
  const { staged, stagedBits } = LOOP;
  const length = Math.min(STAGE_LENGTH, (end - pos) & ~1);
  staged.set(bytes.subarray(pos, pos + length));
  // A token that the input cuts short is read on into these.
  staged.fill(0, length, length + STAGE_SLACK);
  for (let at = 0; at < length; at += 4) {
    const word = stagedBits.getInt32(at);
    stagedBits.setInt32(at, ((word & 0xff00ff) << 8) | ((word >> 8) & 0xff00ff));
  }
  return length;
}

/**
 * Decodes tokens until the output reaches `stop`. A token that is not all before `endBit` is left unread.
 * @param limit Where a match must end at the latest.
 */
export function decodeTokens(endBit: number, aligned: boolean, target: DataView, stop: number, limit: number): number {
  const { stagedBits: source, tables, cursor } = LOOP;
  const { slots } = OFFSETS;
  let position = cursor[POSITION];
  let out = cursor[OUT];
  let status = REACHED_STOP;
  while (out < stop) {
    let bits = source.getInt32(position >> 3) << (position & 7);
    let entry = tables[bits >>> (32 - MAIN_ROOT_BITS)];
    if (entry === 0) entry = decodeLongCode(tables, 0, MAIN_ROOT_BITS, bits) | 0;
    let next = (position + (entry & 31)) | 0;
    if (entry < LITERALS << 5) {
      if (entry === 0 || next > endBit) {
        status = position + 16 > endBit ? NEEDS_INPUT : BAD_CODE;
        break;
      }
      target.setUint8(out, entry >> 5);
      out = (out + 1) | 0;
      position = next;
      continue;
    }

    const slot = (entry >> 8) - (LITERALS >> 3);
    let length = ((entry >> 5) & LONG_HEADER) + MIN_MATCH;
    if (length === LONG_HEADER + MIN_MATCH) {
      bits = source.getInt32(next >> 3) << (next & 7);
      entry = tables[LENGTH_TABLE + (bits >>> (32 - LENGTH_ROOT_BITS))];
      if (entry === 0) entry = decodeLongCode(tables, LENGTH_TABLE, LENGTH_ROOT_BITS, bits) | 0;
      next = (next + (entry & 31)) | 0;
      length = (length + (entry >> 5)) | 0;
    }
    let distance: number;
    if (slot < REPEATS) {
      distance = cursor[RECENT + slot];
    } else {
      const extraBits = slots[slot] & 31;
      bits = source.getInt32(next >> 3) << (next & 7);
      if (aligned && extraBits >= 3) {
        // The last three extra bits are a symbol of the aligned-offset tree.
        const low = tables[ALIGNED_TABLE + ((bits << (extraBits - 3)) >>> (32 - ALIGNED_ROOT_BITS))];
        distance = ((slots[slot] >> 5) + ((bits >>> (32 - extraBits)) & ~7) + (low >> 5)) | 0;
        next = (next + extraBits - 3 + (low & 31)) | 0;
        if (low === 0) entry = 0;
      } else {
        distance = ((slots[slot] >> 5) + ((bits >>> 1) >>> (31 - extraBits))) | 0;
        next = (next + extraBits) | 0;
      }
    }
    if (entry === 0 || ((endBit - next) | (out - distance) | (distance - 1) | (limit - out - length)) < 0) {
      status = next + (entry === 0 ? 16 : 0) > endBit ? NEEDS_INPUT : entry === 0 ? BAD_CODE : BAD_MATCH;
      break;
    }
    // A new offset pushes the others back; a repeated one trades places with the first.
    if (slot >= REPEATS) cursor[RECENT + 2] = cursor[RECENT + 1];
    cursor[RECENT + (slot < REPEATS ? slot : 1)] = cursor[RECENT];
    cursor[RECENT] = distance;
    copyMatch(target, out, distance, length);
    out = (out + length) | 0;
    position = next;
  }
  cursor[POSITION] = position;
  cursor[OUT] = out;
  return status;
}
