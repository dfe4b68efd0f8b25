/** CRC-32 as in gzip, ZIP and PNG (RFC 1952 §8), by tables sixteen bytes a step, after long data is shortened. */
import { textOrBytes, viewOf } from './bytes.js';
import type { ByteSource } from './types.js';

/** Bit-reversed: x^0 is the top bit. */
const POLYNOMIAL = 0xedb88320 | 0;

const TABLE_LENGTH = 16 * 256;

/** Row k holds the remainder of each byte followed by k zero bytes. Filled on first use. */
const TABLE = /* @__PURE__ */ new Int32Array(TABLE_LENGTH);

function fillTable(): void {
  for (let index = 0; index < TABLE_LENGTH; index++) {
    let remainder = index < 256 ? index : TABLE[index - 256];
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (-(remainder & 1) & POLYNOMIAL);
    TABLE[index] = remainder;
  }
}

/** What four bytes add to the remainder when `row / 256` more bytes of the step follow them. */
const fold = (word: number, row: number): number =>
  TABLE[row + 768 + (word & 255)] ^
  TABLE[row + 512 + ((word >>> 8) & 255)] ^
  (TABLE[row + 256 + ((word >>> 16) & 255)] ^ TABLE[row + (word >>> 24)]);

function foldSteps(remainder: number, view: DataView, start: number, end: number): number {
  remainder |= 0;
  end |= 0;
  for (let pos = start | 0; pos < end; pos = (pos + 16) | 0) {
    // Only the first word waits for the step before, so it is joined last.
    remainder =
      fold(view.getInt32((pos + 12) | 0, true), 0) ^
      fold(view.getInt32((pos + 8) | 0, true), 1024) ^
      fold(view.getInt32((pos + 4) | 0, true), 2048) ^
      fold(view.getInt32(pos, true) ^ remainder, 3072);
  }
  return remainder;
}

/**
 * x^3006 + x^2866 + x^2215 + 1 is a multiple of the polynomial, and so is the same in x^32, whose terms are whole words
 * apart. Dividing by it takes three XORs a word and no table, and leaves 3006 words with the CRC of all the data.
 */
const ROUND = 3006;
const SECOND_TERM = 2866;
const THIRD_TERM = 2215;

/** Below this, what is left costs more than the division saves. */
const MIN_TO_DIVIDE = 100_000;

/** The quotient's words from the last round, then those of this one. */
const QUOTIENT = /* @__PURE__ */ new Int32Array(2 * ROUND);

const dividedWord = (view: DataView, start: number, at: number): number =>
  view.getInt32((start + 4 * at) | 0, true) ^ QUOTIENT[at] ^ QUOTIENT[at + SECOND_TERM] ^ QUOTIENT[at + THIRD_TERM];

function divideRound(view: DataView, start: number): void {
  start |= 0;
  for (let at = 0; at < ROUND; at += 3) {
    QUOTIENT[at + ROUND] = dividedWord(view, start, at);
    QUOTIENT[at + ROUND + 1] = dividedWord(view, start, at + 1);
    QUOTIENT[at + ROUND + 2] = dividedWord(view, start, at + 2);
  }
  QUOTIENT.copyWithin(0, ROUND);
}

/** Continues `crc` over `view[start, end)`. */
export function updateCrc32(crc: number, view: DataView, start: number, end: number): number {
  if (TABLE[1] === 0) fillTable();
  let remainder = ~crc;
  if (end - start > MIN_TO_DIVIDE) {
    QUOTIENT.fill(0)[0] = remainder;
    for (; end - start >= 8 * ROUND; start += 4 * ROUND) divideRound(view, start);
    // The last round adds nothing to the quotient: its words are what is left.
    QUOTIENT.fill((remainder = 0), ROUND);
    for (let at = 0; at < ROUND; at++) remainder = fold(dividedWord(view, start, at) ^ remainder, 0);
    start += 4 * ROUND;
  }
  remainder = foldSteps(remainder, view, start, (start += (end - start) & ~15));
  while (start < end) remainder = (remainder >>> 8) ^ TABLE[(remainder ^ view.getUint8(start++)) & 255];
  return ~remainder >>> 0;
}

/** The CRC-32 of `data`, or of earlier data with the CRC `previous` followed by `data`. */
export function crc32(data: ByteSource | string, previous = 0): number {
  const bytes = textOrBytes(data);
  const piece = 2 ** 30;
  // In pieces, so that positions fit 32-bit integers.
  if (bytes.length > piece) return crc32(bytes.subarray(piece), crc32(bytes.subarray(0, piece), previous));
  return updateCrc32(previous, viewOf(bytes), 0, bytes.length);
}

/** The product of two polynomials, modulo the CRC's. */
function multiply(left: number, right: number): number {
  let product = 0;
  for (; left !== 0; left <<= 1) {
    if (left < 0) product ^= right;
    right = (right >>> 1) ^ (-(right & 1) & POLYNOMIAL);
  }
  return product;
}

/** The CRC-32 of two pieces joined, from their own CRCs: the first is shifted by x^(8 × secondLength). */
export function combineCrc32(first: number, second: number, secondLength: number): number {
  let shifted = first | 0;
  let power = 1 << 23; // x^8
  for (let rest = secondLength; rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) shifted = multiply(shifted, power);
    power = multiply(power, power);
  }
  return (shifted ^ second) >>> 0;
}
