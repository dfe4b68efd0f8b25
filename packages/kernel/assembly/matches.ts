/** Measures matches. All positions are addresses. */

/** A bit for each of the 16 bytes from `at` that differs from the one `distance` before it. */
// @inline
export function differences(at: i32, distance: i32): i32 {
  return i8x16.bitmask(i8x16.eq(v128.load(at), v128.load(at - distance))) ^ 0xffff;
}

/**
 * The first byte from `at` on that differs from the one `distance` before it, or any from `limit` on.
 * @param differing The `differences` at `at`.
 */
// @inline
export function firstDifference(at: i32, distance: i32, differing: i32, limit: i32): i32 {
  if (differing === 0) {
    do {
      at += 16;
      if (at >= limit) return at;
      differing = differences(at, distance);
    } while (differing === 0);
  }
  return at + ctz(differing);
}

/** Where the match at `at` ends, at `limit` at the latest. It reads up to 16 bytes past that. */
// @inline
export function matchEndOf(at: i32, distance: i32, limit: i32): i32 {
  // A word gives its answer several cycles sooner than a vector, and a parser's next step waits for it.
  const difference = load<u64>(at) ^ load<u64>(at - distance);
  if (difference !== 0) return min(at + (i32(ctz(difference)) >> 3), limit);
  return min(firstDifference(at + 8, distance, differences(at + 8, distance), limit), limit);
}

/** Where the match at `at` starts, if it may reach back to `floor`. It reads up to 8 bytes before that. */
// @inline
export function matchStartOf(at: i32, distance: i32, floor: i32): i32 {
  // By words, since a loop over bytes would mispredict whenever a match does reach back.
  let difference = load<u64>(at - 8) ^ load<u64>(at - 8 - distance);
  if (difference === 0) {
    do {
      at -= 8;
      if (at <= floor) break;
      difference = load<u64>(at - 8) ^ load<u64>(at - 8 - distance);
    } while (difference === 0);
  }
  return max(at - (i32(clz(difference)) >> 3), floor);
}
