/** What literals and codes are likely to cost, in 64ths of a bit, by how often the parser has lately chosen them. */
import { scratch } from '@lz/core/internal';
import { log2 } from '@lz/huffman/internal';
import { CODES, KIND_COUNT, OFFSET_ROW, ROW_BITS } from '../codes.js';
import { MAX_WRITTEN_BITS } from '../format.js';
import { literalLengthCode, matchLengthCode } from './memory.js';

export const BIT = 64;
/** The codes have their indices in `CODES`, and the literals come after them. */
export const LITERALS = KIND_COUNT << ROW_BITS;
const SYMBOL_COUNT = LITERALS + 256;

/** What earlier blocks count for, in symbols of each kind. */
const MEMORY_OF_CODES = 1 << 11;
const MEMORY_OF_LITERALS = 1 << 12;

/** A code's price has its extra bits. */
export const PRICES = /* @__PURE__ */ scratch(() => ({ prices: new Int32Array(SYMBOL_COUNT) }));

export const offsetCodeOf = (offsetValue: number): number => (OFFSET_ROW + 31 - Math.clz32(offsetValue)) | 0;

export class Statistics {
  private readonly counts = new Int32Array(SYMBOL_COUNT);

  /**
   * A first guess: the predefined distributions, and literals by the square roots of their counts in `words[start, end)`. Matches
   * will cover most of the commonest bytes. At their full counts those would look so cheap that the parser never tried a match.
   */
  guess(words: DataView, start: number, end: number): void {
    const counts = this.counts.fill(0);
    CODES.kinds.forEach(({ predefined }, kind) => counts.set(predefined.shares.map(Math.abs), kind << ROW_BITS));
    for (let pos = start; pos < end; pos++) counts[LITERALS + words.getUint8(pos)]++;
    for (let symbol = LITERALS; symbol < SYMBOL_COUNT; symbol++) counts[symbol] = 2 * Math.sqrt(counts[symbol]);
  }

  /** Has the past count for less, before a block. */
  fade(): void {
    this.forEachRow((first, last, total) => {
      const scale = Math.min(1, (first === LITERALS ? MEMORY_OF_LITERALS : MEMORY_OF_CODES) / total);
      for (let symbol = first; symbol < last; symbol++) this.counts[symbol] *= scale;
    });
  }

  add(words: DataView, anchor: number, literalLength: number, matchLength: number, offsetValue: number): void {
    const { counts } = this;
    for (let pos = anchor; pos < anchor + literalLength; pos++) counts[LITERALS + words.getUint8(pos)]++;
    counts[literalLengthCode(literalLength)]++;
    counts[matchLengthCode(matchLength)]++;
    counts[offsetCodeOf(offsetValue)]++;
  }

  /** Works `PRICES` out afresh. Every symbol counts as one more than it has been. */
  updatePrices(): void {
    const { prices } = PRICES;
    this.forEachRow((first, last, total) => {
      const totalBits = log2(total);
      for (let symbol = first; symbol < last; symbol++) {
        const bits = totalBits - log2(this.counts[symbol] + 1);
        prices[symbol] =
          BIT * (first === LITERALS ? Math.min(MAX_WRITTEN_BITS, Math.max(1, bits)) : bits + CODES.extraBits[symbol]);
      }
    });
  }

  private forEachRow(visit: (first: number, last: number, total: number) => void): void {
    for (let kind = 0; kind <= KIND_COUNT; kind++) {
      const first = kind << ROW_BITS;
      const last = first === LITERALS ? SYMBOL_COUNT : first + CODES.kinds[kind].codeCount;
      let total = last - first;
      for (let symbol = first; symbol < last; symbol++) total += this.counts[symbol];
      visit(first, last, total);
    }
  }
}
