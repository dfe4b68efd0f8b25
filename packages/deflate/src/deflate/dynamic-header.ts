/** The codes of a dynamic block, and the header that describes them (RFC 1951 §3.2.7). */
import type { LsbWriter } from '@lz/bitio';
import { assignReversedCodes, buildCompleteCode } from '@lz/huffman/internal';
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

const DISTANCE_LENGTHS = /* @__PURE__ */ DYNAMIC_LENGTHS.subarray(LITLEN_SYMBOLS);
/** The lengths that are sent, in one row. */
const SENT_LENGTHS = /* @__PURE__ */ new Uint8Array(ALL_SYMBOLS);
/** Precode symbols, with their extra bits from bit 5. */
const ITEMS = /* @__PURE__ */ new Int32Array(ALL_SYMBOLS);
const PRECODE_COUNTS = /* @__PURE__ */ new Int32Array(PRECODE_SYMBOLS);
const PRECODE_LENGTHS = /* @__PURE__ */ new Uint8Array(PRECODE_SYMBOLS);

export interface DynamicHeader {
  readonly bits: number;
  readonly send: (writer: LsbWriter) => void;
}

/** Run-length codes `SENT_LENGTHS` into `ITEMS`, and returns their number. */
function collectItems(total: number): number {
  let itemCount = 0;
  for (let at = 0; at < total;) {
    const length = SENT_LENGTHS[at];
    let run = 1;
    while (at + run < total && SENT_LENGTHS[at + run] === length) run++;
    at += run;
    if (length) {
      ITEMS[itemCount++] = length;
      run--;
    }
    while (run >= 3) {
      const taken = Math.min(run, length ? 6 : 138);
      ITEMS[itemCount++] =
        taken >= 11
          ? REPEAT_ZERO_LONG | ((taken - 11) << 5)
          : (length ? REPEAT_LAST : REPEAT_ZERO) | ((taken - 3) << 5);
      run -= taken;
    }
    for (; run > 0; run--) ITEMS[itemCount++] = length;
  }
  return itemCount;
}

/** Builds the best codes for `counts` in `DYNAMIC_LENGTHS`. The result holds until the next call. */
export function planDynamicHeader(counts: Int32Array): DynamicHeader {
  const distanceCounts = counts.subarray(LITLEN_SYMBOLS);
  // Deflate64's far distances have one more extra bit.
  const maxDistanceLength = distanceCounts[30] + distanceCounts[31] ? MAX_DISTANCE_LENGTH - 1 : MAX_DISTANCE_LENGTH;
  buildCompleteCode(counts, LITLEN_SYMBOLS, MAX_LITLEN_LENGTH, DYNAMIC_LENGTHS);
  buildCompleteCode(distanceCounts, DISTANCE_SYMBOLS, maxDistanceLength, DISTANCE_LENGTHS);

  // The end of the block always has a code, so this stops at the 257 that the format asks for.
  let litlenCount = LITLEN_SYMBOLS;
  while (DYNAMIC_LENGTHS[litlenCount - 1] === 0) litlenCount--;
  let distanceCount = DISTANCE_SYMBOLS;
  while (DISTANCE_LENGTHS[distanceCount - 1] === 0) distanceCount--;
  SENT_LENGTHS.set(DYNAMIC_LENGTHS);
  SENT_LENGTHS.set(DISTANCE_LENGTHS, litlenCount);
  const itemCount = collectItems(litlenCount + distanceCount);

  PRECODE_COUNTS.fill(0);
  for (let item = 0; item < itemCount; item++) PRECODE_COUNTS[ITEMS[item] & 31]++;
  buildCompleteCode(PRECODE_COUNTS, PRECODE_SYMBOLS, PRECODE_MAX_LENGTH, PRECODE_LENGTHS);
  // Some length from 1 to 15 is always sent, and those come after the four that the format asks for.
  let precodeCount = PRECODE_SYMBOLS;
  while (PRECODE_LENGTHS[PRECODE_ORDER[precodeCount - 1]] === 0) precodeCount--;

  let bits = 5 + 5 + 4 + 3 * precodeCount;
  for (let symbol = 0; symbol < PRECODE_SYMBOLS; symbol++) {
    bits += PRECODE_COUNTS[symbol] * (PRECODE_LENGTHS[symbol] + precodeExtraBits(symbol));
  }
  const send = (writer: LsbWriter): void => {
    writer.write(litlenCount - FIRST_LENGTH_SYMBOL, 5);
    writer.write(distanceCount - 1, 5);
    writer.write(precodeCount - 4, 4);
    for (let index = 0; index < precodeCount; index++) writer.write(PRECODE_LENGTHS[PRECODE_ORDER[index]], 3);
    // The counts have served, so their array takes the codes.
    const codes = PRECODE_COUNTS;
    assignReversedCodes(PRECODE_LENGTHS, PRECODE_SYMBOLS, codes);
    for (let item = 0; item < itemCount; item++) {
      const symbol = ITEMS[item] & 31;
      writer.write(codes[symbol], PRECODE_LENGTHS[symbol]);
      writer.write(ITEMS[item] >> 5, precodeExtraBits(symbol));
    }
  };
  return { bits, send };
}
