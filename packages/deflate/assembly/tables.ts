/**
 * The decode tables, which are built as `buildLsbTable` builds them. Their entries are those of `src/inflate/tables.ts`,
 * except that a symbol's second byte also counts the bit buffer's spare bits.
 */
import {
  ALL_SYMBOLS,
  DISTANCE_SYMBOLS,
  END_OF_BLOCK,
  FIRST_LENGTH_SYMBOL,
  LAST_LENGTH_SYMBOL,
  LITLEN_SYMBOLS,
  MAX_MATCH,
  PRECODE_MAX_LENGTH,
  PRECODE_SYMBOLS,
  USED_DISTANCE_SYMBOLS,
} from '../src/format';
import { BLOCK_END, DISTANCE_ROOT_BITS, LITERAL, LITLEN_ROOT_BITS, SPECIAL } from '../src/inflate/tables';
import { DISTANCES, HEADER_WORK, LITLENS, SUBTABLE } from '../src/simd/layout';
import { SPARE_BITS } from './state';

const MAX_LENGTH = 15;

/**
 * A length whose extra bits must still be added. Where they lie within the root's bits, each of their values has entries
 * of its own instead, as if they were part of the code.
 */
export const HAS_EXTRA = 0x2000;

/** A block's code lengths, a byte each. A run of them is stored by vectors, and may go 138 + 15 bytes too far. */
export const LENGTHS = HEADER_WORK;
export const PRECODE_TABLE = LENGTHS + 512;
const LENGTH_COUNTS = PRECODE_TABLE + (4 << PRECODE_MAX_LENGTH);
const LENGTH_STARTS = LENGTH_COUNTS + 4 * (MAX_LENGTH + 1);
/** The symbols in the order of their codes. */
const SORTED = LENGTH_STARTS + 4 * (MAX_LENGTH + 1);
/** The root's codes of lengths that have extra bits. */
const WITH_EXTRA = SORTED + 2 * LITLEN_SYMBOLS;

/** Each symbol's entry, before the bits of its code are added. */
const LITLEN_VALUES = i32(memory.data(4 * LITLEN_SYMBOLS, 16));
const DISTANCE_VALUES = i32(memory.data(4 * DISTANCE_SYMBOLS, 16));
const PRECODE_VALUES = i32(memory.data(4 * PRECODE_SYMBOLS, 16));

/** The tables of a fixed block. Its codes have at most nine bits and five, so each table is this, repeated. */
const FIXED_LITLEN_BITS = 9;
const FIXED_DISTANCE_BITS = 5;
const FIXED_LITLENS = i32(memory.data(4 << FIXED_LITLEN_BITS, 16));
const FIXED_DISTANCES = i32(memory.data(4 << FIXED_DISTANCE_BITS, 16));

/** The shapes of a code. zlib, like the plain loop, takes a lone code of one bit, or none, in a block but not in its header. */
const COMPLETE = 0;
const LONE_OR_NONE = 1;
const UNUSABLE = 2;

/** Fills `size` bytes at `target` with copies of the `period` at `source`. Both are whole vectors. */
function repeat(target: i32, size: i32, source: i32, period: i32): void {
  for (let at = 0; at < size; at += 16) v128.store(target + at, v128.load(source + (at & (period - 1))));
}

/** The code after `code`, both bit-reversed: the increment carries downwards. */
function nextReversed(code: i32, length: i32): i32 {
  const highestZero = 1 << (31 - clz((code ^ ((1 << length) - 1)) | 1));
  return (code & (highestZero - 1)) | highestZero;
}

function countOf(length: i32): i32 {
  return load<i32>(length << 2, LENGTH_COUNTS);
}

/** The lengths of up to sixteen symbols that are not 0, as a bit for each. In short blocks, most are. */
function usedAmong(lengths: i32, count: i32): i32 {
  return i8x16.bitmask(i8x16.ne(v128.load(lengths), i8x16.splat(0))) & ((1 << min(count, 16)) - 1);
}

