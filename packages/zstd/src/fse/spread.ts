import { scratch } from '@lz/core/internal';
import { MAX_ACCURACY, ROW_BITS } from '../codes.js';
import { RARE, type Distribution } from './distribution.js';

export const SPREAD = /* @__PURE__ */ scratch(() => ({
  /** Each cell's symbol. */
  symbols: new Uint8Array(1 << MAX_ACCURACY),
  /** For the caller: a number for each symbol, as it goes through the cells. */
  counters: new Int32Array(1 << ROW_BITS),
}));

/**
 * Deals the cells out to the symbols, in `SPREAD.symbols`. Rare ones get the last cells. The others take turns along a
 * stride that has no factor in common with the table's size, which scatters each symbol over the whole table.
 */
export function spread({ accuracy, shares }: Distribution): void {
  const { symbols } = SPREAD;
  const size = 1 << accuracy;
  const stride = (size >> 1) + (size >> 3) + 3;
  let firstRare = size;
  for (let symbol = 0; symbol < shares.length; symbol++) if (shares[symbol] === RARE) symbols[--firstRare] = symbol;
  for (let symbol = 0, cell = 0; symbol < shares.length; symbol++) {
    for (let left = shares[symbol]; left > 0; left--) {
      symbols[cell] = symbol;
      do cell = (cell + stride) & (size - 1);
      while (cell >= firstRare);
    }
  }
}
