/** A block's trees, and their decode tables. */
import type { MsbReader } from '@lz/bitio';
import { scratch } from '@lz/core/internal';
import { MSB_TABLE_EXTRA, buildMsbTable, decodeLongCode, msbTableSize } from '@lz/huffman/internal';
import {
  ALIGNED_SYMBOLS,
  ALIGNED_TREE,
  LENGTH_SYMBOLS,
  LENGTH_TREE,
  LITERALS,
  LONG_ZEROS,
  MAX_MAIN_SYMBOLS,
  PRETREE_SYMBOLS,
  SAME_LENGTHS,
  SHORT_ZEROS,
} from '../format.js';

export const MAIN_ROOT_BITS = 11;
export const LENGTH_ROOT_BITS = 9;
export const ALIGNED_ROOT_BITS = 7;
const PRETREE_ROOT_BITS = 6;

/**
 * Where each table starts in one array. The main one is at 0. A table is its root, and then `MSB_TABLE_EXTRA` entries
 * and one for each symbol.
 */
export const LENGTH_TABLE = (1 << MAIN_ROOT_BITS) + MSB_TABLE_EXTRA + MAX_MAIN_SYMBOLS;
export const ALIGNED_TABLE = LENGTH_TABLE + (1 << LENGTH_ROOT_BITS) + MSB_TABLE_EXTRA + LENGTH_SYMBOLS;
export const TABLES_LENGTH = ALIGNED_TABLE + (1 << ALIGNED_ROOT_BITS) + MSB_TABLE_EXTRA + ALIGNED_SYMBOLS;

const PRETREE = /* @__PURE__ */ scratch(() => ({
  lengths: new Uint8Array(PRETREE_SYMBOLS),
  table: new Int32Array(msbTableSize(PRETREE_ROOT_BITS, PRETREE_SYMBOLS)),
}));

/** -1 for bits that are no code. */
function readPretreeSymbol(reader: MsbReader): number {
  const bits = reader.peek(16) << 16;
  const { table } = PRETREE;
  const entry = table[bits >>> (32 - PRETREE_ROOT_BITS)] || decodeLongCode(table, 0, PRETREE_ROOT_BITS, bits);
  reader.position += entry === 0 ? 16 : entry & 31;
  return entry === 0 ? -1 : entry >> 5;
}

/** Changes `lengths[from, to)` by one pretree's codes. */
function readLengths(reader: MsbReader, lengths: Uint8Array, from: number, to: number): boolean {
  for (let symbol = 0; symbol < PRETREE_SYMBOLS; symbol++) PRETREE.lengths[symbol] = reader.read(4);
  buildMsbTable(PRETREE.table, 0, PRETREE_ROOT_BITS, PRETREE.lengths, PRETREE_SYMBOLS);
  for (let at = from; at < to;) {
    let symbol = readPretreeSymbol(reader);
    let run = 1;
    if (symbol === SHORT_ZEROS) run = 4 + reader.read(4);
    if (symbol === LONG_ZEROS) run = 20 + reader.read(5);
    if (symbol === SAME_LENGTHS) {
      run = 4 + reader.read(1);
      if ((symbol = readPretreeSymbol(reader)) > 16) return false;
    }
    if (symbol < 0) return false;
    const length = symbol > 16 ? 0 : (lengths[at] + 17 - symbol) % 17;
    for (const stop = Math.min(to, at + run); at < stop; at++) lengths[at] = length;
  }
  return true;
}

/** The lengths of the next block's trees, as a new array; undefined if they are invalid. */
export function readTrees(
  reader: MsbReader,
  previous: Uint8Array,
  mainSymbols: number,
  aligned: boolean,
): Uint8Array | undefined {
  const lengths = previous.slice();
  for (let symbol = 0; aligned && symbol < ALIGNED_SYMBOLS; symbol++) lengths[ALIGNED_TREE + symbol] = reader.read(3);
  const valid =
    readLengths(reader, lengths, 0, LITERALS) &&
    readLengths(reader, lengths, LITERALS, mainSymbols) &&
    readLengths(reader, lengths, LENGTH_TREE, ALIGNED_TREE);
  return valid ? lengths : undefined;
}

/** A tree that is empty or incomplete is a fault only where the data runs into it. */
export function buildTables(lengths: Uint8Array, tables: Int32Array): void {
  buildMsbTable(tables, 0, MAIN_ROOT_BITS, lengths, MAX_MAIN_SYMBOLS);
  buildMsbTable(tables, LENGTH_TABLE, LENGTH_ROOT_BITS, lengths.subarray(LENGTH_TREE), LENGTH_SYMBOLS);
  buildMsbTable(tables, ALIGNED_TABLE, ALIGNED_ROOT_BITS, lengths.subarray(ALIGNED_TREE), ALIGNED_SYMBOLS);
}
