/** Reads the fields of a header block, and checks its sum. */
import { NO_BYTES, viewOf } from '@lz/core/internal';
import { BLOCK_LENGTH, CHECKSUM, DIGIT_ZERO, MAGIC, SPACE, USTAR, type Field } from './format.js';

const BASE_256 = 0x80;
const NEGATIVE = 0x40;

/** A copy of the field, up to its first zero. */
export function textAt(block: Uint8Array, { at, length }: Field): Uint8Array {
  let count = 0;
  while (count < length && block[at + count] !== 0) count++;
  if (count === 0) return NO_BYTES;
  // For a few bytes, a loop is quicker than `slice`.
  const text = new Uint8Array(count);
  for (let index = 0; index < count; index++) text[index] = block[at + index];
  return text;
}

/** GNU's and star's form of a number that octal cannot hold: the top bit, and then big-endian two's complement. */
function base256At(block: Uint8Array, { at, length }: Field): number {
  let value = (block[at] & (NEGATIVE - 1)) - (block[at] & NEGATIVE);
  for (let pos = at + 1; pos < at + length; pos++) value = value * 256 + block[pos];
  return value;
}

/** NaN if it is no number. Old programs put spaces or zeros before the digits, and anything after the one that ends them. */
export function numberAt(block: Uint8Array, field: Field): number {
  if (block[field.at] & BASE_256) return base256At(block, field);
  const end = field.at + field.length;
  let pos = field.at;
  while (pos < end && (block[pos] === SPACE || block[pos] === 0)) pos++;
  let value = 0;
  for (; pos < end && block[pos] !== SPACE && block[pos] !== 0; pos++) {
    const digit = block[pos] - DIGIT_ZERO;
    if (digit < 0 || digit > 7) return NaN;
    value = value * 8 + digit;
  }
  return value;
}

/** Two bytes of a word, each with room above it for the sum of half a block. */
const LANES = 0x00ff00ff;

/**
 * The sum of the block's bytes, with spaces for those of the checksum.
 * @param words A view that has the block at `start`, if there is one already.
 */
export function checksumOf(block: Uint8Array, words = viewOf(block), start = 0): number {
  let lanes = 0;
  for (let pos = 0; pos < BLOCK_LENGTH; pos += 4) {
    const word = words.getInt32(start + pos, true);
    lanes = (lanes + (word & LANES) + ((word >> 8) & LANES)) | 0;
  }
  let sum = (lanes & 0xffff) + (lanes >>> 16);
  for (let pos = CHECKSUM.at; pos < CHECKSUM.at + CHECKSUM.length; pos++) sum += SPACE - block[pos];
  return sum;
}

/** How much less the sum is if the bytes are signed. */
function signedShortfallOf(block: Uint8Array): number {
  let count = 0;
  for (let pos = 0; pos < BLOCK_LENGTH; pos++)
    if (pos < CHECKSUM.at || pos >= CHECKSUM.at + CHECKSUM.length) count += block[pos] >> 7;
  return 256 * count;
}

/** Whether a block has its own sum: the only mark that every header has. Sun's and others' tars summed signed bytes. */
export function isHeader(block: Uint8Array, words?: DataView, start?: number): boolean {
  const claimed = numberAt(block, CHECKSUM);
  if (!(claimed > 0)) return false;
  const sum = checksumOf(block, words, start);
  return claimed === sum || claimed === sum - signedShortfallOf(block);
}

/** "ustar", with a zero after it or at the end of its field, which no text has. */
export function hasMagic(block: Uint8Array): boolean {
  for (let index = 0; index < USTAR.length; index++)
    if (block[MAGIC.at + index] !== USTAR.charCodeAt(index)) return false;
  return block[MAGIC.at + USTAR.length] === 0 || block[MAGIC.at + MAGIC.length - 1] === 0;
}

export function isZeros(bytes: Uint8Array): boolean {
  for (let pos = 0; pos < bytes.length; pos++) if (bytes[pos] !== 0) return false;
  return true;
}

/** Whether a number can be a size or an offset. */
export const isLength = (value: number): boolean => Number.isSafeInteger(value) && value >= 0;
