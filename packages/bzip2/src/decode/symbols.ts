/** From a block's codes to its sorted bytes: Huffman decoding, runs of zeros and move-to-front in one loop. */
import { scratch } from '@lz/core/internal';
import { decodeLongCode } from '@lz/huffman/internal';
import { GROUP_LENGTH, RUN_B } from '../format.js';
import { BLOCK } from '../memory.js';
import { frontByte, moveRank, resetList } from '../stages/mtf.js';
import { CODES, ROOT_BITS, TABLE_STRIDE, type BlockHeader } from './header.js';

/** A full block of 20-bit codes takes 2.3 MB. Only a header that is padded on purpose can make one longer than this. */
export const MAX_ENCODED_LENGTH = 3 << 20;

/** A group may start at the very end, and reads on for up to 125 bytes and a word. */
export const ENCODED_SLACK = 136;

export const TOO_LONG_FAULT = 'a block is too long';

const LOOP = /* @__PURE__ */ scratch(() => ({
  /** How often each byte occurs in the column. */
  counts: new Int32Array(256),
  /** Where the loop is, between its calls. */
  progress: new Int32Array(3),
}));
const BIT_POSITION = 0;
const COLUMN_LENGTH = 1;
/** What the next digit of a run counts for. */
const DIGIT_WEIGHT = 2;

const MORE = 0;
const DONE = 1;
const BAD_CODE = 2;
const TOO_LONG = 3;

function decodeGroup(offset: number, endSymbol: number, maxLength: number): number {
  const { tables } = CODES;
  const { codeWords: source, column } = BLOCK;
  const { counts, progress } = LOOP;
  let position = progress[BIT_POSITION];
  let length = progress[COLUMN_LENGTH];
  let weight = progress[DIGIT_WEIGHT];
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
    if (end > maxLength) {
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
  progress[BIT_POSITION] = position;
  progress[COLUMN_LENGTH] = length;
  progress[DIGIT_WEIGHT] = weight;
  return length > maxLength ? TOO_LONG : status;
}

export interface Column {
  length: number;
  /** Of each byte. */
  counts: Int32Array;
  /** Past `endBit`, the input was short and the rest means nothing. */
  position: number;
  fault?: string;
}

/** Nothing follows the loop: V8 compiles it while it runs, and would throw that away at code that it has not seen run. */
function decodeGroups({ used, groupCount }: BlockHeader, endBit: number, maxLength: number): number {
  const { progress } = LOOP;
  let status = MORE;
  for (let group = 0; group < groupCount && status === MORE && progress[BIT_POSITION] <= endBit; group++) {
    status = decodeGroup(CODES.selectors[group] * TABLE_STRIDE, used.length + 1, maxLength);
  }
  return status;
}

/** Decodes the codes in `BLOCK.codes` from `position` on, into `BLOCK.column`. */
export function decodeSymbols(header: BlockHeader, position: number, endBit: number, maxLength: number): Column {
  const { counts, progress } = LOOP;
  resetList(header.used);
  counts.fill(0);
  progress.set([position, 0, 1]);
  const status = decodeGroups(header, endBit, maxLength);
  const fault = ['a block has too few selectors', undefined, 'invalid Huffman code', TOO_LONG_FAULT][status];
  return { length: progress[COLUMN_LENGTH], counts, position: progress[BIT_POSITION], fault };
}