/** Fills `LENGTH_COUNTS` and, unless the code is unusable, `SORTED`. Returns its shape. */
function sortSymbols(lengths: i32, symbolCount: i32): i32 {
  for (let at = 0; at <= 4 * MAX_LENGTH; at += 16) v128.store(at, i32x4.splat(0), LENGTH_COUNTS);
  for (let first = 0; first < symbolCount; first += 16) {
    for (let used = usedAmong(lengths + first, symbolCount - first); used !== 0; used &= used - 1) {
      const at = i32(load<u8>(lengths + first + ctz(used))) << 2;
      store<i32>(at, load<i32>(at, LENGTH_COUNTS) + 1, LENGTH_COUNTS);
    }
  }
  let free = 1;
  let total = 0;
  for (let length = 1; length <= MAX_LENGTH; length++) {
    store<i32>(length << 2, total << 1, LENGTH_STARTS);
    total += countOf(length);
    free = free * 2 - countOf(length);
  }
  if (free < 0 || (free > 0 && total > countOf(1))) return UNUSABLE;
  for (let first = 0; first < symbolCount; first += 16) {
    for (let used = usedAmong(lengths + first, symbolCount - first); used !== 0; used &= used - 1) {
      const symbol = first + ctz(used);
      const at = i32(load<u8>(lengths + symbol)) << 2;
      const place = load<i32>(at, LENGTH_STARTS);
      store<u16>(place, symbol, SORTED);
      store<i32>(at, place + 2, LENGTH_STARTS);
    }
  }
  return free === 0 ? COMPLETE : LONE_OR_NONE;
}

function entryOf(values: i32, rank: i32, codeBits: i32): i32 {
  return load<i32>(values + (i32(load<u16>(rank << 1, SORTED)) << 2)) + codeBits * 0x101 + (SPARE_BITS << 8);
}

function spellOutExtra(table: i32, rootBits: i32, code: i32): void {
  const entry = load<i32>(table + (code << 2));
  const allBits = entry & 0xff;
  if (allBits > rootBits) return;
  const codeBits = ((entry >> 8) & 31) - SPARE_BITS;
  const whole = (entry & ~0xffff) | ((allBits + SPARE_BITS) << 8) | allBits;
  for (let at = code; at < 1 << rootBits; at += 1 << codeBits) {
    store<i32>(table + (at << 2), whole + (((at & ~(-1 << allBits)) >> codeBits) << 16));
  }
}

/** Returns the code's shape. */
function build(table: i32, rootBits: i32, lengths: i32, symbolCount: i32, values: i32): i32 {
  const shape = sortSymbols(lengths, symbolCount);
  if (shape === UNUSABLE) return shape;

  // The table for codes up to one length, doubled, is the start of the table for the next.
  let code = 0;
  let rank = 0;
  let noted = 0;
  v128.store(table, i32x4.splat(SPECIAL + 0x101));
  for (let length = 1; length <= rootBits; length++) {
    const half = 2 << length;
    if (length === 2) store<u64>(table, load<u64>(table), 8);
    else if (length > 2) for (let at = table; at < table + half; at += 16) v128.store(at + half, v128.load(at));
    for (const last = rank + countOf(length); rank < last; rank++) {
      const entry = entryOf(values, rank, length);
      store<i32>(table + (code << 2), entry);
      store<u16>(noted, code, WITH_EXTRA);
      noted += entry & HAS_EXTRA ? 2 : 0;
      code = nextReversed(code, length);
    }
  }
  for (let at = 0; at < noted; at += 2) spellOutExtra(table, rootBits, load<u16>(at, WITH_EXTRA));

  const rootMask = (1 << rootBits) - 1;
  let prefix = -1;
  let subtable = 0;
  let end = 1 << rootBits;
  for (let length = rootBits + 1; length <= MAX_LENGTH; length++) {
    const further = length - rootBits;
    for (let left = countOf(length); left > 0; left--) {
      if ((code & rootMask) !== prefix) {
        // The subtable is as deep as the longest of the coming codes that fill it.
        let bits = further;
        for (let filled = left; filled < 1 << bits;) filled = filled * 2 + countOf(rootBits + ++bits);
        prefix = code & rootMask;
        subtable = end;
        end += 1 << bits;
        store<i32>(table + (prefix << 2), (subtable << 16) | SUBTABLE | (bits << 8) | rootBits);
      }
      const entry = entryOf(values, rank++, further);
      for (let at = subtable + (code >> rootBits); at < end; at += 1 << further) store<i32>(table + (at << 2), entry);
      code = nextReversed(code, length);
    }
  }
  return shape;
}

