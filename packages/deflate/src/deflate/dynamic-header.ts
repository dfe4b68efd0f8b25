/** The codes of a dynamic block, and the header that describes them (RFC 1951 §3.2.7). */
import type { LsbWriter } from '@lz/bitio';
import { assignReversedCodes, buildCompleteCode } from '@lz/huffman/codes';
import {
  ALL_SYMBOLS,
  DISTANCE_SYMBOLS,
  FIRST_LENGTH_SYMBOL,
  LITLEN_SYMBOLS,
  PRECODE_MAX_LENGTH,
  PRECODE_ORDER,
  PRECODE_SYMBOLS,
  REPEAT_LAST,
  REPEAT_ZERO,
  REPEAT_ZERO_LONG,
  precodeExtraBits,
} from '../format.js';

const MAX_LITLEN_LENGTH = 15;
/** The format allows 15. With 11, a distance and its extra bits fit one write; the cost in size is not measurable. */
const MAX_DISTANCE_LENGTH = 11;

/** The code lengths of both alphabets, as last planned. */
export const DYNAMIC_LENGTHS = /* @__PURE__ */ new Uint8Array(ALL_SYMBOLS);

const DISTANCE_COUNTS = /* @__PURE__ */ new Int32Array(DISTANCE_SYMBOLS);
const DISTANCE_LENGTHS = /* @__PURE__ */ new Uint8Array(DISTANCE_SYMBOLS);
/** The lengths that are sent, in one row. */
const SENT_LENGTHS = /* @__PURE__ */ new Uint8Array(ALL_SYMBOLS);
/** Precode symbols, with their extra bits from bit 5. */
const ITEMS = /* @__PURE__ */ new Int32Array(ALL_SYMBOLS);
const PRECODE_COUNTS = /* @__PURE__ */ new Int32Array(PRECODE_SYMBOLS);
const PRECODE_LENGTHS = /* @__PURE__ */ new Uint8Array(PRECODE_SYMBOLS);
const PRECODE_CODES = /* @__PURE__ */ new Int32Array(PRECODE_SYMBOLS);

export interface DynamicHeader {
  readonly bits: number;
  readonly litlenCount: number;
  readonly distanceCount: number;
  readonly precodeCount: number;
  readonly itemCount: number;
}

/** Run-length codes `SENT_LENGTHS` into `ITEMS`, and returns their number. */
function collectItems(total: number): number {
  let itemCount = 0;
  for (let at = 0; at < total;) {
    const length = SENT_LENGTHS[at];
    let run = 1;
    while (at + run < total && SENT_LENGTHS[at + run] === length) run++;
    at += run;
    if (length !== 0) {
      ITEMS[itemCount++] = length;
      run--;
    }
    while (run >= 3) {
      const taken = Math.min(run, length === 0 ? 138 : 6);
      if (taken >= 11) ITEMS[itemCount++] = REPEAT_ZERO_LONG | ((taken - 11) << 5);
      else ITEMS[itemCount++] = (length === 0 ? REPEAT_ZERO : REPEAT_LAST) | ((taken - 3) << 5);
      run -= taken;
    }
    for (; run > 0; run--) ITEMS[itemCount++] = length;
  }
  return itemCount;
}

/** Builds the best codes for `counts` in `DYNAMIC_LENGTHS`. The result holds until the next call. */
export function planDynamicHeader(counts: Int32Array): DynamicHeader {
  for (let symbol = 0; symbol < DISTANCE_SYMBOLS; symbol++) DISTANCE_COUNTS[symbol] = counts[LITLEN_SYMBOLS + symbol];
  // Deflate64's far distances have one more extra bit.
  const hasFar = DISTANCE_COUNTS[30] + DISTANCE_COUNTS[31] > 0;
  buildCompleteCode(counts, LITLEN_SYMBOLS, MAX_LITLEN_LENGTH, DYNAMIC_LENGTHS);
  buildCompleteCode(DISTANCE_COUNTS, DISTANCE_SYMBOLS, MAX_DISTANCE_LENGTH - Number(hasFar), DISTANCE_LENGTHS);
  DYNAMIC_LENGTHS.set(DISTANCE_LENGTHS, LITLEN_SYMBOLS);

  let litlenCount = LITLEN_SYMBOLS;
  while (litlenCount > FIRST_LENGTH_SYMBOL && DYNAMIC_LENGTHS[litlenCount - 1] === 0) litlenCount--;
  let distanceCount = DISTANCE_SYMBOLS;
  while (DISTANCE_LENGTHS[distanceCount - 1] === 0) distanceCount--;
  SENT_LENGTHS.set(DYNAMIC_LENGTHS);
  SENT_LENGTHS.set(DISTANCE_LENGTHS, litlenCount);
  const itemCount = collectItems(litlenCount + distanceCount);

  for (let symbol = 0; symbol < PRECODE_SYMBOLS; symbol++) PRECODE_COUNTS[symbol] = 0;
  for (let item = 0; item < itemCount; item++) PRECODE_COUNTS[ITEMS[item] & 31]++;
  buildCompleteCode(PRECODE_COUNTS, PRECODE_SYMBOLS, PRECODE_MAX_LENGTH, PRECODE_LENGTHS);
  let precodeCount = PRECODE_SYMBOLS;
  while (precodeCount > 4 && PRECODE_LENGTHS[PRECODE_ORDER[precodeCount - 1]] === 0) precodeCount--;

  let bits = 5 + 5 + 4 + 3 * precodeCount;
  for (let symbol = 0; symbol < PRECODE_SYMBOLS; symbol++) {
    bits += PRECODE_COUNTS[symbol] * (PRECODE_LENGTHS[symbol] + precodeExtraBits(symbol));
  }
  return { bits, litlenCount, distanceCount, precodeCount, itemCount };
}

export function writeDynamicHeader(writer: LsbWriter, header: DynamicHeader): void {
  writer.write(header.litlenCount - FIRST_LENGTH_SYMBOL, 5);
  writer.write(header.distanceCount - 1, 5);
  writer.write(header.precodeCount - 4, 4);
  for (let index = 0; index < header.precodeCount; index++) writer.write(PRECODE_LENGTHS[PRECODE_ORDER[index]], 3);
  assignReversedCodes(PRECODE_LENGTHS, PRECODE_SYMBOLS, PRECODE_CODES);
  for (let item = 0; item < header.itemCount; item++) {
    const symbol = ITEMS[item] & 31;
    const length = PRECODE_LENGTHS[symbol];
    writer.write(PRECODE_CODES[symbol] | ((ITEMS[item] >> 5) << length), length + precodeExtraBits(symbol));
  }
}
