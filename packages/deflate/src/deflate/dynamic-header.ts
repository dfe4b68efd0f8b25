/** The codes of a dynamic block, and the header that describes them (RFC 1951 §3.2.7). */
import type { LsbWriter } from '@lz/bitio';
import { scratch } from '@lz/core/internal';
import { assignReversedCodes, buildCompleteCode } from '@lz/huffman/internal';
import {
  ALL_SYMBOLS,
  DISTANCE_SYMBOLS,
  FIRST_LENGTH_SYMBOL,
  LITLEN_SYMBOLS,
  MAX_LONG_REPEAT,
  MAX_REPEAT_LAST,
  MIN_LONG_REPEAT,
  MIN_REPEAT,
  PRECODE_MAX_LENGTH,
  PRECODE_ORDER,
  PRECODE_SYMBOLS,
  REPEAT_LAST,
  REPEAT_ZERO,
  REPEAT_ZERO_LONG,
  USED_DISTANCE_SYMBOLS,
  precodeExtraBits,
} from '../format.js';

const MAX_LITLEN_LENGTH = 15;
/** The format allows 15. With 11, a distance and its extra bits fit one write; the cost in size is not measurable. */
const MAX_DISTANCE_LENGTH = 11;

/** What `planDynamicHeader` last planned. */
export const HEADER = /* @__PURE__ */ scratch(() => {
  const lengths = new Uint8Array(ALL_SYMBOLS);
  return {
    /** The code lengths of both alphabets. */
    lengths,
    distanceLengths: lengths.subarray(LITLEN_SYMBOLS),
    /** The lengths that are sent, in one row. */
    sentLengths: new Uint8Array(ALL_SYMBOLS),
    /** Precode symbols, with their extra bits from bit 5. */
    items: new Int32Array(ALL_SYMBOLS),
    precodeCounts: new Int32Array(PRECODE_SYMBOLS),
    precodeLengths: new Uint8Array(PRECODE_SYMBOLS),
    precodes: new Int32Array(PRECODE_SYMBOLS),
  };
});

export interface DynamicHeader {
  readonly bits: number;
  readonly send: (writer: LsbWriter) => void;
}

function repeatItem(length: number, count: number): number {
  if (count >= MIN_LONG_REPEAT) return REPEAT_ZERO_LONG | ((count - MIN_LONG_REPEAT) << 5);
  return (length > 0 ? REPEAT_LAST : REPEAT_ZERO) | ((count - MIN_REPEAT) << 5);
}

/** Run-length codes `sentLengths` into `items`, and returns their number. */
function collectItems(total: number): number {
  const { sentLengths, items } = HEADER;
  let itemCount = 0;
  for (let at = 0; at < total;) {
    const length = sentLengths[at];
    let run = 1;
    while (at + run < total && sentLengths[at + run] === length) run++;
    at += run;
    if (length > 0) {
      items[itemCount++] = length;
      run--;
    }
    while (run >= MIN_REPEAT) {
      const count = Math.min(run, length > 0 ? MAX_REPEAT_LAST : MAX_LONG_REPEAT);
      items[itemCount++] = repeatItem(length, count);
      run -= count;
    }
    for (; run > 0; run--) items[itemCount++] = length;
  }
  return itemCount;
}

/** Builds the best codes for `counts` in `HEADER`. The result holds until the next call. */
export function planDynamicHeader(counts: Int32Array): DynamicHeader {
  const { lengths, distanceLengths, sentLengths, items, precodeCounts, precodeLengths, precodes } = HEADER;
  const distanceCounts = counts.subarray(LITLEN_SYMBOLS);
  // Deflate64's far distances have one more extra bit.
  const hasFarDistances = distanceCounts[USED_DISTANCE_SYMBOLS] + distanceCounts[USED_DISTANCE_SYMBOLS + 1] > 0;
  const maxDistanceLength = hasFarDistances ? MAX_DISTANCE_LENGTH - 1 : MAX_DISTANCE_LENGTH;
  buildCompleteCode(counts, LITLEN_SYMBOLS, MAX_LITLEN_LENGTH, lengths);
  buildCompleteCode(distanceCounts, DISTANCE_SYMBOLS, maxDistanceLength, distanceLengths);

  // The end of the block always has a code, so this stops at the 257 that the format asks for.
  let litlenCount = LITLEN_SYMBOLS;
  while (lengths[litlenCount - 1] === 0) litlenCount--;
  let distanceCount = DISTANCE_SYMBOLS;
  while (distanceLengths[distanceCount - 1] === 0) distanceCount--;
  sentLengths.set(lengths);
  sentLengths.set(distanceLengths, litlenCount);
  const itemCount = collectItems(litlenCount + distanceCount);

  precodeCounts.fill(0);
  for (let item = 0; item < itemCount; item++) precodeCounts[items[item] & 31]++;
  buildCompleteCode(precodeCounts, PRECODE_SYMBOLS, PRECODE_MAX_LENGTH, precodeLengths);
  // Some length from 1 to 15 is always sent, and those come after the four that the format asks for.
  let precodeCount = PRECODE_SYMBOLS;
  while (precodeLengths[PRECODE_ORDER[precodeCount - 1]] === 0) precodeCount--;

  let bits = 5 + 5 + 4 + 3 * precodeCount;
  for (let symbol = 0; symbol < PRECODE_SYMBOLS; symbol++) {
    bits += precodeCounts[symbol] * (precodeLengths[symbol] + precodeExtraBits(symbol));
  }
  const send = (writer: LsbWriter): void => {
    writer.write(litlenCount - FIRST_LENGTH_SYMBOL, 5);
    writer.write(distanceCount - 1, 5);
    writer.write(precodeCount - 4, 4);
    for (let index = 0; index < precodeCount; index++) writer.write(precodeLengths[PRECODE_ORDER[index]], 3);
    assignReversedCodes(precodeLengths, PRECODE_SYMBOLS, precodes);
    for (let item = 0; item < itemCount; item++) {
      const symbol = items[item] & 31;
      writer.write(precodes[symbol], precodeLengths[symbol]);
      writer.write(items[item] >> 5, precodeExtraBits(symbol));
    }
  };
  return { bits, send };
}