/** From `LENGTHS`. False if they are no complete code. */
export function buildPrecode(): bool {
  return build(PRECODE_TABLE, PRECODE_MAX_LENGTH, LENGTHS, PRECODE_SYMBOLS, PRECODE_VALUES) === COMPLETE;
}

/** From `LENGTHS`. False if they are no valid codes. */
export function buildTables(litlenCount: i32, distanceCount: i32): bool {
  return (
    build(LITLENS, LITLEN_ROOT_BITS, LENGTHS, litlenCount, LITLEN_VALUES) !== UNUSABLE &&
    build(DISTANCES, DISTANCE_ROOT_BITS, LENGTHS + litlenCount, distanceCount, DISTANCE_VALUES) !== UNUSABLE
  );
}

export function loadFixedTables(): void {
  repeat(LITLENS, 4 << LITLEN_ROOT_BITS, FIXED_LITLENS, 4 << FIXED_LITLEN_BITS);
  repeat(DISTANCES, 4 << DISTANCE_ROOT_BITS, FIXED_DISTANCES, 4 << FIXED_DISTANCE_BITS);
}

/** RFC 1951 §3.2.5: each symbol's range starts where the last one's ends. */
function prepareValues(): void {
  for (let at = 0; at < 4 * LITLEN_SYMBOLS; at += 4) store<i32>(LITLEN_VALUES + at, SPECIAL);
  for (let at = 0; at < 4 * DISTANCE_SYMBOLS; at += 4) store<i32>(DISTANCE_VALUES + at, SPECIAL);
  for (let byte = 0; byte < 256; byte++) store<i32>(LITLEN_VALUES + 4 * byte, LITERAL | (byte << 16));
  store<i32>(LITLEN_VALUES + 4 * END_OF_BLOCK, SPECIAL | BLOCK_END);
  for (let symbol = FIRST_LENGTH_SYMBOL, base = 3; symbol < LAST_LENGTH_SYMBOL; symbol++) {
    const extraBits = max(0, (symbol - 261) >> 2);
    store<i32>(LITLEN_VALUES + 4 * symbol, (base << 16) | (extraBits > 0 ? HAS_EXTRA : 0) | extraBits);
    base += 1 << extraBits;
  }
  store<i32>(LITLEN_VALUES + 4 * LAST_LENGTH_SYMBOL, MAX_MATCH << 16);
  for (let symbol = 0, base = 1; symbol < USED_DISTANCE_SYMBOLS; symbol++) {
    const extraBits = max(0, (symbol >> 1) - 1);
    store<i32>(DISTANCE_VALUES + 4 * symbol, (base << 16) | extraBits);
    base += 1 << extraBits;
  }
  for (let symbol = 0; symbol < PRECODE_SYMBOLS; symbol++) store<i32>(PRECODE_VALUES + 4 * symbol, symbol << 16);
}

export function prepareTables(): void {
  prepareValues();
  // §3.2.6
  memory.fill(LENGTHS, 8, LITLEN_SYMBOLS);
  memory.fill(LENGTHS + 144, 9, 256 - 144);
  memory.fill(LENGTHS + 256, 7, 280 - 256);
  memory.fill(LENGTHS + LITLEN_SYMBOLS, 5, ALL_SYMBOLS - LITLEN_SYMBOLS);
  build(FIXED_LITLENS, FIXED_LITLEN_BITS, LENGTHS, LITLEN_SYMBOLS, LITLEN_VALUES);
  build(FIXED_DISTANCES, FIXED_DISTANCE_BITS, LENGTHS + LITLEN_SYMBOLS, DISTANCE_SYMBOLS, DISTANCE_VALUES);
}
