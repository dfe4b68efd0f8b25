/** The twins of the loops in `src/decode/huffman.ts`. */
import { bitsDownFrom } from '../../kernel/assembly/bits';
import { BLOCK, LITERALS } from '../src/decode/layout';
import { MAX_HUFFMAN_BITS } from '../src/format';
import { COUNTERS, HUFFMAN, HUFFMAN_DEPTH, SYMBOLS, WEIGHTS } from '../src/simd/layout';
import { countUp } from './fse';
import { get, set } from './state';

/** The driver's bit positions count from `BLOCK`. */
const ORIGIN = 8 * BLOCK;

/** The second half of `SYMBOLS`. */
const LISTED = SYMBOLS + 256;

/** Takes the code at `WEIGHTS`. It sorts the literals by weight first, so that the loops' lengths are easy to predict. */
export function buildHuffmanTable(weightCount: i32, depth: i32): void {
  store<i32>(HUFFMAN_DEPTH, depth);
  for (let at = 0; at <= 4 * MAX_HUFFMAN_BITS; at += 16) v128.store(at, i32x4.splat(0), COUNTERS);
  // Literals with no code come in long runs, each of which would wait for the counter before. So only the others are listed.
  let listed = 0;
  for (let literal = 0; literal < weightCount; literal++) {
    store<u8>(listed, literal, LISTED);
    listed += i32(load<u8>(literal, WEIGHTS) !== 0);
  }
  for (let index = 0; index < listed; index++) countUp(load<u8>(load<u8>(index, LISTED), WEIGHTS));
  for (let at = 4, first = 0; at <= 4 * depth; at += 4) {
    const count = load<i32>(at, COUNTERS);
    store<i32>(at, first, COUNTERS);
    first += count;
  }
  for (let index = 0; index < listed; index++) {
    const literal = load<u8>(index, LISTED);
    store<u8>(countUp(load<u8>(literal, WEIGHTS)), literal, SYMBOLS);
  }

  // A vector may pass a literal's entries, but the next literal overwrites that.
  for (let index = 0, at = 0; index < listed; index++) {
    const literal = i32(load<u8>(index, SYMBOLS));
    const weight = i32(load<u8>(literal, WEIGHTS));
    const entries = i16x8.splat(i16((literal << 8) | (depth + 1 - weight)));
    const end = at + (1 << weight);
    do v128.store(at, entries, HUFFMAN);
    while ((at += 16) < end);
    at = end;
  }
}

/** Stores the literal that `bits` start with, and returns its entry. A shift takes the code's length from that. */
// @inline
function decodeOne(bits: u64, pos: i32, shift: u64): i32 {
  const entry = i32(load<u16>(i32(bits >> shift) << 1, HUFFMAN));
  store<u8>(pos, entry >> 8, LITERALS);
  return entry;
}

/** Decodes four literals from one load, and returns the next bit's position. */
// @inline
function decodeQuad(top: i32, pos: i32, shift: u64): i32 {
  // The 1 below the codes moves up with every shift, and so counts them.
  let bits = bitsDownFrom(top) | 1;
  bits <<= u32(decodeOne(bits, pos, shift));
  bits <<= u32(decodeOne(bits, pos + 1, shift));
  bits <<= u32(decodeOne(bits, pos + 2, shift));
  bits <<= u32(decodeOne(bits, pos + 3, shift));
  return top - i32(ctz(bits));
}

export function decodeStream(top: i32, pos: i32, end: i32): i32 {
  const shift = u64(64 - load<u8>(HUFFMAN_DEPTH));
  top += ORIGIN;
  for (; pos + 4 <= end; pos += 4) top = decodeQuad(top, pos, shift);
  for (; pos < end; pos++) top -= decodeOne(bitsDownFrom(top), pos, shift) & 0xff;
  return top - ORIGIN;
}

/** The first four words of the state are the streams' positions. */
export function decodeFour(stride: i32, count: i32): void {
  const shift = u64(64 - load<u8>(HUFFMAN_DEPTH));
  let top0 = get(0) + ORIGIN;
  let top1 = get(1) + ORIGIN;
  let top2 = get(2) + ORIGIN;
  let top3 = get(3) + ORIGIN;
  for (let pos = 0; pos < count; pos += 4) {
    top0 = decodeQuad(top0, pos, shift);
    top1 = decodeQuad(top1, pos + stride, shift);
    top2 = decodeQuad(top2, pos + 2 * stride, shift);
    top3 = decodeQuad(top3, pos + 3 * stride, shift);
  }
  set(0, top0 - ORIGIN);
  set(1, top1 - ORIGIN);
  set(2, top2 - ORIGIN);
  set(3, top3 - ORIGIN);
}
