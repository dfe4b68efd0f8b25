/** A block's trees, and their lengths as changes from the last block's. */
import type { WordWriter } from '@lz/bitio';
import { scratch } from '@lz/core/internal';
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

const PRETREE = /* @__PURE__ */ scratch(() => ({
  counts: new Int32Array(PRETREE_SYMBOLS),
  lengths: new Uint8Array(PRETREE_SYMBOLS),
  codes: new Int32Array(PRETREE_SYMBOLS),
}));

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
  PRETREE.counts.fill(0);
  for (const item of items) PRETREE.counts[item & 31]++;
  buildCompleteCode(PRETREE.counts, PRETREE_SYMBOLS, 15, PRETREE.lengths);
  assignCodes(PRETREE.lengths, PRETREE_SYMBOLS, PRETREE.codes);
  for (const length of PRETREE.lengths) fields.push((length << 5) | 4);
  for (const item of items) fields.push((PRETREE.codes[item & 31] << 5) | PRETREE.lengths[item & 31], item >> 5);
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
