/** The inflater's fast loop, on a bit buffer of 64 bits. Its order of work follows libdeflate. */
import { DISTANCE_ROOT_BITS, LITLEN_ROOT_BITS, SPECIAL } from '../src/inflate/tables';
import {
  BIT_POSITION,
  DISTANCES,
  FAULT_DISTANCE,
  FAULT_TOO_FAR,
  GOES_ON,
  INPUT,
  LITLENS,
  OUTPUT,
  OUT_POSITION,
  SUBTABLE,
} from '../src/simd/layout';
import { SPARE_BITS, bitsAt, get, lowBits, set } from './state';
import { HAS_EXTRA } from './tables';

/** A turn starts with at most eight bytes in the buffer, and tops up twice. */
export const INPUT_MARGIN = 16;

/** For each distance under 16: the lanes that repeat its period through a vector, and how many whole periods cover. */
const PATTERNS = memory.data(16 * 16, 16);
const STEPS = memory.data(16);

export function prepareCopies(): void {
  for (let distance = 1; distance < 16; distance++) {
    for (let lane = 0; lane < 16; lane++) store<u8>(16 * distance + lane, lane % distance, PATTERNS);
    store<u8>(distance, 16 - (16 % distance), STEPS);
  }
}

// @inline
function copyTwoVectors(to: i32, from: i32): void {
  v128.store(to, v128.load(from, OUTPUT), OUTPUT);
  v128.store(to, v128.load(from, OUTPUT + 16), OUTPUT + 16);
}

/** Copies a match to `[to, end)`. It may write up to 31 bytes more. */
// @inline
export function copyMatch(to: i32, end: i32, distance: i32): void {
  const from = to - distance;
  if (distance >= 16) {
    // Most matches end here, before the loop and the check for interrupts that an engine puts in it.
    copyTwoVectors(to, from);
    for (to += 32; to < end; to += 32) copyTwoVectors(to, to - distance);
  } else {
    const pattern = i8x16.swizzle(v128.load(from, OUTPUT), v128.load(distance << 4, PATTERNS));
    const step = i32(load<u8>(distance, STEPS));
    do {
      v128.store(to, pattern, OUTPUT);
      v128.store(to + step, pattern, OUTPUT);
      to += 2 * step;
    } while (to < end);
  }
}

/** The bit buffer for this position: the input's bits, above `SPARE_BITS` that mean nothing. */
export function bufferAt(position: i32): u64 {
  return bitsAt(position) << SPARE_BITS;
}

export function litlenAt(bits: u64): i32 {
  return load<i32>(i32(bits) & (((1 << LITLEN_ROOT_BITS) - 1) << SPARE_BITS), LITLENS);
}

export function distanceAt(bits: u64): i32 {
  return load<i32>(i32(bits) & (((1 << DISTANCE_ROOT_BITS) - 1) << SPARE_BITS), DISTANCES);
}

/** The entry that `entry` leads to, by the bits after the root's. */
export function inSubtable(table: i32, entry: i32, bits: u64): i32 {
  return load<i32>(table + (((entry >> 16) + lowBits(bits >> SPARE_BITS, entry >> 8)) << 2));
}

/** A length or a distance, from the bits that its code starts. */
export function valueOf(entry: i32, bits: u64): i32 {
  return (entry >>> 16) + ((i32(bits) & ~((-1 << SPARE_BITS) << entry)) >>> (entry >> 8));
}

/**
 * Decodes tokens while the input is at most at the byte `lastIn` and the output at `lastOut`, and stops before a special
 * symbol. A turn takes up to three tokens, of which only the last can be a match.
 *
 * Only the low six bits of `count` mean anything, so whole entries are subtracted from it, just as shifts take only
 * their low six bits. Topping up fills all of `bits`, but counts only whole bytes: 56 to 63 bits, the spare ones included.
 */
export function decodeFast(lastIn: i32, lastOut: i32): i32 {
  let out = get(OUT_POSITION);
  let pos = get(BIT_POSITION) >> 3;
  let bits = bufferAt(get(BIT_POSITION));
  let count = SPARE_BITS + 48 - (get(BIT_POSITION) & 7);
  pos += 6;
  let status = GOES_ON;
  let entry = litlenAt(bits);

  while (pos <= lastIn) {
    if (out > lastOut) break;
    bits |= load<u64>(pos, INPUT) << u32(count);
    pos += (~count >> 3) & 7;
    count |= 56;

    if (entry < 0) {
      store<u8>(out++, entry >> 16, OUTPUT);
      bits >>= u32(entry);
      count -= entry;
      entry = litlenAt(bits);
      if (entry < 0) {
        store<u8>(out++, entry >> 16, OUTPUT);
        bits >>= u32(entry);
        count -= entry;
        entry = litlenAt(bits);
        if (entry < 0) {
          store<u8>(out++, entry >> 16, OUTPUT);
          bits >>= u32(entry);
          count -= entry;
          entry = litlenAt(bits);
          continue;
        }
      }
      bits |= load<u64>(pos, INPUT) << u32(count);
      pos += (~count >> 3) & 7;
      count |= 56;
    }

    if (entry & (SPECIAL | SUBTABLE | HAS_EXTRA)) {
      if (entry & SPECIAL) break;
      if (entry & SUBTABLE) {
        entry = inSubtable(LITLENS, entry, bits >> LITLEN_ROOT_BITS);
        if (entry & SPECIAL) break;
        bits >>= LITLEN_ROOT_BITS;
        count -= LITLEN_ROOT_BITS;
        if (entry < 0) {
          store<u8>(out++, entry >> 16, OUTPUT);
          bits >>= u32(entry);
          count -= entry;
          entry = litlenAt(bits);
          continue;
        }
      }
      entry = (valueOf(entry, bits) << 16) | (entry & 0xff);
    }

    // A length takes at most 20 bits and a distance 28, which leaves enough to look the next token up during the copy.
    const length = entry >> 16;
    bits >>= u32(entry);
    count -= entry;
    entry = distanceAt(bits);
    if (entry & (SPECIAL | SUBTABLE)) {
      if (entry & SUBTABLE) {
        bits >>= DISTANCE_ROOT_BITS;
        count -= DISTANCE_ROOT_BITS;
        entry = inSubtable(DISTANCES, entry, bits);
      }
      if (entry & SPECIAL) {
        count -= entry;
        status = FAULT_DISTANCE;
        break;
      }
    }
    const distance = valueOf(entry, bits);
    bits >>= u32(entry);
    count -= entry;
    entry = litlenAt(bits);
    if (distance > out) {
      status = FAULT_TOO_FAR;
      break;
    }
    copyMatch(out, out + length, distance);
    out += length;
  }

  set(BIT_POSITION, (pos << 3) - (count & 63) + SPARE_BITS);
  set(OUT_POSITION, out);
  return status;
}
