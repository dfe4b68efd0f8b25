/** The inflater's state, which is all in memory, and its view of the input. */
import { bitsFrom, lowBits } from '../../kernel/assembly/bits';
import { BIT_POSITION, INPUT, STATE } from '../src/simd/layout';

/** The bit buffer has this many bits below the input's, so that masking it gives an entry's offset in bytes with no shift. */
export const SPARE_BITS = 2;

export function get(word: i32): i32 {
  return load<i32>(word << 2, STATE);
}

export function set(word: i32, value: i32): void {
  store<i32>(word << 2, value, STATE);
}

/** At least 57 bits from this position on. Past the input's end they are junk, so an item counts only if it ends in time. */
export function bitsAt(position: i32): u64 {
  return bitsFrom(8 * INPUT + position);
}

export function read(count: i32): i32 {
  const position = get(BIT_POSITION);
  set(BIT_POSITION, position + count);
  return lowBits(bitsAt(position), count);
}
