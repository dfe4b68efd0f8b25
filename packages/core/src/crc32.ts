/** CRC-32 as in gzip, ZIP and PNG (RFC 1952 §8). */
import { textOrBytes, viewOf, type ByteSource } from './bytes.js';
import { lookup, scratch } from './scratch.js';

/** Bit-reversed: x^0 is the top bit. */
const POLYNOMIAL = 0xedb88320 | 0;

const timesX = (remainder: number): number => (remainder >>> 1) ^ (-(remainder & 1) & POLYNOMIAL);

/** The tables take this many bytes at once: Kounavis and Berry's "slicing". */
const STEP_LENGTH = 16;
const ROW = 256;
/** The rows for the four bytes of a word. */
const WORD_ROWS = 4 * ROW;

/** Row k holds the remainder of each byte followed by k zero bytes. */
const SLICES = /* @__PURE__ */ lookup(() => {
  const table = new Int32Array(STEP_LENGTH * ROW);
  for (let index = 0; index < table.length; index++) {
    let remainder = index < ROW ? index : table[index - ROW];
    for (let bit = 0; bit < 8; bit++) remainder = timesX(remainder);
    table[index] = remainder;
  }
  return { table };
});

/** What a word adds to the remainder when `firstRow / ROW` more bytes of the step follow it. */
const foldWord = (table: Int32Array, word: number, firstRow: number): number =>
  table[firstRow + 3 * ROW + (word & 255)] ^
  table[firstRow + 2 * ROW + ((word >>> 8) & 255)] ^
  (table[firstRow + ROW + ((word >>> 16) & 255)] ^ table[firstRow + (word >>> 24)]);

/** `end - start` is a multiple of `STEP_LENGTH`. */
function foldSteps(remainder: number, view: DataView, start: number, end: number): number {
  const { table } = SLICES;
  remainder |= 0;
  end |= 0;
  for (let pos = start | 0; pos < end; pos = (pos + STEP_LENGTH) | 0) {
    // Only the first word waits for the step before, so it is joined last.
    remainder =
      foldWord(table, view.getInt32((pos + 12) | 0, true), 0) ^
      foldWord(table, view.getInt32((pos + 8) | 0, true), WORD_ROWS) ^
      foldWord(table, view.getInt32((pos + 4) | 0, true), 2 * WORD_ROWS) ^
      foldWord(table, view.getInt32(pos, true) ^ remainder, 3 * WORD_ROWS);
  }
  return remainder;
}

/**
 * x^3006 + x^2866 + x^2215 + 1 is a multiple of the polynomial, and so is the same in x^32, whose terms are whole words
 * apart. Dividing by it takes three XORs a word and no table, and leaves 3006 words with the CRC of all the data.
 */
const ROUND_WORDS = 3006;
const SECOND_TERM = 2866;
const THIRD_TERM = 2215;
const ROUND_LENGTH = 4 * ROUND_WORDS;

/** Below this, what is left costs more than the division saves. */
const MIN_TO_DIVIDE = 100_000;

const DIVISION = /* @__PURE__ */ scratch(() => {
  // Its words from the last round, then those of this one.
  const quotient = new Int32Array(2 * ROUND_WORDS);
  // With a view of one length for each term, V8 checks an index once for all of them.
  const from = (term: number): Int32Array => quotient.subarray(term, term + ROUND_WORDS);
  return { first: from(0), second: from(SECOND_TERM), third: from(THIRD_TERM), round: from(ROUND_WORDS) };
});

/** Word `at` of the round at `start`, less what the quotient so far takes from it. */
const dividedWord = (view: DataView, start: number, at: number): number =>
  view.getInt32((start + 4 * at) | 0, true) ^ DIVISION.first[at] ^ DIVISION.second[at] ^ DIVISION.third[at];

function divideRound(view: DataView, start: number): void {
  const { first, round } = DIVISION;
  start |= 0;
  // Three words a turn, which the length of a round allows.
  for (let at = 0; at < ROUND_WORDS; at += 3) {
    round[at] = dividedWord(view, start, at);
    round[at + 1] = dividedWord(view, start, at + 1);
    round[at + 2] = dividedWord(view, start, at + 2);
  }
  first.set(round);
}

/** `end - start` is a multiple of `ROUND_LENGTH`, and not 0. */
function foldRounds(remainder: number, view: DataView, start: number, end: number): number {
  const { first, round } = DIVISION;
  const lastRound = end - ROUND_LENGTH;
  // The remainder so far goes into the first word of the data, and into no other.
  first.fill(0);
  first[0] = remainder;
  for (; start < lastRound; start += ROUND_LENGTH) divideRound(view, start);

  // The last round adds nothing to the quotient: its words are what is left, and go through the tables.
  round.fill(0);
  let rest = 0;
  for (let at = 0; at < ROUND_WORDS; at++) rest = foldWord(SLICES.table, dividedWord(view, lastRound, at) ^ rest, 0);
  return rest;
}

/** Continues `crc` over `view[start, end)`: in whole rounds if it is long, then in whole steps, then byte by byte. */
export function updateCrc32(crc: number, view: DataView, start: number, end: number): number {
  const roundsEnd = end - start > MIN_TO_DIVIDE ? end - ((end - start) % ROUND_LENGTH) : start;
  const stepsEnd = end - ((end - roundsEnd) % STEP_LENGTH);
  let remainder = ~crc;
  if (roundsEnd > start) remainder = foldRounds(remainder, view, start, roundsEnd);
  remainder = foldSteps(remainder, view, roundsEnd, stepsEnd);
  for (let pos = stepsEnd; pos < end; pos++)
    remainder = (remainder >>> 8) ^ SLICES.table[(remainder ^ view.getUint8(pos)) & 255];
  return ~remainder >>> 0;
}

/** Longer data is taken in pieces, so that positions fit 32-bit integers. */
const MAX_PIECE = 1 << 30;

/**
 * The CRC-32 of `data`, or of earlier data with the CRC `previous` followed by `data`.
 * @example
 * crc32('123456789') // 0xcbf43926
 */
export function crc32(data: ByteSource | string, previous = 0): number {
  const bytes = textOrBytes(data);
  if (bytes.length > MAX_PIECE) return crc32(bytes.subarray(MAX_PIECE), crc32(bytes.subarray(0, MAX_PIECE), previous));
  return updateCrc32(previous, viewOf(bytes), 0, bytes.length);
}

/** The product of two polynomials, modulo the CRC's. */
function multiply(left: number, right: number): number {
  let product = 0;
  for (; left !== 0; left <<= 1) {
    if (left < 0) product ^= right;
    right = timesX(right);
  }
  return product;
}

const X_TO_THE_8 = 1 << 23;

/**
 * The CRC-32 of two pieces joined, from their own CRCs. As in zlib, the first is shifted by x^(8 × secondLength).
 * @example
 * combineCrc32(crc32('1234'), crc32('56789'), 5) // 0xcbf43926
 */
export function combineCrc32(first: number, second: number, secondLength: number): number {
  let shifted = first | 0;
  let power = X_TO_THE_8;
  for (let rest = secondLength; rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) shifted = multiply(shifted, power);
    power = multiply(power, power);
  }
  return (shifted ^ second) >>> 0;
}
