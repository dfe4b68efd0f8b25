/**
 * A list of code lengths, itself Huffman-coded: three bits for the length of the code of each length from 0 to 24, then
 * the list in those codes.
 */
import type { MsbReader, MsbWriter } from '@lz/bitio';
import { scratch } from '@lz/core/internal';
import { MAX_CODE_LENGTH, assignCodes } from './canonical.js';
import { buildCodeLengths } from './lengths.js';
import { buildMsbTable, msbTableSize } from './msb-table.js';

const LENGTH_KINDS = MAX_CODE_LENGTH + 1;
const MAX_PRECODE_LENGTH = 7;

/** The code that the lengths are in, by length. */
const PRECODE = /* @__PURE__ */ scratch(() => ({
  counts: new Int32Array(LENGTH_KINDS),
  lengths: new Uint8Array(LENGTH_KINDS),
  codes: new Int32Array(LENGTH_KINDS),
  table: new Int32Array(msbTableSize(MAX_PRECODE_LENGTH, LENGTH_KINDS)),
}));

/** Writes the list of `lengths`. */
export function writeLengthList(writer: MsbWriter, lengths: Uint8Array): void {
  PRECODE.counts.fill(0);
  for (let symbol = 0; symbol < lengths.length; symbol++) PRECODE.counts[lengths[symbol]]++;
  buildCodeLengths(PRECODE.counts, LENGTH_KINDS, MAX_PRECODE_LENGTH, PRECODE.lengths);
  assignCodes(PRECODE.lengths, LENGTH_KINDS, PRECODE.codes);
  for (const length of PRECODE.lengths) writer.write(length, 3);
  for (let symbol = 0; symbol < lengths.length; symbol++)
    writer.write(PRECODE.codes[lengths[symbol]], PRECODE.lengths[lengths[symbol]]);
}

/** Fills `lengths`. False if the bits are no such list. */
export function readLengthList(reader: MsbReader, lengths: Uint8Array): boolean {
  for (let kind = 0; kind < LENGTH_KINDS; kind++) PRECODE.lengths[kind] = reader.read(3);
  buildMsbTable(PRECODE.table, 0, MAX_PRECODE_LENGTH, PRECODE.lengths, LENGTH_KINDS);
  for (let symbol = 0; symbol < lengths.length; symbol++) {
    const entry = PRECODE.table[reader.peek(MAX_PRECODE_LENGTH)];
    if (entry === 0) return false;
    reader.position += entry & 31;
    lengths[symbol] = entry >> 5;
  }
  return !reader.overrun;
}
