/** Chooses a block's Huffman tables, and one of them for each group of symbols, by refining both in turn. */
import { scratch } from '@lz/core/internal';
import { buildCodeLengths } from '@lz/huffman/internal';
import { GROUP_LENGTH, MAX_SELECTORS, MAX_SYMBOLS, MAX_TABLES, MIN_TABLES } from '../format.js';
import { BLOCK } from '../memory.js';

/** As bzip2 does, though the format allows 20. It keeps a group's cost within ten bits. */
const MAX_LENGTH = 17;
const ROUNDS = 7;

/** About what a selector costs more when it changes the table. */
const SWITCH_BITS = 2;

/** From these numbers of symbols on, one more table pays for itself. */
const TABLE_THRESHOLDS = [200, 600, 1200, 2400];

/** What `chooseTables` last chose. */
export const CHOICE = /* @__PURE__ */ scratch(() => ({
  selectors: new Uint8Array(MAX_SELECTORS),
  lengths: new Uint8Array(MAX_TABLES * MAX_SYMBOLS),
}));

const SEARCH = /* @__PURE__ */ scratch(() => ({
  counts: new Int32Array(MAX_TABLES * MAX_SYMBOLS),
  weights: new Int32Array(MAX_SYMBOLS),
  /** For each symbol, two words with three tables' lengths each, so that two additions price it in all six. */
  packed: new Int32Array(2 * MAX_SYMBOLS),
}));

export const lengthsOf = (table: number): Uint8Array => CHOICE.lengths.subarray(table * MAX_SYMBOLS);

function countSymbols(end: number): void {
  const { symbols } = BLOCK;
  const { counts } = SEARCH;
  for (let pos = 0; pos < end; pos = (pos + 1) | 0) counts[symbols[pos]]++;
}

function moveCounts(start: number, end: number, from: number, to: number): void {
  const { symbols } = BLOCK;
  const { counts } = SEARCH;
  for (let pos = start | 0; pos < end; pos = (pos + 1) | 0) {
    counts[(from + symbols[pos]) | 0]--;
    counts[(to + symbols[pos]) | 0]++;
  }
}

function cheapestTable(start: number, end: number, tableCount: number, previous: number): number {
  const { symbols } = BLOCK;
  const { packed } = SEARCH;
  let first = 0;
  let second = 0;
  for (let pos = start | 0; pos < end; pos = (pos + 1) | 0) {
    const at = symbols[pos] << 1;
    first = (first + packed[at]) | 0;
    second = (second + packed[at | 1]) | 0;
  }
  let best = 1 << 20;
  for (let table = 0; table < tableCount; table++) {
    const cost = (table < 3 ? first >> (10 * table) : second >> (10 * (table - 3))) & 1023;
    const lead = (((cost + (table === previous ? 0 : SWITCH_BITS)) << 3) | table) - best;
    best += lead & (lead >> 31);
  }
  return best & 7;
}

/** Gives each group its cheapest table. Only the groups that change are counted again. */
function selectTables(symbolCount: number, tableCount: number): void {
  const { selectors } = CHOICE;
  for (let start = 0, group = 0; start < symbolCount; start += GROUP_LENGTH, group++) {
    const end = Math.min(symbolCount, start + GROUP_LENGTH);
    const table = cheapestTable(start, end, tableCount, group > 0 ? selectors[group - 1] : 0);
    if (table !== selectors[group]) moveCounts(start, end, selectors[group] * MAX_SYMBOLS, table * MAX_SYMBOLS);
    selectors[group] = table;
  }
}

/** To begin with, each table is free for one range of symbols, the ranges being about equally frequent. All groups count for table 0. */
function seedTables(symbolCount: number, alphabet: number, tableCount: number): void {
  const { counts } = SEARCH;
  counts.fill(0);
  CHOICE.selectors.fill(0, 0, Math.ceil(symbolCount / GROUP_LENGTH));
  countSymbols(symbolCount);
  for (let table = 0, symbol = 0, left = symbolCount; table < tableCount; table++) {
    const share = left / (tableCount - table);
    const first = symbol;
    let taken = 0;
    while (symbol < alphabet && taken < share) taken += counts[symbol++];
    // Every other range gives its last symbol back, or the first ranges would leave too little for the last.
    if (table % 2 === 1 && table < tableCount - 1 && symbol - first > 1) taken -= counts[--symbol];
    left -= taken;
    lengthsOf(table).fill(15, 0, alphabet).fill(0, first, symbol);
  }
}

/** Fills `CHOICE` for `BLOCK.symbols`, and returns the number of tables. */
export function chooseTables(symbolCount: number, alphabet: number): number {
  const { counts, weights, packed } = SEARCH;
  const tableCount = MIN_TABLES + TABLE_THRESHOLDS.filter((threshold) => symbolCount >= threshold).length;
  seedTables(symbolCount, alphabet, tableCount);
  for (let round = symbolCount > GROUP_LENGTH ? ROUNDS : 1; round > 0; round--) {
    packed.fill(0);
    for (let table = 0; table < tableCount; table++) {
      for (let symbol = 0; symbol < alphabet; symbol++) {
        packed[2 * symbol + Number(table >= 3)] |= CHOICE.lengths[table * MAX_SYMBOLS + symbol] << (10 * (table % 3));
      }
    }
    selectTables(symbolCount, tableCount);
    for (let table = 0; table < tableCount; table++) {
      // Every symbol needs a code, and lengths that jump about are dear to send.
      for (let symbol = 0; symbol < alphabet; symbol++) weights[symbol] = counts[table * MAX_SYMBOLS + symbol] || 1;
      buildCodeLengths(weights, alphabet, MAX_LENGTH, lengthsOf(table));
    }
  }
  return tableCount;
}
