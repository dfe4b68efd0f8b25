/** A block's trees, and their lengths as changes from the last block's. */
import type { WordWriter } from '@lz/bitio';
import { assignCodes, buildCompleteCode } from '@lz/huffman/internal';
import {
  ALIGNED_SYMBOLS,
  ALIGNED_TREE,
  ALL_SYMBOLS,
  LENGTH_SYMBOLS,
  LENGTH_TREE,
  LITERALS,
  LONG_ZEROS,
  PRETREE_SYMBOLS,
  SAME_LENGTHS,
  SHORT_ZEROS,
} from '../format.js';

const PRETREE_COUNTS = /* @__PURE__ */ new Int32Array(PRETREE_SYMBOLS);
const PRETREE_LENGTHS = /* @__PURE__ */ new Uint8Array(PRETREE_SYMBOLS);
const PRETREE_CODES = /* @__PURE__ */ new Int32Array(PRETREE_SYMBOLS);

/** Each field is a value shifted left by five, and its width. */
export type Fields = number[];

export function buildTrees(counts: Int32Array): Uint8Array {
  const lengths = new Uint8Array(ALL_SYMBOLS);
  buildCompleteCode(counts, LENGTH_TREE, 16, lengths);
  buildCompleteCode(counts.subarray(LENGTH_TREE), LENGTH_SYMBOLS, 16, lengths.subarray(LENGTH_TREE));
  buildCompleteCode(counts.subarray(ALIGNED_TREE), ALIGNED_SYMBOLS, 7, lengths.subarray(ALIGNED_TREE));
  return lengths;
}

function describeLengths(fields: Fields, previous: Uint8Array, lengths: Uint8Array, from: number, to: number): void {
  /** Pretree symbols, each with its extra bits as a field above it. */
  const items: number[] = [];
  for (let at = from; at < to;) {
    const length = lengths[at];
    const change = (previous[at] + 17 - length) % 17;
    let run = 1;
    while (at + run < to && lengths[at + run] === length && run < (length === 0 ? 51 : 5)) run++;
    if (run < 4) items.push(change);
    else if (length > 0) items.push(SAME_LENGTHS | ((((run - 4) << 5) | 1) << 5), change);
    else
      items.push(run < 20 ? SHORT_ZEROS | ((((run - 4) << 5) | 4) << 5) : LONG_ZEROS | ((((run - 20) << 5) | 5) << 5));
    at += run < 4 ? 1 : run;
  }
  PRETREE_COUNTS.fill(0);
  for (const item of items) PRETREE_COUNTS[item & 31]++;
  buildCompleteCode(PRETREE_COUNTS, PRETREE_SYMBOLS, 15, PRETREE_LENGTHS);
  assignCodes(PRETREE_LENGTHS, PRETREE_SYMBOLS, PRETREE_CODES);
  for (const length of PRETREE_LENGTHS) fields.push((length << 5) | 4);
  for (const item of items) fields.push((PRETREE_CODES[item & 31] << 5) | PRETREE_LENGTHS[item & 31], item >> 5);
}

/** The aligned-offset tree comes first, then the main tree in two parts, then the length tree. */
export function describeTrees(
  previous: Uint8Array,
  lengths: Uint8Array,
  mainSymbols: number,
  aligned: boolean,
): Fields {
  const fields = aligned ? Array.from(lengths.subarray(ALIGNED_TREE), (length) => (length << 5) | 3) : [];
  describeLengths(fields, previous, lengths, 0, LITERALS);
  describeLengths(fields, previous, lengths, LITERALS, mainSymbols);
  describeLengths(fields, previous, lengths, LENGTH_TREE, ALIGNED_TREE);
  return fields;
}

export function writeFields(writer: WordWriter, fields: Fields): void {
  for (const field of fields) writer.write(field >> 5, field & 31);
}
