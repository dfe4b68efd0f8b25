/** bzip2's CRC-32: the usual polynomial, but with each byte's highest bit first. Eight bytes a step. */
import { viewOf } from '@lz/core/internal';

const POLYNOMIAL = 0x04c11db7;

/** Row k holds the remainder of each byte followed by k zero bytes. Filled on first use. */
const TABLE = /* @__PURE__ */ new Int32Array(8 * 256);

function fillTable(): void {
  for (let byte = 0; byte < 256; byte++) {
    let remainder = byte << 24;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder << 1) ^ ((remainder >> 31) & POLYNOMIAL);
    TABLE[byte] = remainder;
  }
  for (let index = 256; index < TABLE.length; index++) {
    TABLE[index] = (TABLE[index - 256] << 8) ^ TABLE[TABLE[index - 256] >>> 24];
  }
}

const fold = (word: number, row: number): number =>
  TABLE[row + 768 + (word >>> 24)] ^
  TABLE[row + 512 + ((word >>> 16) & 255)] ^
  (TABLE[row + 256 + ((word >>> 8) & 255)] ^ TABLE[row + (word & 255)]);

function foldSteps(remainder: number, view: DataView, end: number): number {
  remainder |= 0;
  for (let pos = 0; pos < end; pos = (pos + 8) | 0) {
    remainder = fold(view.getInt32((pos + 4) | 0), 0) ^ fold(view.getInt32(pos) ^ remainder, 1024);
  }
  return remainder;
}

/** Continues `crc`, which starts at 0, over `bytes`. As a signed integer. */
export function updateCrc(crc: number, bytes: Uint8Array): number {
  if (TABLE[1] === 0) fillTable();
  const whole = bytes.length & ~7;
  let remainder = foldSteps(~crc, viewOf(bytes), whole);
  for (let pos = whole; pos < bytes.length; pos++)
    remainder = (remainder << 8) ^ TABLE[(remainder >>> 24) ^ bytes[pos]];
  return ~remainder;
}
