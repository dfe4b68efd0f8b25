/** Adler-32 (RFC 1950 §8.2), sixteen bytes a step. */
import { SUMMED } from '../src/layout';

const MODULUS: u64 = 65521;

function addLanes(lanes: v128): u64 {
  return (
    u64(u32(i32x4.extract_lane(lanes, 0))) +
    u32(i32x4.extract_lane(lanes, 1)) +
    u32(i32x4.extract_lane(lanes, 2)) +
    u32(i32x4.extract_lane(lanes, 3))
  );
}

/** Continues `adler` over the `length` bytes at `SUMMED`. No lane overflows in up to 45 kB. */
export function adler32(adler: u32, length: i32): u32 {
  const whole = length & -16;
  /** The bytes so far; that after each step but the last, added up; and each byte times the rest of its step. */
  let sums = i32x4.splat(0);
  let earlierSums = sums;
  let weighed = sums;
  const firstWeights = i16x8(16, 15, 14, 13, 12, 11, 10, 9);
  const lastWeights = i16x8(8, 7, 6, 5, 4, 3, 2, 1);
  for (let at = 0; at < whole; at += 16) {
    const first = v128.load8x8_u(at, SUMMED);
    const last = v128.load8x8_u(at, SUMMED + 8);
    earlierSums = i32x4.add(earlierSums, sums);
    sums = i32x4.add(sums, i32x4.extadd_pairwise_i16x8_u(i16x8.add(first, last)));
    weighed = i32x4.add(
      weighed,
      i32x4.add(i32x4.dot_i16x8_s(first, firstWeights), i32x4.dot_i16x8_s(last, lastWeights)),
    );
  }

  let sum = u64(adler & 0xffff);
  let sumOfSums = u64(adler >> 16) + sum * whole + 16 * addLanes(earlierSums) + addLanes(weighed);
  sum += addLanes(sums);
  for (let at = whole; at < length; at++) {
    sum += load<u8>(at, SUMMED);
    sumOfSums += sum;
  }
  return u32(((sumOfSums % MODULUS) << 16) | (sum % MODULUS));
}
