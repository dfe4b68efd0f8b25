/** bzip2's CRC-32: the usual polynomial, but with each byte's highest bit first. Eight bytes a step. */
import { lookup, viewOf } from '@lz/core/internal';

const POLYNOMIAL = 0x04c11db7;

/** Row k holds the remainder of each byte followed by k zero bytes. */
const SLICES = /* @__PURE__ */ lookup(() => {
  const table = new Int32Array(8 * 256);
  for (let byte = 0; byte < 256; byte++) {
    let remainder = byte << 24;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder << 1) ^ ((remainder >> 31) & POLYNOMIAL);
    table[byte] = remainder;
  }
  for (let index = 256; index < table.length; index++) {
    table[index] = (table[index - 256] << 8) ^ table[table[index - 256] >>> 24];
  }
  return { table };
});

const fold = (table: Int32Array, word: number, row: number): number =>
  table[row + 768 + (word >>> 24)] ^
  table[row + 512 + ((word >>> 16) & 255)] ^
  (table[row + 256 + ((word >>> 8) & 255)] ^ table[row + (word & 255)]);

function foldSteps(remainder: number, view: DataView, end: number): number {
  const { table } = SLICES;
  remainder |= 0;
  for (let pos = 0; pos < end; pos = (pos + 8) | 0) {
    remainder = fold(table, view.getInt32((pos + 4) | 0), 0) ^ fold(table, view.getInt32(pos) ^ remainder, 1024);
  }
  return remainder;
}

/** Continues `crc`, which starts at 0, over `bytes`. As a signed integer. */
export function updateCrc(crc: number, bytes: Uint8Array): number {
  const { table } = SLICES;
  const whole = bytes.length & ~7;
  let remainder = foldSteps(~crc, viewOf(bytes), whole);
  for (let pos = whole; pos < bytes.length; pos++)
    remainder = (remainder << 8) ^ table[(remainder >>> 24) ^ bytes[pos]];
  return ~remainder;
}
