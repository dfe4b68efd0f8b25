/** CRC-32 as in gzip, ZIP and PNG (RFC 1952 §8), sixteen bytes a step. */
import { textOrBytes, viewOf } from './bytes.js';
import type { ByteSource } from './types.js';

/** Bit-reversed: x^0 is the top bit. */
const POLYNOMIAL = 0xedb88320 | 0;

/** Row k holds the remainder of each byte followed by k zero bytes. Filled on first use. */
const TABLE = /* @__PURE__ */ new Int32Array(16 * 256);

function fillTable(): void {
  for (let byte = 0; byte < 256; byte++) {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (-(remainder & 1) & POLYNOMIAL);
    TABLE[byte] = remainder;
  }
  for (let index = 256; index < TABLE.length; index++) {
    const shorter = TABLE[index - 256];
    TABLE[index] = (shorter >>> 8) ^ TABLE[shorter & 255];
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
    const first = view.getInt32(pos, true);
    const second = view.getInt32((pos + 4) | 0, true);
    const third = view.getInt32((pos + 8) | 0, true);
    const fourth = view.getInt32((pos + 12) | 0, true);
    // Only the first word waits for the step before, so it is joined last.
    remainder = fold(fourth, 0) ^ fold(third, 1024) ^ fold(second, 2048) ^ fold(first ^ remainder, 3072);
  }
  return remainder;
}

const BYTES_PER_CALL = 4096;

/** Continues `crc` over `view[start, end)`. */
export function updateCrc32(crc: number, view: DataView, start: number, end: number): number {
  if (TABLE[1] === 0) fillTable();
  let remainder = ~crc;
  while (end - start >= 16) {
    const stop = start + (Math.min(end - start, BYTES_PER_CALL) & ~15);
    remainder = foldSteps(remainder, view, start, stop);
    start = stop;
  }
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
