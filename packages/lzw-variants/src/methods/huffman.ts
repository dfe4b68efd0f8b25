/** LZW's codes in one Huffman code: their number in 27 bits, the highest in `bits`, the list of lengths, and the codes. */
import { MsbReader, MsbWriter, bytesFor, peekMsb } from '@lz/bitio';
import { isLzError, viewOf, type Settings } from '@lz/core/internal';
import { BLOCK_SLACK, badBlock, type Block, type FramedMethod } from '@lz/frame/internal';
import {
  MAX_CODE_LENGTH,
  assignCodes,
  buildCodeLengths,
  buildMsbTable,
  decodeLongCode,
  msbTableSize,
  readLengthList,
  writeLengthList,
} from '@lz/huffman/internal';
import { decodePlain, encodePlain, type PlainSettings } from '@lz/lzw/internal';
import { HUFFMAN_NAME } from '../identity.js';
import { BITS, WHEN_FULL, finish } from './common.js';

const OPTIONS = { bits: BITS, whenFull: WHEN_FULL } as const;

export const METHOD: FramedMethod<typeof OPTIONS> = {
  name: HUFFMAN_NAME,
  summary: "LZW's codes, Huffman-coded",
  options: OPTIONS,
  stored: ['bits', 'whenFull'],
};

const MAX_ROOT_BITS = 16;

const plain = ({ bits, whenFull }: Settings<typeof OPTIONS>): PlainSettings => ({
  maxEntries: 1 << bits,
  width: 'fixed',
  whenFull,
});

/** Plain LZW's bits as numbers. */
function unpack(packed: Uint8Array, bits: number): Int32Array {
  const reader = new MsbReader(packed);
  const codes = new Int32Array(Math.floor((packed.length * 8) / bits));
  for (let index = 0; index < codes.length; index++) codes[index] = reader.read(bits);
  return codes;
}

export function encode(input: Uint8Array, settings: Settings<typeof OPTIONS>, scratch: Uint8Array): Uint8Array {
  const codes = unpack(encodePlain(input, plain(settings), scratch), settings.bits);
  const alphabet = 1 + codes.reduce((highest, code) => Math.max(highest, code));
  const counts = new Int32Array(alphabet);
  const lengths = new Uint8Array(alphabet);
  for (let index = 0; index < codes.length; index++) counts[codes[index]]++;
  buildCodeLengths(counts, alphabet, MAX_CODE_LENGTH, lengths);

  const writer = new MsbWriter(scratch);
  writer.write(codes.length >> 16, 11);
  writer.write(codes.length & 0xffff, 16);
  writer.write(alphabet - 1, settings.bits);
  writeLengthList(writer, lengths);
  const words = counts;
  assignCodes(lengths, alphabet, words);
  for (let index = 0; index < codes.length; index++) writer.write(words[codes[index]], lengths[codes[index]]);
  return finish(writer);
}

/** Plain LZW's own errors have offsets in the unpacked codes, which mean nothing to the caller. */
function fillsExactly(codes: Block, target: Block, settings: Settings<typeof OPTIONS>): boolean {
  try {
    return decodePlain(codes, target, plain(settings)) === codes.length;
  } catch (error) {
    if (isLzError(error)) return false;
    throw error;
  }
}

export function decode(source: Block, target: Block, settings: Settings<typeof OPTIONS>): number {
  const reader = new MsbReader(source.bytes, 0, source.length);
  const count = (reader.read(11) << 16) | reader.read(16);
  const alphabet = reader.read(settings.bits) + 1;
  // Each code and each length takes at least a bit, which bounds what is allocated.
  if (count + alphabet > source.length * 8) return source.length + 1;
  const lengths = new Uint8Array(alphabet);
  if (count > target.length || !readLengthList(reader, lengths))
    throw badBlock(source, bytesFor(reader.position), 'invalid header');
  const rootBits = Math.min(MAX_ROOT_BITS, 32 - Math.clz32(Math.min(alphabet, count + 1)));
  const table = new Int32Array(msbTableSize(rootBits, alphabet));
  buildMsbTable(table, 0, rootBits, lengths, alphabet);

  const writer = new MsbWriter(new Uint8Array(((count * settings.bits) >> 3) + 8 + BLOCK_SLACK));
  let { position } = reader;
  for (let left = count; left > 0; left--) {
    const bits = peekMsb(source.view, position, MAX_CODE_LENGTH) << (32 - MAX_CODE_LENGTH);
    const entry = table[bits >>> (32 - rootBits)] || decodeLongCode(table, 0, rootBits, bits);
    position += entry & 31;
    if (entry === 0 || position > source.length * 8) throw badBlock(source, bytesFor(position), 'invalid Huffman code');
    writer.write(entry >> 5, settings.bits);
  }
  const { length } = finish(writer);
  const codes = { bytes: writer.bytes, view: viewOf(writer.bytes), length };
  if (!fillsExactly(codes, target, settings))
    throw badBlock(source, bytesFor(position), 'the codes do not fill the block exactly');
  return bytesFor(position);
}
