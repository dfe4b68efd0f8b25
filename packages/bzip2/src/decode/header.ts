/** A block's header: its CRC and row, the bytes in use, the selectors and the Huffman tables. */
import type { MsbReader } from '@lz/bitio';
import { scratch } from '@lz/core/internal';
import { buildMsbTable } from '@lz/huffman/internal';
import { MAX_CODE_BITS, MAX_SELECTORS, MAX_SYMBOLS, MAX_TABLES, MIN_TABLES } from '../format.js';
import { moveRank, resetList } from '../stages/mtf.js';

export const ROOT_BITS = 10;
/** A table is its root, and less than as much again for the longer codes. The loop needs a power of two. */
export const TABLE_STRIDE = 2 << ROOT_BITS;

/** Of the block whose header was last read. */
export const CODES = /* @__PURE__ */ scratch(() => ({
  tables: new Int32Array(MAX_TABLES * TABLE_STRIDE),
  /** The table of each group. */
  selectors: new Uint8Array(MAX_SELECTORS),
  lengths: new Uint8Array(MAX_SYMBOLS),
}));

export interface BlockHeader {
  crc: number;
  randomized: boolean;
  row: number;
  used: number[];
  groupCount: number;
}

function readByteMap(reader: MsbReader): number[] {
  const used: number[] = [];
  const ranges = reader.read(16);
  for (let range = 0; range < 16; range++) {
    if (!(ranges & (0x8000 >> range))) continue;
    const bytes = reader.read(16);
    for (let low = 0; low < 16; low++) if (bytes & (0x8000 >> low)) used.push(range * 16 + low);
  }
  return used;
}

function readSelectors(reader: MsbReader, groupCount: number, tableCount: number): boolean {
  resetList([0, 1, 2, 3, 4, 5]);
  for (let group = 0; group < groupCount; group++) {
    const rank = Math.clz32(~(reader.peek(MAX_TABLES) << (32 - MAX_TABLES)));
    reader.position += Math.min(rank + 1, tableCount);
    if (rank >= tableCount) return false;
    CODES.selectors[group] = moveRank(rank);
  }
  return true;
}

/** The C program gives out codes in canonical order until there are no more, and never reaches the other symbols. */
function dropExcessCodes(alphabet: number): void {
  for (let length = 1, free = 2; length <= MAX_CODE_BITS; length++, free *= 2) {
    for (let symbol = 0; symbol < alphabet; symbol++) {
      if (CODES.lengths[symbol] !== length) continue;
      if (free > 0) free--;
      else CODES.lengths[symbol] = 0;
    }
  }
}

function readTable(reader: MsbReader, table: number, alphabet: number): boolean {
  for (let symbol = 0, length = reader.read(5); symbol < alphabet;) {
    if (length < 1 || length > MAX_CODE_BITS) return false;
    if (reader.read(1)) length += reader.read(1) ? -1 : 1;
    else CODES.lengths[symbol++] = length;
  }
  // A code that is incomplete is a fault only where the data runs into it.
  const build = (): string => buildMsbTable(CODES.tables, table * TABLE_STRIDE, ROOT_BITS, CODES.lengths, alphabet);
  if (build() === 'oversubscribed') {
    dropExcessCodes(alphabet);
    build();
  }
  return true;
}

/** Reads from just after the mark. Returns the header or what is wrong; neither means anything after an overrun. */
export function readHeader(reader: MsbReader): BlockHeader | string {
  const crc = (reader.read(16) << 16) | reader.read(16);
  const randomized = reader.read(1) === 1;
  const row = reader.read(24);
  const used = readByteMap(reader);
  if (used.length === 0) return 'a block uses no bytes';
  const tableCount = reader.read(3);
  if (tableCount < MIN_TABLES || tableCount > MAX_TABLES) return 'invalid number of Huffman tables';
  const groupCount = reader.read(15);
  if (!readSelectors(reader, groupCount, tableCount)) return 'invalid selector';
  for (let table = 0; table < tableCount; table++) {
    if (!readTable(reader, table, used.length + 2)) return 'invalid code length';
  }
  return { crc, randomized, row, used, groupCount };
}
