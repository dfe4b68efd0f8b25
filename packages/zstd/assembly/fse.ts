/** The twins of the table builders in `src/fse/`. Each takes the distribution at `SHARES`. */
import { copyBytes } from '../../kernel/assembly/copies';
import { KIND_COUNT, MAX_ACCURACY, ROW_BITS } from '../src/codes';
import { SEQUENCE_CODES } from '../src/encode/layout';
import { RARE } from '../src/fse/distribution';
import { STEP_SHIFT } from '../src/fse/encode-table';
import { CELLS, CELL_BITS, COUNTERS, SHARES, STEP_PLACES, STEP_STATES, STEP_WIDTHS, SYMBOLS } from '../src/simd/layout';
import { EXTRA_BITS, baseOf } from './codes';
import { set } from './state';

// @inline
function shareOf(symbol: i32): i32 {
  return load<i16>(symbol << 1, SHARES);
}

/** Returns a symbol's counter, and adds one to it. */
// @inline
export function countUp(symbol: i32): i32 {
  const count = load<i32>(symbol << 2, COUNTERS);
  store<i32>(symbol << 2, count + 1, COUNTERS);
  return count;
}

function spread(size: i32, symbolCount: i32): void {
  const stride = (size >> 1) + (size >> 3) + 3;
  let firstRare = size;
  for (let symbol = 0; symbol < symbolCount; symbol++)
    if (shareOf(symbol) === RARE) store<u8>(--firstRare, symbol, SYMBOLS);
  for (let symbol = 0, cell = 0; symbol < symbolCount; symbol++) {
    for (let left = shareOf(symbol); left > 0; left--) {
      store<u8>(cell, symbol, SYMBOLS);
      do cell = (cell + stride) & (size - 1);
      while (cell >= firstRare);
    }
  }
}

/**
 * Fills the cells from the offset `start` on.
 * @param row Of the codes' tables; or -1 for cells that have their symbol in place of a base.
 */
// @inline
export function buildCells(start: i32, accuracy: i32, symbolCount: i32, row: i32): void {
  const size = 1 << accuracy;
  spread(size, symbolCount);
  for (let symbol = 0; symbol < symbolCount; symbol++) store<i32>(symbol << 2, abs(shareOf(symbol)), COUNTERS);
  for (let cell = 0; cell < size; cell++) {
    const symbol = i32(load<u8>(cell, SYMBOLS));
    const number = countUp(symbol);
    const stepBits = accuracy - 31 + clz(number);
    const next = start + (((number << stepBits) - size) << CELL_BITS);
    const at = start + (cell << CELL_BITS);
    store<i32>(at, (next << 16) | (stepBits << 8) | (row < 0 ? 0 : load<u8>(row + symbol, EXTRA_BITS)), CELLS);
    store<i32>(at, row < 0 ? symbol : baseOf(row + symbol), CELLS + 4);
  }
}

export function buildDecodeTable(kind: i32, accuracy: i32, symbolCount: i32): void {
  buildCells(kind << (MAX_ACCURACY + CELL_BITS), accuracy, symbolCount, kind << ROW_BITS);
}

/** No predefined table has more than 64 cells. */
const PREDEFINED_LENGTH = 64 << CELL_BITS;
const PREDEFINED = memory.data(KIND_COUNT * PREDEFINED_LENGTH, 16);

/** Keeps the table that has just been built, for `usePredefined`. Short messages have hardly any others. */
export function keepPredefined(kind: i32): void {
  memory.copy(PREDEFINED + kind * PREDEFINED_LENGTH, CELLS + (kind << (MAX_ACCURACY + CELL_BITS)), PREDEFINED_LENGTH);
}

/** False if the table has not been kept yet. */
export function usePredefined(kind: i32): bool {
  const kept = i32(PREDEFINED) + kind * PREDEFINED_LENGTH;
  copyBytes(CELLS + (kind << (MAX_ACCURACY + CELL_BITS)), kept, PREDEFINED_LENGTH);
  return load<u64>(kept) !== 0;
}

/** Also puts the first state, which has the code of the sequence `last`, in the word `kind` of the state. */
export function buildEncodeTable(kind: i32, accuracy: i32, symbolCount: i32, last: i32): void {
  const size = 1 << accuracy;
  const row = kind << ROW_BITS;
  for (let symbol = 0, first = kind << MAX_ACCURACY; symbol < symbolCount; symbol++) {
    const cells = abs(shareOf(symbol));
    const mostBits = accuracy - 31 + clz(cells | 1);
    store<i32>((row + symbol) << 2, first - cells, STEP_PLACES);
    store<i32>((row + symbol) << 2, (mostBits << STEP_SHIFT) - (cells << mostBits), STEP_WIDTHS);
    store<i32>(symbol << 2, first, COUNTERS);
    first += cells;
  }
  const firstCell = load<i32>((load<u8>((last << 2) + kind, SEQUENCE_CODES) - row) << 2, COUNTERS);
  spread(size, symbolCount);
  for (let cell = 0; cell < size; cell++) store<u16>(countUp(load<u8>(cell, SYMBOLS)) << 1, size + cell, STEP_STATES);
  set(kind, load<u16>(firstCell << 1, STEP_STATES));
}
