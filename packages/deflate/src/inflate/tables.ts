/**
 * The decode tables, whose entries are laid out much as libdeflate's are.
 *
 * An entry's lowest byte is how many bits to consume, extra bits included; the next, how many of them are the code.
 * Its upper half is a literal, a base value, or the start of a subtable.
 */
import { lookup, scratch } from '@lz/core/internal';
import { buildLsbTable, lsbTableSize, type CodeShape } from '@lz/huffman/internal';
import {
  DISTANCE_SYMBOLS,
  END_OF_BLOCK,
  FIRST_LENGTH_SYMBOL,
  FIXED,
  LAST_LENGTH_SYMBOL,
  LITLEN_SYMBOLS,
  USED_DISTANCE_SYMBOLS,
  WINDOW_SIZE,
  WINDOW_SIZE_64,
  distanceBase,
  distanceExtraBits,
  lengthBase,
  lengthExtraBits,
} from '../format.js';

export const LITLEN_ROOT_BITS = 11;
export const DISTANCE_ROOT_BITS = 8;

/** The sign bit, which is the cheapest to test. */
export const LITERAL = 1 << 31;
/** Neither data nor a subtable: the end of the block, or a symbol that may not occur. */
export const SPECIAL = 0x8000;
/** With `SPECIAL`: the end of the block, and Deflate64's long length. Its two far distances are special with a base. */
export const BLOCK_END = 0x10000;
export const LONG_LENGTH = 0x20000;

/** Of the present block. The two are one array, so that a stream can put them aside with one copy. */
export const TABLES = /* @__PURE__ */ scratch(() => {
  const litlenSize = lsbTableSize(LITLEN_ROOT_BITS, LITLEN_SYMBOLS);
  const both = new Int32Array(litlenSize + lsbTableSize(DISTANCE_ROOT_BITS, DISTANCE_SYMBOLS));
  return { both, litlens: both.subarray(0, litlenSize), distances: both.subarray(litlenSize) };
});

/** A block's code lengths. */
export interface BlockCodes {
  readonly lengths: Uint8Array;
  /** The distance code's lengths follow this many of the other's. */
  readonly litlenCount: number;
  readonly distanceCount: number;
}

/** Each symbol's entry, before the bits of its code are added. */
interface SymbolValues {
  readonly litlens: Int32Array;
  readonly distances: Int32Array;
}

function symbolValues(): SymbolValues {
  const litlens = new Int32Array(LITLEN_SYMBOLS).fill(SPECIAL);
  for (let byte = 0; byte < 256; byte++) litlens[byte] = LITERAL | (byte << 16);
  litlens[END_OF_BLOCK] = SPECIAL | BLOCK_END;
  for (let symbol = FIRST_LENGTH_SYMBOL; symbol <= LAST_LENGTH_SYMBOL; symbol++) {
    litlens[symbol] = (lengthBase(symbol) << 16) | lengthExtraBits(symbol);
  }
  const distances = new Int32Array(DISTANCE_SYMBOLS).fill(SPECIAL);
  for (let symbol = 0; symbol < USED_DISTANCE_SYMBOLS; symbol++) {
    distances[symbol] = (distanceBase(symbol) << 16) | distanceExtraBits(symbol);
  }
  return { litlens, distances };
}

/** Like zlib, it allows a lone code of one bit. */
const isUsable = (shape: CodeShape): boolean => shape !== 'incomplete' && shape !== 'oversubscribed';

function buildTables({ lengths, litlenCount, distanceCount }: BlockCodes, values: SymbolValues): boolean {
  const { litlens, distances } = TABLES;
  return (
    isUsable(buildLsbTable(litlens, LITLEN_ROOT_BITS, lengths, 0, litlenCount, values.litlens, SPECIAL)) &&
    isUsable(
      buildLsbTable(distances, DISTANCE_ROOT_BITS, lengths, litlenCount, distanceCount, values.distances, SPECIAL),
    )
  );
}

/** What tells DEFLATE from Deflate64. */
export interface Variant extends SymbolValues {
  readonly window: number;
  /** How many distance symbols a block may have. */
  readonly distanceCount: number;
  /** `TABLES.both` for a fixed block. Short messages are mostly such, and a copy is far quicker than building them. */
  readonly fixed: Int32Array;
}

function newVariant(values: SymbolValues, window: number, distanceCount: number): Variant {
  buildTables({ lengths: FIXED.lengths, litlenCount: LITLEN_SYMBOLS, distanceCount: DISTANCE_SYMBOLS }, values);
  return { ...values, window, distanceCount, fixed: TABLES.both.slice() };
}

export const DEFLATE = /* @__PURE__ */ lookup(() => newVariant(symbolValues(), WINDOW_SIZE, USED_DISTANCE_SYMBOLS));

export const DEFLATE_64 = /* @__PURE__ */ lookup(() => {
  const values = symbolValues();
  values.litlens[LAST_LENGTH_SYMBOL] = SPECIAL | LONG_LENGTH;
  for (let symbol = USED_DISTANCE_SYMBOLS; symbol < DISTANCE_SYMBOLS; symbol++) {
    values.distances[symbol] = SPECIAL | (distanceBase(symbol) << 16);
  }
  return newVariant(values, WINDOW_SIZE_64, DISTANCE_SYMBOLS);
});

/** Has a block's codes in `TABLES`. False if they are no valid codes. */
export function loadCodes(codes: BlockCodes | 'fixed', variant: Variant): boolean {
  if (codes !== 'fixed') return buildTables(codes, variant);
  TABLES.both.set(variant.fixed);
  return true;
}
