/** The inflater's fast loop, on a bit buffer of 64 bits. Its order of work follows libdeflate. */
import { lowBits } from '../../kernel/assembly/bits';
import { copyMatch } from '../../kernel/assembly/copies';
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
import { SPARE_BITS, bitsAt, get, set } from './state';
import { HAS_EXTRA } from './tables';

/** A turn starts with at most eight bytes in the buffer, and tops up twice. */
export const INPUT_MARGIN = 16;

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
    copyMatch(OUTPUT + out, OUTPUT + out + length, distance);
    out += length;
  }

  set(BIT_POSITION, (pos << 3) - (count & 63) + SPARE_BITS);
  set(OUT_POSITION, out);
  return status;
}
