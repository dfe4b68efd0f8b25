import { MsbReader, bytesFor } from '@lz/bitio';
import { badBlock, type Block } from '@lz/core/internal/frame';
import { readLengthList } from '../codes/length-list.js';
import { buildMsbTable, decodeLongCode } from '../codes/msb-table.js';

const ROOT_BITS = 12;

const LENGTHS = /* @__PURE__ */ new Uint8Array(256);
const TABLE = /* @__PURE__ */ new Int32Array((1 << ROOT_BITS) + 512);
/** Up to three bytes that the root bits hold, the first lowest; then their number in two bits; then their bits. */
const TRIPLES = /* @__PURE__ */ new Int32Array(1 << ROOT_BITS);

/** Shorter blocks do not repay the building of `TRIPLES`. */
const MIN_FOR_TRIPLES = 1 << 13;

const PLACE = /* @__PURE__ */ new Int32Array(2);
const POSITION = 0;
const OUT = 1;

const BYTES_PER_CALL = 2048;

function buildTriples(): void {
  for (let index = 0; index < 1 << ROOT_BITS; index++) {
    let bytes = 0;
    let count = 0;
    let bits = 0;
    for (; count < 3; count++) {
      const entry = TABLE[(index << bits) & ((1 << ROOT_BITS) - 1)];
      if (entry === 0 || bits + (entry & 31) > ROOT_BITS) break;
      bytes |= (entry >> 5) << (8 * count);
      bits += entry & 31;
    }
    TRIPLES[index] = bytes | (count << 24) | (bits << 26);
  }
}

/** Two look-ups a load, up to `stop` or a long code. It may pass `stop` by five bytes, and reads nothing after `endBit`. */
function decodeTriples(source: DataView, endBit: number, target: DataView, stop: number): void {
  const triples = TRIPLES;
  let position = PLACE[POSITION];
  let out = PLACE[OUT];
  while (out < stop && position < endBit) {
    const bits = source.getInt32(position >> 3) << (position & 7);
    const first = triples[bits >>> (32 - ROOT_BITS)];
    const second = triples[(bits << (first >> 26)) >>> (32 - ROOT_BITS)];
    const middle = (out + ((first >> 24) & 3)) | 0;
    target.setInt32(out, first, true);
    target.setInt32(middle, second, true);
    out = (middle + ((second >> 24) & 3)) | 0;
    position = (position + (first >> 26) + (second >> 26)) | 0;
    if (second === 0) break;
  }
  PLACE[POSITION] = position;
  PLACE[OUT] = out;
}

export function decode(source: Block, target: Block): number {
  const reader = new MsbReader(source.bytes, 0, source.length);
  if (!readLengthList(reader, LENGTHS)) throw badBlock(source, bytesFor(reader.position), 'invalid code lengths');
  buildMsbTable(TABLE, 0, ROOT_BITS, LENGTHS, 256);
  const lastTriple = target.length < MIN_FOR_TRIPLES ? 0 : target.length - 6;
  if (lastTriple > 0) buildTriples();
  PLACE.set([reader.position, 0]);
  while (PLACE[OUT] < target.length) {
    decodeTriples(source.view, source.length * 8, target.view, Math.min(lastTriple, PLACE[OUT] + BYTES_PER_CALL));
    const position = PLACE[POSITION];
    const bits = source.view.getInt32(position >> 3) << (position & 7);
    const entry = TABLE[bits >>> (32 - ROOT_BITS)] || decodeLongCode(TABLE, 0, ROOT_BITS, bits);
    if (entry === 0 || position >= source.length * 8) throw badBlock(source, bytesFor(position + 1), 'invalid code');
    target.bytes[PLACE[OUT]++] = entry >> 5;
    PLACE[POSITION] += entry & 31;
  }
  return bytesFor(PLACE[POSITION]);
}
