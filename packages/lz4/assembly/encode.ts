/** The twin of `src/encode/fast.ts`, which explains the search. The two must choose the same matches. */
import { copyBytes } from '../../kernel/assembly/copies';
import { matchEndOf, matchStartOf } from '../../kernel/assembly/matches';
import { HASH_BITS, SKIP_SHIFT } from '../src/encode/fast';
import { LITERALS_SHIFT, LONG_LENGTH, MIN_MATCH, MORE_LENGTH } from '../src/format';
import {
  HASH_MULTIPLIER,
  HEADS,
  HEADS_PER_STORE,
  PACKED,
  PROGRESS,
  SECOND_MULTIPLIER,
  SOURCE,
} from '../src/simd/layout';

/** The offset in `HEADS` of the entry for the bytes at `pos`. */
// @inline
function slotAt(pos: i32): i32 {
  const hash = load<i32>(pos, SOURCE) * HASH_MULTIPLIER + i32(load<u8>(pos, SOURCE + 4)) * SECOND_MULTIPLIER;
  return (hash >>> (32 - HASH_BITS)) << 1;
}

export function primeTable(historyLength: i32, end: i32): void {
  if (end * HEADS_PER_STORE > 1 << HASH_BITS) memory.fill(HEADS, 0, 2 << HASH_BITS);
  else for (let pos = 0; pos < end; pos++) store<u16>(slotAt(pos), 0, HEADS);
  for (let pos = 0; pos < historyLength; pos += 2) store<u16>(slotAt(pos), pos, HEADS);
}

// @inline
function writeLongLength(out: i32, length: i32): i32 {
  for (length -= LONG_LENGTH; length >= MORE_LENGTH; length -= MORE_LENGTH) store<u8>(out++, MORE_LENGTH, PACKED);
  store<u8>(out, length, PACKED);
  return out + 1;
}

/** `out` is a position in `PACKED`, and the others are in `SOURCE`. The first three go to `PROGRESS` at the end. */
export function parseQuickly(pos: i32, anchor: i32, out: i32, stop: i32, end: i32): void {
  let misses = 0;
  while (pos < stop) {
    const slot = slotAt(pos);
    const distance = (pos - load<u16>(slot, HEADS)) & 0xffff;
    store<u16>(slot, pos, HEADS);
    // One branch for both tests: for `||` the compiler makes two in a row.
    if ((load<i32>(pos - distance, SOURCE) ^ load<i32>(pos, SOURCE)) | ((distance - 1) >> 31)) {
      pos += 1 + (++misses >> SKIP_SHIFT);
      continue;
    }
    misses = 0;
    const matchEnd = matchEndOf(SOURCE + MIN_MATCH + pos, distance, SOURCE + end) - SOURCE;
    pos = matchStartOf(SOURCE + pos, distance, SOURCE + max(anchor, distance)) - SOURCE;

    const literalLength = pos - anchor;
    const extraLength = matchEnd - pos - MIN_MATCH;
    store<u8>(out++, (min(literalLength, LONG_LENGTH) << LITERALS_SHIFT) | min(extraLength, LONG_LENGTH), PACKED);
    if (literalLength < LONG_LENGTH) {
      v128.store(out, v128.load(anchor, SOURCE), PACKED);
    } else {
      out = writeLongLength(out, literalLength);
      copyBytes(PACKED + out, SOURCE + anchor, literalLength);
    }
    out += literalLength + 2;
    store<u16>(out, distance, PACKED - 2);
    if (extraLength >= LONG_LENGTH) out = writeLongLength(out, extraLength);

    pos = anchor = matchEnd;
    store<u16>(slotAt(pos - 2), pos - 2, HEADS);
  }
  store<i32>(PROGRESS, pos);
  store<i32>(PROGRESS, anchor, 4);
  store<i32>(PROGRESS, out, 8);
}
