/** From a block's codes to its sorted bytes: Huffman decoding, runs of zeros and move-to-front in one loop. */
import { viewOf } from '@lz/core/internal';
import { decodeLongCode } from '@lz/huffman/internal';
import { GROUP_LENGTH, MAX_BLOCK_LENGTH, RUN_B } from '../format.js';
import { LAST_COLUMN } from '../stages/inverse-bwt.js';
import { frontByte, moveRank, resetList } from '../stages/mtf.js';
import { DECODE_TABLES, GROUP_TABLES, ROOT_BITS, TABLE_STRIDE, type BlockHeader } from './header.js';

/** A full block of 20-bit codes takes 2.3 MB. Only a header that is padded on purpose can make one longer than this. */
export const MAX_ENCODED_LENGTH = 3 << 20;

/** A group may start at the very end, and reads on for up to 125 bytes and a word. */
export const ENCODED_SLACK = 136;

/** A copy of the block, so that the loop needs no check for its end. */
export const ENCODED_BLOCK = /* @__PURE__ */ new Uint8Array(MAX_ENCODED_LENGTH + ENCODED_SLACK);
const ENCODED_BITS = /* @__PURE__ */ viewOf(ENCODED_BLOCK);

export const BYTE_COUNTS = /* @__PURE__ */ new Int32Array(256);

const PROGRESS = /* @__PURE__ */ new Int32Array(3);
const BIT_POSITION = 0;
const COLUMN_LENGTH = 1;
/** What the next digit of a run counts for. */
const DIGIT_WEIGHT = 2;

const MORE = 0;
const DONE = 1;
const BAD_CODE = 2;
const TOO_LONG = 3;

function decodeGroup(offset: number, endSymbol: number): number {
  const tables = DECODE_TABLES;
  const source = ENCODED_BITS;
  const column = LAST_COLUMN;
  const counts = BYTE_COUNTS;
  let position = PROGRESS[BIT_POSITION];
  let length = PROGRESS[COLUMN_LENGTH];
  let weight = PROGRESS[DIGIT_WEIGHT];
  let byte = frontByte();
  let status = MORE;
  for (let left = GROUP_LENGTH; left > 0; left = (left - 1) | 0) {
    const bits = source.getInt32(position >> 3) << (position & 7);
    let entry = tables[offset | (bits >>> (32 - ROOT_BITS))];
    if (entry === 0) {
      entry = decodeLongCode(tables, offset, ROOT_BITS, bits) | 0;
      if (entry === 0) {
        status = BAD_CODE;
        break;
      }
    }
    position = (position + (entry & 31)) | 0;
    const symbol = entry >> 5;
    if (symbol > RUN_B) {
      if (symbol === endSymbol) {
        status = DONE;
        break;
      }
      byte = moveRank((symbol - 1) | 0);
      column[length] = byte;
      length = (length + 1) | 0;
      counts[byte] = (counts[byte] + 1) | 0;
      weight = 1;
      continue;
    }
    // Each digit of a run is written out at once, so the run's end needs no step of its own.
    const run = weight << symbol;
    const end = (length + run) | 0;
    if (end > MAX_BLOCK_LENGTH) {
      status = TOO_LONG;
      break;
    }
    column[length] = column[(length + 1) | 0] = column[(length + 2) | 0] = column[(length + 3) | 0] = byte;
    if (run > 32) column.fill(byte, length, end);
    else if (run > 4) for (let pos = (length + 4) | 0; pos < end; pos = (pos + 1) | 0) column[pos] = byte;
    counts[byte] = (counts[byte] + run) | 0;
    length = end;
    weight <<= 1;
  }
  PROGRESS[BIT_POSITION] = position;
  PROGRESS[COLUMN_LENGTH] = length;
  PROGRESS[DIGIT_WEIGHT] = weight;
  return length > MAX_BLOCK_LENGTH ? TOO_LONG : status;
}

export interface Column {
  length: number;
  /** Past `endBit`, the input was short and the rest means nothing. */
  position: number;
  fault?: string;
}

/** Decodes the codes in `ENCODED_BLOCK` from `position` on, into `LAST_COLUMN` and `BYTE_COUNTS`. */
export function decodeSymbols({ used, groupCount }: BlockHeader, position: number, endBit: number): Column {
  resetList(used);
  BYTE_COUNTS.fill(0);
  PROGRESS.set([position, 0, 1]);
  let status = MORE;
  for (let group = 0; group < groupCount && status === MORE && PROGRESS[BIT_POSITION] <= endBit; group++) {
    status = decodeGroup(GROUP_TABLES[group] * TABLE_STRIDE, used.length + 1);
  }
  const fault = ['a block has too few selectors', undefined, 'invalid Huffman code', 'a block is too long'][status];
  return { length: PROGRESS[COLUMN_LENGTH], position: PROGRESS[BIT_POSITION], fault };
}
