/** The twin of `readHuffmanCode` in `src/weights.ts`, for FSE-coded weights. */
import { bitsFrom, lowBits } from '../../kernel/assembly/bits';
import { BLOCK } from '../src/decode/layout';
import { MAX_HUFFMAN_BITS } from '../src/format';
import { CELLS, CELL_BITS, WEIGHTS, WEIGHT_CELLS } from '../src/simd/layout';
import { MAX_LISTED } from '../src/weights';
import { baseIn, nextState, stepBitsIn } from './cells';
import { buildHuffmanTable } from './decode-huffman';
import { buildCells } from './fse';

const FIRST_CELL = WEIGHT_CELLS - CELLS;

/** Decodes the stream in `BLOCK[start, end)` to `WEIGHTS`. Returns their number, or 0 if it is not valid. */
function decodeWeights(start: i32, end: i32, accuracy: i32): i32 {
  const lastByte = i32(load<u8>(end - 1, BLOCK));
  const floor = 8 * (BLOCK + start);
  let bit = 8 * (BLOCK + end - 1) + 31 - clz(lastByte) - 2 * accuracy;
  if (lastByte === 0 || bit < floor) return 0;
  let state = FIRST_CELL + (lowBits(bitsFrom(bit + accuracy), accuracy) << CELL_BITS);
  let other = FIRST_CELL + (lowBits(bitsFrom(bit), accuracy) << CELL_BITS);
  for (let count = 0; count + 2 <= MAX_LISTED; count++) {
    store<u8>(count, baseIn(state), WEIGHTS);
    const stepBits = stepBitsIn(state);
    bit -= stepBits;
    if (bit < floor) {
      store<u8>(count + 1, baseIn(other), WEIGHTS);
      return count + 2;
    }
    const next = nextState(state, lowBits(bitsFrom(bit), stepBits));
    state = other;
    other = next;
  }
  return 0;
}

/** Builds the Huffman table if the weights make a valid code, and returns whether they do. Their distribution is at `SHARES`. */
export function readHuffmanTable(start: i32, end: i32, accuracy: i32, symbolCount: i32): bool {
  buildCells(FIRST_CELL, accuracy, symbolCount, -1);
  const count = decodeWeights(start, end, accuracy);
  let taken = 0;
  let present = 0;
  for (let literal = 0; literal < count; literal++) {
    const weight = i32(load<u8>(literal, WEIGHTS));
    const share = (1 << weight) >> 1;
    taken += share;
    present |= share;
  }
  const depth = 32 - clz(taken);
  const left = (1 << depth) - taken;
  if (taken === 0 || depth > MAX_HUFFMAN_BITS || popcnt(left) !== 1 || ((present | left) & 1) === 0) return false;
  store<u8>(count, 32 - clz(left), WEIGHTS);
  buildHuffmanTable(count + 1, depth);
  return true;
}
