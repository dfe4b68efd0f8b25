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

/** Where the head for the first four bytes at `pos` is, from `HEADS`. */
function headOf(pos: i32): i32 {
  return ((load<i32>(pos, STRETCH) * HASH_MULTIPLIER) >>> (32 - HASH_BITS)) << 2;
}

function shortHeadOf(pos: i32): i32 {
  return ((load<i32>(pos, STRETCH) * (HASH_MULTIPLIER << 8)) >>> (32 - SHORT_HASH_BITS)) << 2;
}

/** Clears the heads that a window of `length` bytes will look at. If that is short, it must be in the stretch. */
export function clearHeads(length: i32, isShort: bool): void {
  const heads = isShort ? SHORT_HEADS : HEADS;
  const headCount = 1 << (isShort ? SHORT_HASH_BITS : HASH_BITS);
  if (length * HEADS_PER_STORE > headCount) memory.fill(heads, 0, headCount << 2);
  else for (let pos = 0; pos < length; pos++) store<i32>(heads + (isShort ? shortHeadOf(pos) : headOf(pos)), 0);
}

export function linkByFour(pos: i32, to: i32, stamp: i32): void {
  for (; pos < to; pos++, stamp++) {
    const head = headOf(pos);
    store<u16>(pos << 1, min(stamp - load<i32>(head, HEADS), NO_LINK), LINKS);
    store<i32>(head, stamp, HEADS);
  }
}

export function linkByThree(pos: i32, to: i32, stamp: i32): void {
  for (; pos < to; pos++, stamp++) {
    const head = shortHeadOf(pos);
    store<u16>(pos << 1, min(stamp - load<i32>(head, SHORT_HEADS), NO_LINK), SHORT_LINKS);
    store<i32>(head, stamp, SHORT_HEADS);
  }
}

/**
 * Links the positions `[from, to)` of the stretch.
 * @param origin Where in the window the stretch starts.
 * @param end Where the window ends, from the stretch's start. Positions whose bytes are not all there get `NO_LINK`.
 */
export function link(from: i32, to: i32, origin: i32, end: i32, isShort: bool): void {
  const whole = max(from, min(to, end - (isShort ? 2 : 3)));
  for (let pos = from; pos < whole; pos += POSITIONS_PER_CALL) {
    const stop = min(whole, pos + POSITIONS_PER_CALL);
    // A stamp is a position in the window plus `NO_LINK`, which puts a cleared head out of reach.
    if (isShort) linkByThree(pos, stop, origin + pos + NO_LINK);
    else linkByFour(pos, stop, origin + pos + NO_LINK);
  }
  for (let pos = whole; pos < to; pos++) store<u16>((isShort ? SHORT_LINKS : LINKS) + (pos << 1), NO_LINK);
}
