/**
 * Decode tables for canonical codes that are read MSB first.
 *
 * The next `rootBits` bits index the table. An entry is a symbol shifted left by five, with its code's length below.
 * An entry of 0 is a longer code, or none, and `decodeLongCode` tells which. Codes may be incomplete.
 */
import { scratch } from '@lz/core/internal';
import { MAX_CODE_LENGTH, type CodeShape } from './canonical.js';

/** After the root: for each length, where its codes end, and what turns such a code into an index; then the symbols. */
const LIMITS = 0;
const BASES = MAX_CODE_LENGTH + 1;
const SYMBOLS = 2 * BASES;

/** How many entries a table takes besides its root and one for each symbol. */
export const MSB_TABLE_EXTRA = SYMBOLS;

/** By length: how many codes there are, and then where the next one's symbol goes. */
const MEMORY = /* @__PURE__ */ scratch(() => ({ nextIndex: new Int32Array(MAX_CODE_LENGTH + 1) }));

/** How many entries a table takes. */
export function msbTableSize(rootBits: number, symbolCount: number): number {
  return (1 << rootBits) + MSB_TABLE_EXTRA + symbolCount;
}

/** Builds the table from `table[offset]` on. An oversubscribed code gets one in which no bits are a code. */
export function buildMsbTable(
  table: Int32Array,
  offset: number,
  rootBits: number,
  lengths: Uint8Array,
  symbolCount: number,
): CodeShape {
  const rootEnd = offset + (1 << rootBits);
  const { nextIndex } = MEMORY;
  nextIndex.fill(0);
  for (let symbol = 0; symbol < symbolCount; symbol++) if (lengths[symbol] > 0) nextIndex[lengths[symbol]]++;

  let used = 0;
  let code = 0;
  for (let length = 1; length <= MAX_CODE_LENGTH; length++) {
    const count = nextIndex[length];
    nextIndex[length] = rootEnd + SYMBOLS + used;
    table[rootEnd + BASES + length] = nextIndex[length] - code * 2;
    code = code * 2 + count;
    used += count;
    if (code > 1 << length) {
      table.fill(0, offset, rootEnd + SYMBOLS);
      return 'oversubscribed';
    }
    table[rootEnd + LIMITS + length] = code;
  }
  for (let symbol = 0; symbol < symbolCount; symbol++) {
    const length = lengths[symbol];
    if (length > 0) table[nextIndex[length]++] = (symbol << 5) | length;
  }

  let filled = offset;
  for (let index = rootEnd + SYMBOLS; index < nextIndex[rootBits]; index++) {
    const entry = table[index];
    const stop = filled + (1 << (rootBits - (entry & 31)));
    if (stop - filled > 16) table.fill(entry, filled, (filled = stop));
    while (filled < stop) table[filled++] = entry;
  }
  table.fill(0, filled, rootEnd);
  if (code === 1 << MAX_CODE_LENGTH) return 'complete';
  return used === 0 ? 'empty' : used === 1 && table[rootEnd + LIMITS + 1] === 1 ? 'single' : 'incomplete';
}

/** The entry of a code longer than `rootBits` that starts at the top of `bits`, or 0 if they start with no code. */
export function decodeLongCode(table: Int32Array, offset: number, rootBits: number, bits: number): number {
  const rootEnd = offset + (1 << rootBits);
  for (let length = rootBits + 1; length <= MAX_CODE_LENGTH; length++) {
    const code = bits >>> (32 - length);
    if (code < table[rootEnd + LIMITS + length]) return table[table[rootEnd + BASES + length] + code];
  }
  return 0;
}
