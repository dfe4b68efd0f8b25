/** The twins of the loops in `src/decode/huffman.ts`. */
import { bitsDownFrom } from '../../kernel/assembly/bits';
import { BLOCK, HUFFMAN, LITERALS } from '../src/decode/layout';
import { MAX_HUFFMAN_BITS } from '../src/format';
import { COUNTERS, WEIGHTS } from '../src/simd/layout';
import { get, set } from './state';

/** The driver's bit positions count from `BLOCK`. */
const ORIGIN = 8 * BLOCK;

/** Takes the code at `WEIGHTS`. */
export function buildHuffmanTable(weightCount: i32, depth: i32): void {
  // A literal of weight 1 has this many bytes of the table, and each further weight doubles that.
  const unit = 2 << (MAX_HUFFMAN_BITS - depth);
  memory.fill(COUNTERS, 0, 4 * (MAX_HUFFMAN_BITS + 2));
  for (let literal = 0; literal < weightCount; literal++) {
    const weight = i32(load<u8>(literal, WEIGHTS));
    if (weight > 0)
      store<i32>(weight << 2, load<i32>(weight << 2, COUNTERS + 4) + (unit << (weight - 1)), COUNTERS + 4);
  }
  for (let at = 4; at <= 4 * depth; at += 4)
    store<i32>(at, load<i32>(at, COUNTERS + 4) + load<i32>(at, COUNTERS), COUNTERS + 4);

  for (let literal = 0; literal < weightCount; literal++) {
    const weight = i32(load<u8>(literal, WEIGHTS));
    if (weight === 0) continue;
    const entry = (literal << 8) | (depth + 1 - weight);
    let at = load<i32>(weight << 2, COUNTERS);
    const end = at + (unit << (weight - 1));
    store<i32>(weight << 2, end, COUNTERS);
    if (end - at < 16) for (; at < end; at += 2) store<u16>(at, entry, HUFFMAN);
    else for (const entries = i16x8.splat(i16(entry)); at < end; at += 16) v128.store(at, entries, HUFFMAN);
  }
}

/** Stores the literal that `bits` start with, and returns its entry. A shift takes the code's length from that. */
// @inline
function decodeOne(bits: u64, pos: i32): i32 {
  const entry = i32(load<u16>(i32(bits >> (64 - MAX_HUFFMAN_BITS)) << 1, HUFFMAN));
  store<u8>(pos, entry >> 8, LITERALS);
  return entry;
}

/** Decodes four literals from one load, and returns the next bit's position. */
// @inline
function decodeQuad(top: i32, pos: i32): i32 {
  // The 1 below the codes moves up with every shift, and so counts them.
  let bits = bitsDownFrom(top) | 1;
  bits <<= u32(decodeOne(bits, pos));
  bits <<= u32(decodeOne(bits, pos + 1));
  bits <<= u32(decodeOne(bits, pos + 2));
  bits <<= u32(decodeOne(bits, pos + 3));
  return top - i32(ctz(bits));
}

export function decodeStream(top: i32, pos: i32, end: i32): i32 {
  top += ORIGIN;
  for (; pos + 4 <= end; pos += 4) top = decodeQuad(top, pos);
  for (; pos < end; pos++) top -= decodeOne(bitsDownFrom(top), pos) & 0xff;
  return top - ORIGIN;
}

/** The first four words of the state are the streams' positions. */
export function decodeFour(stride: i32, count: i32): void {
  let top0 = get(0) + ORIGIN;
  let top1 = get(1) + ORIGIN;
  let top2 = get(2) + ORIGIN;
  let top3 = get(3) + ORIGIN;
  for (let pos = 0; pos < count; pos += 4) {
    top0 = decodeQuad(top0, pos);
    top1 = decodeQuad(top1, pos + stride);
    top2 = decodeQuad(top2, pos + 2 * stride);
    top3 = decodeQuad(top3, pos + 3 * stride);
  }
  set(0, top0 - ORIGIN);
  set(1, top1 - ORIGIN);
  set(2, top2 - ORIGIN);
  set(3, top3 - ORIGIN);
}
