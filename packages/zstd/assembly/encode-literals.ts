/** The twins of the loops that gather, count and write a block's literals, in `src/encode/`. */
import { copyBytes } from '../../kernel/assembly/copies';
import {
  COUNTING_TABLES,
  HUFFMAN_WORDS,
  LITERALS,
  LITERAL_COUNTS,
  LITERAL_LENGTHS,
  MATCH_LENGTHS,
  PACKED,
} from '../src/encode/layout';
import { WINDOW } from '../src/simd/layout';

const TABLE_LENGTH = 4 * 256;

export function gatherLiterals(pos: i32, end: i32, count: i32): i32 {
  let from = WINDOW + pos;
  let to = LITERALS;
  for (let at = 0; at < count << 2; at += 4) {
    const length = load<i32>(at, LITERAL_LENGTHS);
    copyBytes(to, from, length);
    to += length;
    from += length + load<i32>(at, MATCH_LENGTHS);
  }
  memory.copy(to, from, WINDOW + end - from);
  return to - LITERALS + WINDOW + end - from;
}

// @inline
function countOne(pos: i32, table: i32): void {
  const at = (i32(load<u8>(pos, LITERALS)) << 2) + table * TABLE_LENGTH;
  store<i32>(at, load<i32>(at, LITERAL_COUNTS) + 1, LITERAL_COUNTS);
}

export function countLiterals(count: i32): void {
  memory.fill(LITERAL_COUNTS, 0, COUNTING_TABLES * TABLE_LENGTH);
  let pos = 0;
  for (; pos + 4 <= count; pos += 4) {
    countOne(pos, 0);
    countOne(pos + 1, 1);
    countOne(pos + 2, 2);
    countOne(pos + 3, 3);
  }
  for (; pos < count; pos++) countOne(pos, 0);
  for (let at = LITERAL_COUNTS; at < LITERAL_COUNTS + TABLE_LENGTH; at += 16) {
    const firstTwo = i32x4.add(v128.load(at), v128.load(at, TABLE_LENGTH));
    v128.store(at, i32x4.add(firstTwo, i32x4.add(v128.load(at, 2 * TABLE_LENGTH), v128.load(at, 3 * TABLE_LENGTH))));
  }
}

// @inline
function wordOf(pos: i32): i32 {
  return load<i32>(i32(load<u8>(pos, LITERALS)) << 2, HUFFMAN_WORDS);
}

export function writeHuffmanStream(start: i32, end: i32, out: i32): i32 {
  let pending: u64 = 0;
  let count = 0;
  let pos = end;
  // The odd literals go first, so that the others come in fours. Shifts take only a word's low bits, its code's length.
  for (; (pos - start) & 3; count += wordOf(pos) & 0xff) pending |= u64(u32(wordOf(--pos) >> 8)) << u32(count);
  for (;;) {
    store<u64>(out, pending, PACKED);
    out += count >> 3;
    pending >>= u32(count & 56);
    count &= 7;
    if (pos <= start) break;
    pos -= 4;
    const first = wordOf(pos + 3);
    const second = wordOf(pos + 2);
    const third = wordOf(pos + 1);
    const fourth = wordOf(pos);
    const firstPair = u64(u32((first >> 8) | ((second >> 8) << first)));
    const secondPair = u64(u32((third >> 8) | ((fourth >> 8) << third)));
    pending |= (firstPair | (secondPair << u32(first + second))) << u32(count);
    count = (count + first + second + third + fourth) & 0xff;
  }
  store<u8>(out, i32(pending) | (1 << count), PACKED);
  return out + 1;
}
