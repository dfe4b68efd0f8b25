import { topBitOf, type Distribution } from './distribution.js';
import { SPREAD, spread } from './spread.js';

/**
 * A cell is one integer. From the top: the first of the cells that can come next, 11 bits; the symbol, 8 bits; how many
 * bits choose the next cell, 5 bits; and in the low byte how many extra bits the symbol has.
 */
export const NEXT_SHIFT = 21;
export const SYMBOL_SHIFT = 13;
export const SYMBOL_MASK = 0xff;
export const STEP_SHIFT = 8;
export const COUNT_MASK = 31;

/**
 * Fills `table` from `start` on, so that several tables can share an array.
 * @param firstSymbol Is added to each symbol, which is then its index in `extraBits`.
 */
export function buildDecodeTable(
  distribution: Distribution,
  table: Int32Array,
  start: number,
  firstSymbol = 0,
  extraBits?: Uint8Array,
): void {
  const { accuracy, shares } = distribution;
  const { symbols, counters } = SPREAD;
  const size = 1 << accuracy;
  spread(distribution);
  for (let symbol = 0; symbol < shares.length; symbol++) counters[symbol] = Math.abs(shares[symbol]);
  for (let cell = 0; cell < size; cell++) {
    // A symbol's n cells are numbered from n to 2n - 1. Bits are shifted in until that number is a state again: from
    // `size` to twice that.
    const number = counters[symbols[cell]]++;
    const stepBits = accuracy - topBitOf(number);
    const symbol = firstSymbol + symbols[cell];
    const next = start + (number << stepBits) - size;
    table[start + cell] =
      (next << NEXT_SHIFT) | (symbol << SYMBOL_SHIFT) | (stepBits << STEP_SHIFT) | (extraBits ? extraBits[symbol] : 0);
  }
}
