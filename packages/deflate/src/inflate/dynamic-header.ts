/** The header of a dynamic block (RFC 1951 §3.2.7). */
import type { LsbReader } from '@lz/bitio';
import { scratch } from '@lz/core/internal';
import { buildLsbTable } from '@lz/huffman/internal';
import {
  ALL_SYMBOLS,
  END_OF_BLOCK,
  FIRST_LENGTH_SYMBOL,
  LAST_LENGTH_SYMBOL,
  MIN_LONG_REPEAT,
  MIN_REPEAT,
  PRECODE_MAX_LENGTH,
  PRECODE_ORDER,
  PRECODE_SYMBOLS,
  REPEAT_LAST,
  REPEAT_ZERO_LONG,
  precodeExtraBits,
} from '../format.js';
import { BAD_PRECODE, BAD_REPEAT, NO_END_CODE, TOO_MANY_SYMBOLS } from './faults.js';
import type { BlockCodes } from './tables.js';

const HEADER = /* @__PURE__ */ scratch(() => ({
  lengths: new Uint8Array(ALL_SYMBOLS),
  precodeTable: new Int32Array(1 << PRECODE_MAX_LENGTH),
  precodeValues: new Int32Array(PRECODE_SYMBOLS),
}));

/**
 * The result means nothing if the reader has overrun.
 * @returns The codes, whose lengths are in scratch, or what is wrong with them.
 */
export function readDynamicHeader(reader: LsbReader, maxDistanceCount: number): BlockCodes | string {
  const { lengths, precodeTable, precodeValues } = HEADER;
  const litlenCount = reader.read(5) + FIRST_LENGTH_SYMBOL;
  const distanceCount = reader.read(5) + 1;
  const precodeCount = reader.read(4) + 4;
  if (litlenCount > LAST_LENGTH_SYMBOL + 1 || distanceCount > maxDistanceCount) return TOO_MANY_SYMBOLS;

  for (let index = 0; index < PRECODE_SYMBOLS; index++) {
    precodeValues[index] = index << 16;
    lengths[PRECODE_ORDER[index]] = index < precodeCount ? reader.read(3) : 0;
  }
  if (buildLsbTable(precodeTable, PRECODE_MAX_LENGTH, lengths, 0, PRECODE_SYMBOLS, precodeValues, 0) !== 'complete') {
    return BAD_PRECODE;
  }

  const total = litlenCount + distanceCount;
  for (let filled = 0; filled < total;) {
    const entry = precodeTable[reader.peek(PRECODE_MAX_LENGTH)];
    const symbol = entry >> 16;
    reader.position += entry & 0xff;
    if (symbol < REPEAT_LAST) {
      lengths[filled++] = symbol;
      continue;
    }
    const stop =
      filled + reader.read(precodeExtraBits(symbol)) + (symbol === REPEAT_ZERO_LONG ? MIN_LONG_REPEAT : MIN_REPEAT);
    if (stop > total || (symbol === REPEAT_LAST && filled === 0)) return BAD_REPEAT;
    const length = symbol === REPEAT_LAST ? lengths[filled - 1] : 0;
    while (filled < stop) lengths[filled++] = length;
  }
  return lengths[END_OF_BLOCK] === 0 ? NO_END_CODE : { lengths, litlenCount, distanceCount };
}
