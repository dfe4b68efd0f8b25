/**
 * A list of code lengths, itself Huffman-coded: three bits for the length of the code of each length from 0 to 24, then
 * the list in those codes.
 */
import type { MsbReader, MsbWriter } from '@lz/bitio';
import { MAX_CODE_LENGTH, assignCodes } from './canonical.js';
import { buildCodeLengths } from './lengths.js';
import { buildMsbTable } from './msb-table.js';

const LENGTH_KINDS = MAX_CODE_LENGTH + 1;
const MAX_PRECODE_LENGTH = 7;

const KIND_COUNTS = /* @__PURE__ */ new Int32Array(LENGTH_KINDS);
const KIND_LENGTHS = /* @__PURE__ */ new Uint8Array(LENGTH_KINDS);
const KIND_CODES = /* @__PURE__ */ new Int32Array(LENGTH_KINDS);
const KIND_TABLE = /* @__PURE__ */ new Int32Array(256);

export function writeLengthList(writer: MsbWriter, lengths: Uint8Array): void {
  KIND_COUNTS.fill(0);
  for (let symbol = 0; symbol < lengths.length; symbol++) KIND_COUNTS[lengths[symbol]]++;
  buildCodeLengths(KIND_COUNTS, LENGTH_KINDS, MAX_PRECODE_LENGTH, KIND_LENGTHS);
  assignCodes(KIND_LENGTHS, LENGTH_KINDS, KIND_CODES);
  for (const length of KIND_LENGTHS) writer.write(length, 3);
  for (let symbol = 0; symbol < lengths.length; symbol++)
    writer.write(KIND_CODES[lengths[symbol]], KIND_LENGTHS[lengths[symbol]]);
}

/** Fills `lengths`. False if the bits are no such list. */
export function readLengthList(reader: MsbReader, lengths: Uint8Array): boolean {
  for (let kind = 0; kind < LENGTH_KINDS; kind++) KIND_LENGTHS[kind] = reader.read(3);
  buildMsbTable(KIND_TABLE, 0, MAX_PRECODE_LENGTH, KIND_LENGTHS, LENGTH_KINDS);
  for (let symbol = 0; symbol < lengths.length; symbol++) {
    const entry = KIND_TABLE[reader.peek(MAX_PRECODE_LENGTH)];
    if (entry === 0) return false;
    reader.position += entry & 31;
    lengths[symbol] = entry >> 5;
  }
  return !reader.overrun;
}
