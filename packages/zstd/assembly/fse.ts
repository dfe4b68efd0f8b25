/** The twins of the table builders in `src/fse/`. Each takes the distribution at `SHARES`. */
import { MAX_ACCURACY, ROW_BITS } from '../src/codes';
import { CELLS } from '../src/decode/layout';
import { SEQUENCE_CODES } from '../src/encode/layout';
import { NEXT_SHIFT, STEP_SHIFT, SYMBOL_SHIFT } from '../src/fse/decode-table';
import { RARE } from '../src/fse/distribution';
import { STEP_SHIFT as WIDTH_SHIFT } from '../src/fse/encode-table';
import { COUNTERS, SHARES, STEP_PLACES, STEP_STATES, STEP_WIDTHS, SYMBOLS } from '../src/simd/layout';
import { EXTRA_BITS } from './codes';
import { set } from './state';

// @inline
function shareOf(symbol: i32): i32 {
  return load<i16>(symbol << 1, SHARES);
}

/** Returns a symbol's counter, and adds one to it. */
// @inline
function countUp(symbol: i32): i32 {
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

export function buildDecodeTable(kind: i32, accuracy: i32, symbolCount: i32): void {
  const size = 1 << accuracy;
  const start = kind << MAX_ACCURACY;
  spread(size, symbolCount);
  for (let symbol = 0; symbol < symbolCount; symbol++) store<i32>(symbol << 2, abs(shareOf(symbol)), COUNTERS);
  for (let cell = 0; cell < size; cell++) {
    const symbol = i32(load<u8>(cell, SYMBOLS));
    const number = countUp(symbol);
    const stepBits = accuracy - 31 + clz(number);
    const code = (kind << ROW_BITS) + symbol;
    const next = start + (number << stepBits) - size;
    const fields = (next << NEXT_SHIFT) | (code << SYMBOL_SHIFT) | (stepBits << STEP_SHIFT);
    store<i32>((start + cell) << 2, fields | load<u8>(code, EXTRA_BITS), CELLS);
  }
}

/** Also puts the first state, which has the code of the sequence `last`, in the word `kind` of the state. */
export function buildEncodeTable(kind: i32, accuracy: i32, symbolCount: i32, last: i32): void {
  const size = 1 << accuracy;
  const row = kind << ROW_BITS;
  for (let symbol = 0, first = kind << MAX_ACCURACY; symbol < symbolCount; symbol++) {
    const cells = abs(shareOf(symbol));
    const mostBits = accuracy - 31 + clz(cells | 1);
    store<i32>((row + symbol) << 2, first - cells, STEP_PLACES);
    store<i32>((row + symbol) << 2, (mostBits << WIDTH_SHIFT) - (cells << mostBits), STEP_WIDTHS);
    store<i32>(symbol << 2, first, COUNTERS);
    first += cells;
  }
  const firstCell = load<i32>((load<u8>((last << 2) + kind, SEQUENCE_CODES) - row) << 2, COUNTERS);
  spread(size, symbolCount);
  for (let cell = 0; cell < size; cell++) store<u16>(countUp(load<u8>(cell, SYMBOLS)) << 1, size + cell, STEP_STATES);
  set(kind, load<u16>(firstCell << 1, STEP_STATES));
}
