/** The constants of RFC 1951. */
import { lookup } from '@lz/core/internal';

export const WINDOW_SIZE = 1 << 15;
/** Deflate64 also has the far distance symbols 30 and 31, and extra bits on the last length symbol, whose base is then 3. */
export const WINDOW_SIZE_64 = 1 << 16;
export const FAR_EXTRA_BITS = 14;
export const LONG_LENGTH_BITS = 16;
export const MIN_MATCH = 3;
export const MAX_MATCH = 258;
export const MAX_STORED = 0xffff;

export const BLOCK_STORED = 0;
export const BLOCK_FIXED = 1;
export const BLOCK_DYNAMIC = 2;

export const END_OF_BLOCK = 256;
export const FIRST_LENGTH_SYMBOL = 257;
/** The symbol of `MAX_MATCH`, and the last that may occur. */
export const LAST_LENGTH_SYMBOL = 285;
export const USED_DISTANCE_SYMBOLS = 30;

/** The sizes of the alphabets, with the two symbols of each that have fixed codes but never occur. */
export const LITLEN_SYMBOLS = 288;
export const DISTANCE_SYMBOLS = 32;
/** Arrays for both alphabets hold the distance symbols after the others. */
export const ALL_SYMBOLS = LITLEN_SYMBOLS + DISTANCE_SYMBOLS;

/** The code that a dynamic block's code lengths are written in (§3.2.7). */
export const PRECODE_SYMBOLS = 19;
export const PRECODE_MAX_LENGTH = 7;
export const PRECODE_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
export const REPEAT_LAST = 16;
export const REPEAT_ZERO = 17;
export const REPEAT_ZERO_LONG = 18;

export const MIN_REPEAT = 3;
export const MAX_REPEAT_LAST = 6;
export const MIN_LONG_REPEAT = 11;
export const MAX_LONG_REPEAT = 138;

export function precodeExtraBits(symbol: number): number {
  if (symbol < REPEAT_LAST) return 0;
  if (symbol === REPEAT_LAST) return 2;
  return symbol === REPEAT_ZERO ? 3 : 7;
}

/** The tables of §3.2.5, as formulas. */
export function lengthExtraBits(symbol: number): number {
  return symbol < 265 || symbol === LAST_LENGTH_SYMBOL ? 0 : (symbol - 261) >> 2;
}

export function lengthBase(symbol: number): number {
  if (symbol === LAST_LENGTH_SYMBOL) return MAX_MATCH;
  const index = symbol - FIRST_LENGTH_SYMBOL;
  return MIN_MATCH + (index < 8 ? index : (4 + (index & 3)) << lengthExtraBits(symbol));
}

export function distanceExtraBits(symbol: number): number {
  return symbol < 4 ? 0 : (symbol >> 1) - 1;
}

export function distanceBase(symbol: number): number {
  return 1 + (symbol < 4 ? symbol : (2 + (symbol & 1)) << distanceExtraBits(symbol));
}

/** The code lengths of a fixed block (§3.2.6), for both alphabets. */
export const FIXED = /* @__PURE__ */ lookup(() => ({
  lengths: new Uint8Array(ALL_SYMBOLS).fill(8).fill(9, 144, 256).fill(7, 256, 280).fill(5, LITLEN_SYMBOLS),
}));
