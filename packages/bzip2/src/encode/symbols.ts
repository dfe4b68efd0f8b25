/** From the sorted block to symbols: move-to-front, with runs of zeros written in RUNA and RUNB. */
import { BLOCK } from '../memory.js';
import { frontByte, moveByte, resetList } from '../stages/mtf.js';

function writeRanks(column: Uint8Array): number {
  const { symbols } = BLOCK;
  const length = column.length | 0;
  let count = 0;
  for (let pos = 0, front = frontByte(); pos < length;) {
    const byte = column[pos];
    if (byte !== front) {
      symbols[count] = (moveByte(byte) + 1) | 0;
      count = (count + 1) | 0;
      pos = (pos + 1) | 0;
      front = byte;
      continue;
    }
    const start = pos;
    do pos = (pos + 1) | 0;
    while (pos < length && column[pos] === byte);
    // With the digits 1 and 2, lowest first, a run of n is the bits of n + 1 below its highest.
    for (let digits = (pos - start + 1) | 0; digits > 1; digits >>= 1) {
      symbols[count] = digits & 1;
      count = (count + 1) | 0;
    }
  }
  return count;
}

/** Fills `BLOCK.symbols`, the end of the block included, and returns how many there are. */
export function collectSymbols(column: Uint8Array, used: readonly number[]): number {
  resetList(used);
  const count = writeRanks(column);
  BLOCK.symbols[count] = used.length + 1;
  return count + 1;
}
