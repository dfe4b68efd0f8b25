/** A block in one prefix code: the list of the 256 lengths, then each byte in its canonical code. */
import { MsbWriter } from '@lz/bitio';
import { countBytes, viewOf } from '@lz/core/internal';
import { assignCodes } from '../codes/canonical.js';
import { writeLengthList } from '../codes/length-list.js';

const BYTE_COUNTS = /* @__PURE__ */ new Int32Array(256);
const BYTE_LENGTHS = /* @__PURE__ */ new Uint8Array(256);
/** Each code, with its length in the five bits below. */
const BYTE_CODES = /* @__PURE__ */ new Int32Array(256);

const BYTES_PER_CALL = 2048;

/** The bit writer, inlined: the pending bits are stored as a whole word, and the position moves by whole bytes. */
function writeStretch(writer: MsbWriter, words: DataView, input: Uint8Array, from: number, to: number): void {
  const codes = BYTE_CODES;
  let { pos, pending, count } = writer;
  for (let index = from | 0; index < to; index = (index + 1) | 0) {
    const code = codes[input[index]];
    pending = (pending << code) | (code >> 5);
    count = (count + (code & 31)) | 0;
    words.setInt32(pos, pending << (32 - count));
    pos = (pos + (count >> 3)) | 0;
    count &= 7;
  }
  writer.pos = pos;
  writer.pending = pending & 0xff;
  writer.count = count;
}

export function encodeWith(
  chooseLengths: (counts: Int32Array, lengths: Uint8Array) => void,
  input: Uint8Array,
  scratch: Uint8Array,
): Uint8Array {
  chooseLengths(countBytes(input, BYTE_COUNTS), BYTE_LENGTHS);
  const writer = new MsbWriter(scratch);
  writeLengthList(writer, BYTE_LENGTHS);
  assignCodes(BYTE_LENGTHS, 256, BYTE_CODES);
  let bits = 0;
  for (let byte = 0; byte < 256; byte++) {
    BYTE_CODES[byte] = (BYTE_CODES[byte] << 5) | BYTE_LENGTHS[byte];
    bits += BYTE_COUNTS[byte] * BYTE_LENGTHS[byte];
  }
  writer.reserve((bits >> 3) + 8);
  const words = viewOf(writer.bytes);
  for (let pos = 0; pos < input.length; pos += BYTES_PER_CALL) {
    writeStretch(writer, words, input, pos, Math.min(input.length, pos + BYTES_PER_CALL));
  }
  writer.align();
  return writer.take();
}
