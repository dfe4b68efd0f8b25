/** The tables of `src/codes.ts`, which the driver copies here, and what follows from them. */
import { MATCH_ROW } from '../src/codes';
import { CODE_COUNT } from '../src/encode/layout';
import { SHORT_LITERAL_LENGTHS, SHORT_MATCH_LENGTHS } from '../src/encode/memory';
import { MIN_MATCH } from '../src/format';

export const BASES = memory.data(4 * CODE_COUNT, 16);
export const EXTRA_BITS = memory.data(CODE_COUNT);
const LITERAL_CODES = memory.data(SHORT_LITERAL_LENGTHS);
const MATCH_CODES = memory.data(SHORT_MATCH_LENGTHS);

export function basesAt(): usize {
  return BASES;
}

export function extraBitsAt(): usize {
  return EXTRA_BITS;
}

// @inline
export function baseOf(code: i32): i32 {
  return load<i32>(code << 2, BASES);
}

export function prepareCodes(): void {
  for (let length = 0, code = 0; length < SHORT_LITERAL_LENGTHS; length++) {
    if (length === baseOf(code + 1)) code++;
    store<u8>(length, code, LITERAL_CODES);
  }
  for (let excess = 0, code = MATCH_ROW; excess < SHORT_MATCH_LENGTHS; excess++) {
    if (excess + MIN_MATCH === baseOf(code + 1)) code++;
    store<u8>(excess, code, MATCH_CODES);
  }
}

/** These two are the twins of those in `src/encode/memory.ts`. */
// @inline
export function literalLengthCode(length: i32): i32 {
  if (length < SHORT_LITERAL_LENGTHS) return load<u8>(length, LITERAL_CODES);
  return 50 - clz(length);
}

// @inline
export function matchLengthCode(length: i32): i32 {
  if (length < SHORT_MATCH_LENGTHS + MIN_MATCH) return load<u8>(length - MIN_MATCH, MATCH_CODES);
  return MATCH_ROW + 67 - clz(length - MIN_MATCH);
}
