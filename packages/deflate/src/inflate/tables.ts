/**
 * The decode tables. All streams share one pair, whose address the compiler can then build into the hot loop; a
 * stream that finds another's codes in them builds its own again.
 *
 * An entry's lowest byte is how many bits to consume, extra bits included; the next, how many of them are the code.
 * Its upper half is a literal, a base value, or the start of a subtable.
 */
import { buildLsbTable } from '@lz/huffman/internal';
import {
  DISTANCE_SYMBOLS,
  END_OF_BLOCK,
  FIRST_LENGTH_SYMBOL,
  FIXED_LENGTHS,
  LAST_LENGTH_SYMBOL,
  LITLEN_SYMBOLS,
  USED_DISTANCE_SYMBOLS,
  distanceBase,
  distanceExtraBits,
  lengthBase,
  lengthExtraBits,
} from '../format.js';

export const LITLEN_ROOT_BITS = 11;
export const DISTANCE_ROOT_BITS = 8;

/** The sign bit, which is the cheapest to test. */
const LITERAL = 1 << 31;
/** Neither data nor a subtable: the end of the block, or a symbol that may not occur. */
export const SPECIAL = 0x8000;
/** With `SPECIAL`: the end of the block, and Deflate64's long length. Its two far distances are special with a base. */
export const BLOCK_END = 0x10000;
export const LONG_LENGTH = 0x20000;
export const FAR_EXTRA_BITS = 14;
/** `SUBTABLE` of @lz/huffman, declared here so that the build can inline it. */
export const IN_SUBTABLE = 0x4000;

export const LITLEN_TABLE = /* @__PURE__ */ new Int32Array(2342);
export const DISTANCE_TABLE = /* @__PURE__ */ new Int32Array(402);

const LITLEN_VALUES = /* @__PURE__ */ new Int32Array(LITLEN_SYMBOLS);
const DISTANCE_VALUES = /* @__PURE__ */ new Int32Array(DISTANCE_SYMBOLS);

/** A block's code lengths. The object's identity tells whether they are in the tables. */
export interface BlockCodes {
  readonly lengths: Uint8Array;
  /** The distance code's lengths follow this many of the other's. */
  readonly litlenCount: number;
  readonly distanceCount: number;
}

export const FIXED_CODES: BlockCodes = {
  lengths: FIXED_LENGTHS,
  litlenCount: LITLEN_SYMBOLS,
  distanceCount: DISTANCE_SYMBOLS,
};

let loaded: BlockCodes | undefined;
let loadedWide: boolean | undefined;

function fillValues(wide: boolean): void {
  LITLEN_VALUES.fill(SPECIAL);
  for (let byte = 0; byte < 256; byte++) LITLEN_VALUES[byte] = LITERAL | (byte << 16);
  LITLEN_VALUES[END_OF_BLOCK] = SPECIAL | BLOCK_END;
  for (let symbol = FIRST_LENGTH_SYMBOL; symbol <= LAST_LENGTH_SYMBOL; symbol++) {
    LITLEN_VALUES[symbol] = (lengthBase(symbol) << 16) | lengthExtraBits(symbol);
  }
  if (wide) LITLEN_VALUES[LAST_LENGTH_SYMBOL] = SPECIAL | LONG_LENGTH;
  for (let symbol = 0; symbol < DISTANCE_SYMBOLS; symbol++) {
    const base = distanceBase(symbol) << 16;
    DISTANCE_VALUES[symbol] =
      symbol < USED_DISTANCE_SYMBOLS ? base | distanceExtraBits(symbol) : SPECIAL | (wide ? base : 0);
  }
  loadedWide = wide;
}

/** Has `codes` in the tables. False if they are no valid codes; like zlib, it allows a lone code of one bit. */
export function loadCodes(codes: BlockCodes, wide: boolean): boolean {
  if (loadedWide !== wide) fillValues(wide);
  else if (loaded === codes) return true;
  const { lengths, litlenCount, distanceCount } = codes;
  const valid = [
    buildLsbTable(LITLEN_TABLE, LITLEN_ROOT_BITS, lengths, 0, litlenCount, LITLEN_VALUES, SPECIAL),
    buildLsbTable(DISTANCE_TABLE, DISTANCE_ROOT_BITS, lengths, litlenCount, distanceCount, DISTANCE_VALUES, SPECIAL),
  ].every((shape) => shape !== 'incomplete' && shape !== 'oversubscribed');
  loaded = valid ? codes : undefined;
  return valid;
}
