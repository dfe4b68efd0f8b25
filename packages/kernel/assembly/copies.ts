/** Copies by whole vectors. Each may read and write up to 32 bytes past its end. All arguments are addresses. */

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
export function copyTwoVectors(to: i32, from: i32): void {
  v128.store(to, v128.load(from));
  v128.store(to, v128.load(from, 16), 16);
}

/** For literals, whose source and target lie apart. Most end before the loop, in which an engine checks for interrupts. */
// @inline
export function copyBytes(to: i32, from: i32, length: i32): void {
  v128.store(to, v128.load(from));
  if (length > 16) {
    let done = 16;
    do {
      copyTwoVectors(to + done, from + done);
      done += 32;
    } while (done < length);
  }
}

/** Copies a match to `[to, end)`. */
// @inline
export function copyMatch(to: i32, end: i32, distance: i32): void {
  const from = to - distance;
  if (distance >= 16) {
    copyTwoVectors(to, from);
    if (end - to > 32) {
      let at = to + 32;
      do {
        copyTwoVectors(at, at - distance);
        at += 32;
      } while (at < end);
    }
  } else {
    const pattern = i8x16.swizzle(v128.load(from), v128.load(distance << 4, PATTERNS));
    const step = i32(load<u8>(distance, STEPS));
    let at = to;
    do {
      v128.store(at, pattern);
      v128.store(at + step, pattern);
      at += 2 * step;
    } while (at < end);
  }
}
