/** Writes one block. Blocks are independent, so this is also the work of a thread. */
import { MsbWriter } from '@lz/bitio';
import { scratch } from '@lz/core/internal';
import { assignCodes } from '@lz/huffman/internal';
import { BLOCK_MARK_HIGH, BLOCK_MARK_LOW, GROUP_LENGTH, MAX_SYMBOLS, MAX_TABLES } from '../format.js';
import { BLOCK } from '../memory.js';
import { transformBlock } from '../stages/bwt.js';
import { moveByte, resetList } from '../stages/mtf.js';
import { collectSymbols } from './symbols.js';
import { CHOICE, chooseTables, lengthsOf } from './tables.js';

/** Input whose runs are shortened, with the CRC of the input itself. */
export interface PlainBlock {
  bytes: Uint8Array;
  crc: number;
}

export interface EncodedBlock {
  /** Valid until the next block is encoded. */
  bytes: Uint8Array;
  bitLength: number;
  crc: number;
}

/** Each code, with its length in the five bits below. */
const WRITING = /* @__PURE__ */ scratch(() => ({ codes: new Int32Array(MAX_TABLES * MAX_SYMBOLS) }));

/** Sixteen bits for the ranges of sixteen bytes that occur, then sixteen for each such range. */
function writeByteMap(writer: MsbWriter, used: readonly number[]): void {
  const ranges = Array<number>(16).fill(0);
  for (const byte of used) ranges[byte >> 4] |= 0x8000 >> (byte & 15);
  for (const range of ranges) writer.write(Number(range !== 0), 1);
  for (const range of ranges) if (range !== 0) writer.write(range, 16);
}

/** Moved to front, then in unary. */
function writeSelectors(writer: MsbWriter, groupCount: number): void {
  resetList([0, 1, 2, 3, 4, 5]);
  for (let group = 0; group < groupCount; group++) {
    const rank = moveByte(CHOICE.selectors[group]);
    writer.write((2 << rank) - 2, rank + 1);
  }
}

/** Each length as steps from the one before: `10` up, `11` down, `0` done. */
function writeTable(writer: MsbWriter, table: number, alphabet: number): void {
  const lengths = lengthsOf(table);
  const codes = WRITING.codes.subarray(table * MAX_SYMBOLS);
  assignCodes(lengths, alphabet, codes);
  let current = lengths[0];
  writer.write(current, 5);
  for (let symbol = 0; symbol < alphabet; symbol++) {
    for (; current < lengths[symbol]; current++) writer.write(2, 2);
    for (; current > lengths[symbol]; current--) writer.write(3, 2);
    writer.write(0, 1);
    codes[symbol] = (codes[symbol] << 5) | current;
  }
}

/** The bit writer, inlined: the pending bits are stored as a whole word, and the position moves by whole bytes. */
function writeGroup(writer: MsbWriter, start: number, end: number, offset: number): void {
  const { symbols, writtenWords: words } = BLOCK;
  const { codes } = WRITING;
  let { pos, pending, count } = writer;
  for (let index = start | 0; index < end; index = (index + 1) | 0) {
    const code = codes[(offset + symbols[index]) | 0];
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

export function encodeBlock({ bytes, crc }: PlainBlock): EncodedBlock {
  const { lastColumn, row, used } = transformBlock(bytes);
  const alphabet = used.length + 2;
  const symbolCount = collectSymbols(lastColumn, used);
  const tableCount = chooseTables(symbolCount, alphabet);
  const groupCount = Math.ceil(symbolCount / GROUP_LENGTH);

  const writer = new MsbWriter(BLOCK.written);
  writer.write(BLOCK_MARK_HIGH, 24);
  writer.write(BLOCK_MARK_LOW, 24);
  writer.write(crc >>> 16, 16);
  writer.write(crc & 0xffff, 16);
  writer.write(0, 1); // not randomised
  writer.write(row, 24);
  writeByteMap(writer, used);
  writer.write(tableCount, 3);
  writer.write(groupCount, 15);
  writeSelectors(writer, groupCount);
  for (let table = 0; table < tableCount; table++) writeTable(writer, table, alphabet);
  for (let group = 0, start = 0; group < groupCount; group++, start += GROUP_LENGTH) {
    writeGroup(writer, start, Math.min(symbolCount, start + GROUP_LENGTH), CHOICE.selectors[group] * MAX_SYMBOLS);
  }
  const bitLength = writer.position;
  writer.align();
  return { bytes: writer.take(), bitLength, crc };
}
