/** A block in one prefix code: the list of the 256 lengths, then each byte in its canonical code. */
import { MsbWriter } from '@lz/bitio';
import { countBytes, scratch, viewOf } from '@lz/core/internal';
import { assignCodes, writeLengthList } from '../internal.js';

const CODE = /* @__PURE__ */ scratch(() => ({
  counts: new Int32Array(256),
  lengths: new Uint8Array(256),
  /** Each code, with its length in the five bits below. */
  codes: new Int32Array(256),
}));

const BYTES_PER_CALL = 2048;

/** The bit writer, inlined: the pending bits are stored as a whole word, and the position moves by whole bytes. */
function writeStretch(writer: MsbWriter, words: DataView, input: Uint8Array, from: number, to: number): void {
  const { codes } = CODE;
  let pos = writer.pos | 0;
  let pending = writer.pending | 0;
  let count = writer.count | 0;
  to |= 0;
  for (let index = from | 0; index < to; index = (index + 1) | 0) {
    const code = codes[input[index]];
    pending = (pending << code) | (code >> 5);
    count = (count + (code & 31)) | 0;
    // Two codes mostly fit one store.
    if (index + 1 < to) {
      const next = codes[input[(index + 1) | 0]];
      if (count + (next & 31) <= 32) {
        pending = (pending << next) | (next >> 5);
        count = (count + (next & 31)) | 0;
        index = (index + 1) | 0;
      }
    }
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
  buffer: Uint8Array,
): Uint8Array {
  chooseLengths(countBytes(input, CODE.counts), CODE.lengths);
  const writer = new MsbWriter(buffer);
  writeLengthList(writer, CODE.lengths);
  assignCodes(CODE.lengths, 256, CODE.codes);
  let bits = 0;
  for (let byte = 0; byte < 256; byte++) {
    CODE.codes[byte] = (CODE.codes[byte] << 5) | CODE.lengths[byte];
    bits += CODE.counts[byte] * CODE.lengths[byte];
  }
  writer.reserve((bits >> 3) + 8);
  const words = viewOf(writer.bytes);
  for (let pos = 0; pos < input.length; pos += BYTES_PER_CALL) {
    writeStretch(writer, words, input, pos, Math.min(input.length, pos + BYTES_PER_CALL));
  }
  writer.align();
  return writer.take();
}
