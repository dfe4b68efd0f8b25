import { MsbReader, bytesFor } from '@lz/bitio';
import { scratch, viewOf } from '@lz/core/internal';
import { badBlock, type Block } from '@lz/frame/internal';
import { buildMsbTable, decodeLongCode, msbTableSize, readLengthList } from '../internal.js';

const ROOT_BITS = 12;

/** A block is decoded by stretches that are copied in and out, since a constant view costs a loop a third as much as another. */
const CODES_LENGTH = 1 << 13;
const DECODED_LENGTH = 1 << 14;

/** A turn that starts at a stretch's end reads less than this past it. */
const CODES_SLACK = 16;

const MEMORY = /* @__PURE__ */ scratch(() => {
  const codes = new Uint8Array(CODES_LENGTH + CODES_SLACK);
  const decoded = new Uint8Array(DECODED_LENGTH);
  return {
    lengths: new Uint8Array(256),
    table: new Int32Array(msbTableSize(ROOT_BITS, 256)),
    /** For up to three bytes that the root bits hold: their bits, their number from bit 5, and from bit 8 the bytes. */
    triples: new Int32Array(1 << ROOT_BITS),
    place: new Int32Array(2),
    codes,
    codeWords: viewOf(codes),
    decoded,
    decodedWords: viewOf(decoded),
  };
});

/** Shorter blocks do not repay the building of `triples`. */
const MIN_FOR_TRIPLES = 1 << 13;

/** The two places: in bits of `codes`, and in bytes of `decoded`. */
const POSITION = 0;
const OUT = 1;

const BYTES_PER_CALL = 2048;

function buildTriples(): void {
  const { table, triples } = MEMORY;
  for (let index = 0; index < 1 << ROOT_BITS; index++) {
    let bytes = 0;
    let count = 0;
    let bits = 0;
    for (; count < 3; count++) {
      const entry = table[(index << bits) & ((1 << ROOT_BITS) - 1)];
      if (entry === 0 || bits + (entry & 31) > ROOT_BITS) break;
      bytes |= (entry >> 5) << (8 * count);
      bits += entry & 31;
    }
    triples[index] = (bytes << 8) | (count << 5) | bits;
  }
}

/**
 * Four look-ups a turn, up to `stop` or a long code, whose entry of 0 takes no bits. It may pass `stop` by eleven bytes,
 * and starts no turn after `endBit`.
 *
 * `bits` is topped up by whole bytes from a load that need not wait for this turn's codes. Only the low five bits of
 * `count` mean anything, so whole entries are subtracted from it, just as shifts take only their low five bits.
 */
function decodeTriples(endBit: number, stop: number): void {
  const { triples, place, codeWords: source, decodedWords: target } = MEMORY;
  const lastPos = ((endBit >> 3) + 3) | 0;
  stop |= 0;
  let out = place[OUT];
  let pos = place[POSITION] >> 3;
  let bits = source.getInt32(pos) << (place[POSITION] & 7);
  let count = 24 - (place[POSITION] & 7);
  pos = (pos + 3) | 0;
  while (out < stop && pos < lastPos) {
    bits |= source.getInt32(pos) >>> count;
    pos = (pos + ((~count >> 3) & 3)) | 0;
    count |= 24;
    const first = triples[bits >>> (32 - ROOT_BITS)];
    bits <<= first;
    const second = triples[bits >>> (32 - ROOT_BITS)];
    bits <<= second;
    count = (count - first - second) | 0;
    target.setInt32(out, first >> 8, true);
    out = (out + ((first >> 5) & 3)) | 0;
    target.setInt32(out, second >> 8, true);
    out = (out + ((second >> 5) & 3)) | 0;

    bits |= source.getInt32(pos) >>> count;
    pos = (pos + ((~count >> 3) & 3)) | 0;
    count |= 24;
    const third = triples[bits >>> (32 - ROOT_BITS)];
    bits <<= third;
    const fourth = triples[bits >>> (32 - ROOT_BITS)];
    bits <<= fourth;
    count = (count - third - fourth) | 0;
    target.setInt32(out, third >> 8, true);
    out = (out + ((third >> 5) & 3)) | 0;
    target.setInt32(out, fourth >> 8, true);
    out = (out + ((fourth >> 5) & 3)) | 0;
    if (fourth === 0) break;
  }
  place[POSITION] = (pos << 3) - (count & 31);
  place[OUT] = out;
}

/** Decodes until either bound, and returns false at bits that are no code. */
function decodeStretch(endBit: number, stop: number, hasTriples: boolean): boolean {
  const { table, place, codeWords, decoded } = MEMORY;
  for (;;) {
    if (hasTriples) decodeTriples(endBit, Math.min(stop - 12, place[OUT] + BYTES_PER_CALL));
    const position = place[POSITION];
    if (position >= endBit || place[OUT] === stop) return true;
    const bits = codeWords.getInt32(position >> 3) << (position & 7);
    const entry = table[bits >>> (32 - ROOT_BITS)] || decodeLongCode(table, 0, ROOT_BITS, bits);
    if (entry === 0) return false;
    decoded[place[OUT]++] = entry >> 5;
    place[POSITION] += entry & 31;
  }
}

export function decode(source: Block, target: Block): number {
  const { lengths, table, place, codes, decoded } = MEMORY;
  const reader = new MsbReader(source.bytes, 0, source.length);
  if (!readLengthList(reader, lengths)) throw badBlock(source, bytesFor(reader.position), 'invalid code lengths');
  buildMsbTable(table, 0, ROOT_BITS, lengths, 256);
  const hasTriples = target.length >= MIN_FOR_TRIPLES;
  if (hasTriples) buildTriples();
  let { position } = reader;
  for (let out = 0; out < target.length; out += place[OUT]) {
    const first = position >> 3;
    const length = Math.min(source.length - first, CODES_LENGTH);
    if (length <= 0) throw badBlock(source, bytesFor(position + 1), 'invalid code');
    codes.set(source.bytes.subarray(first, first + length + CODES_SLACK));
    place[POSITION] = position & 7;
    place[OUT] = 0;
    const isSound = decodeStretch(length * 8, Math.min(target.length - out, DECODED_LENGTH), hasTriples);
    position = first * 8 + place[POSITION];
    if (!isSound) throw badBlock(source, bytesFor(position + 1), 'invalid code');
    target.bytes.set(decoded.subarray(0, place[OUT]), out);
  }
  return bytesFor(position);
}
