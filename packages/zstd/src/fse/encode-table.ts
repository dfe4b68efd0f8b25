/**
 * The encoder's steps. Its state is a cell plus the table's size. To encode a symbol of n cells, it writes the state's low
 * bits until what is left is from n to 2n - 1, and that number tells which of the symbol's cells is the new state.
 */
import { scratch } from '@lz/core/internal';
import { KIND_COUNT, MAX_ACCURACY, ROW_BITS } from '../codes.js';
import { topBitOf, type Distribution } from './distribution.js';
import { SPREAD, spread } from './spread.js';

export const STEP_SHIFT = 16;

/** There is room for three tables. A symbol's index is its table's number, shifted by `ROW_BITS`, plus the symbol. */
const STEPS = /* @__PURE__ */ scratch(() => ({
  /** Each symbol's cells in order, as states. */
  states: new Uint16Array(KIND_COUNT << MAX_ACCURACY),
  /** Added to the number that is left, gives the index in `states`. */
  places: new Int32Array(KIND_COUNT << ROW_BITS),
  /** Added to a state, has the number of bits to write from `STEP_SHIFT` up: one more from a certain state on. */
  widths: new Int32Array(KIND_COUNT << ROW_BITS),
}));

export function buildEncodeTable(distribution: Distribution, tableNumber: number): void {
  const { accuracy, shares } = distribution;
  const { symbols, counters } = SPREAD;
  const { states, places, widths } = STEPS;
  const size = 1 << accuracy;
  for (let symbol = 0, first = tableNumber << MAX_ACCURACY; symbol < shares.length; symbol++) {
    const cells = Math.abs(shares[symbol]);
    const mostBits = accuracy - topBitOf(cells | 1);
    places[(tableNumber << ROW_BITS) + symbol] = first - cells;
    widths[(tableNumber << ROW_BITS) + symbol] = (mostBits << STEP_SHIFT) - (cells << mostBits);
    counters[symbol] = first;
    first += cells;
  }
  spread(distribution);
  for (let cell = 0; cell < size; cell++) states[counters[symbols[cell]]++] = size + cell;
}

/** How many low bits of the state go out before this symbol. */
export const stepBitsOf = (state: number, index: number): number => (state + STEPS.widths[index]) >> STEP_SHIFT;

export const stateAfter = (state: number, index: number, stepBits: number): number =>
  STEPS.states[((state >> stepBits) + STEPS.places[index]) | 0];

/** The state to start from, with the last symbol: its first cell, from which a step would take the most bits. */
export function firstState({ shares }: Distribution, index: number): number {
  return STEPS.states[STEPS.places[index] + Math.abs(shares[index & ((1 << ROW_BITS) - 1)])];
}
