/** The twin of the match finder's `linkAll`, for a stretch of the window at a time. */
import {
  HASH_BITS,
  HASH_MULTIPLIER,
  HEADS,
  HEADS_PER_STORE,
  LINKS,
  NO_LINK,
  SHORT_HASH_BITS,
  SHORT_HEADS,
  SHORT_LINKS,
  STRETCH,
} from '../src/simd/layout';

const POSITIONS_PER_CALL = 4096;

/** The addresses of the heads for the four positions from `pos`. */
// @inline
function headsOf(pos: i32, multipliers: v128, shift: i32, tables: v128): v128 {
  const bytes = v128.load(pos, STRETCH);
  const words = i8x16.shuffle(bytes, bytes, 0, 1, 2, 3, 1, 2, 3, 4, 2, 3, 4, 5, 3, 4, 5, 6);
  return i32x4.add(i32x4.shl(i32x4.shr_u(i32x4.mul(words, multipliers), shift), 2), tables);
}

/** Puts four stamps from `stamp` on at these heads, and returns those that were there. In order, since two may be the same. */
// @inline
function swapHeads(heads: v128, stamp: i32): v128 {
  let earlier = v128.load32_zero(i32x4.extract_lane(heads, 0));
  store<i32>(i32x4.extract_lane(heads, 0), stamp);
  earlier = v128.load32_lane(i32x4.extract_lane(heads, 1), earlier, 1);
  store<i32>(i32x4.extract_lane(heads, 1), stamp + 1);
  earlier = v128.load32_lane(i32x4.extract_lane(heads, 2), earlier, 2);
  store<i32>(i32x4.extract_lane(heads, 2), stamp + 2);
  earlier = v128.load32_lane(i32x4.extract_lane(heads, 3), earlier, 3);
  store<i32>(i32x4.extract_lane(heads, 3), stamp + 3);
  return earlier;
}

/** Links by fours, so up to three positions past `to`. That does no harm only at the window's end. */
export function linkByFours(pos: i32, to: i32, stamp: i32, isShort: bool): void {
  const multipliers = i32x4.splat(isShort ? HASH_MULTIPLIER << 8 : HASH_MULTIPLIER);
  const shift = 32 - (isShort ? SHORT_HASH_BITS : HASH_BITS);
  const tables = i32x4.splat(isShort ? SHORT_HEADS : HEADS);
  const links = isShort ? SHORT_LINKS : LINKS;
  const four = i32x4.splat(4);
  let stamps = i32x4.add(i32x4.splat(stamp), i32x4(0, 1, 2, 3));
  for (; pos < to; pos += 4, stamp += 4) {
    const distances = i32x4.sub(stamps, swapHeads(headsOf(pos, multipliers, shift, tables), stamp));
    // Narrowing saturates, which turns what is too far into `NO_LINK`.
    v128.store64_lane(links + (pos << 1), i16x8.narrow_i32x4_u(distances, distances), 0);
    stamps = i32x4.add(stamps, four);
  }
}

/** Clears the heads that a window of `length` bytes will look at. If that is short, it must be in the stretch. */
export function clearHeads(length: i32, isShort: bool): void {
  const hashBits = isShort ? SHORT_HASH_BITS : HASH_BITS;
  if (length * HEADS_PER_STORE > 1 << hashBits) memory.fill(isShort ? SHORT_HEADS : HEADS, 0, 4 << hashBits);
  // Stamps this low are as far out of reach as a cleared head.
  else linkByFours(0, length, -NO_LINK, isShort);
}

/**
 * Links the positions `[from, to)` of the stretch: a multiple of four, unless `to` is the window's end.
 * @param origin Where in the window the stretch starts.
 * @param end Where the window ends, from the stretch's start. Positions whose bytes are not all there get `NO_LINK`.
 */
export function link(from: i32, to: i32, origin: i32, end: i32, isShort: bool): void {
  const whole = max(from, min(to, end - (isShort ? 2 : 3)));
  for (let pos = from; pos < whole; pos += POSITIONS_PER_CALL) {
    const stop = min(whole, pos + POSITIONS_PER_CALL);
    // A stamp is a position in the window plus `NO_LINK`, which puts a cleared head out of reach.
    linkByFours(pos, stop, origin + pos + NO_LINK, isShort);
  }
  for (let pos = whole; pos < to; pos++) store<u16>((isShort ? SHORT_LINKS : LINKS) + (pos << 1), NO_LINK);
}
