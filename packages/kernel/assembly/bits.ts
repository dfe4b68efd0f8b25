/** Reads bit streams whose first bit is the lowest of a byte. A position counts bits from address 0. */

/** At least 57 bits from `position` upwards. */
// @inline
export function bitsFrom(position: i32): u64 {
  return load<u64>(position >>> 3) >> u64(position & 7);
}

/** For a stream that is read from its end: at least 57 bits from `top` downwards, in the high bits. */
// @inline
export function bitsDownFrom(top: i32): u64 {
  return load<u64>((top >>> 3) - 7) << u64(~top & 7);
}

/** The lowest `count` bits. Only the low six bits of `count` matter. */
// @inline
export function lowBits(bits: u64, count: i32): i32 {
  return i32(bits & ~(u64(-1) << u64(count)));
}
