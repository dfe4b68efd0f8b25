/** The decoder's scratch. A block is decoded with no pause, so only its tables must be carried to the next. */
import { scratch, viewOf } from '@lz/core/internal';
import { KIND_COUNT, MAX_ACCURACY } from '../codes.js';
import { MAX_BLOCK, MAX_HUFFMAN_BITS } from '../format.js';
import { NEXT_SHIFT } from '../fse/decode-table.js';

/**
 * Where a block is copied to. A damaged stream is read on below its start before it is found out: by at most a fourth
 * of a block's literals, of 12 bits each, or by a batch of sequences, of 89 bits each.
 */
export const BLOCK_START = 49 << 10;
/** Words are read, and bytes are copied up to 16 at a time. */
export const SLACK = 32;
/** So many sequences are decoded, and then carried out. */
export const BATCH_LENGTH = 1 << 10;

const FSE_CELLS = KIND_COUNT << MAX_ACCURACY;

export const MEMORY = /* @__PURE__ */ scratch(() => {
  const block = new Uint8Array(BLOCK_START + MAX_BLOCK + SLACK);
  const literals = new Uint8Array(MAX_BLOCK + SLACK);
  const tables = new Int32Array(FSE_CELLS + (1 << MAX_HUFFMAN_BITS) / 2);
  return {
    block,
    blockWords: viewOf(block),
    literals,
    literalWords: viewOf(literals),
    /** The next two. */
    tables,
    /** The three FSE tables. The view is as long as a cell's field can say, which spares the checks of its indices. */
    cells: tables.subarray(0, 1 << (32 - NEXT_SHIFT)),
    /** By the next 12 bits: the literal, and below it the length of its code in a byte. */
    huffman: new Uint16Array(tables.buffer, 4 * FSE_CELLS),
    literalLengths: new Int32Array(BATCH_LENGTH),
    matchLengths: new Int32Array(BATCH_LENGTH),
    distances: new Int32Array(BATCH_LENGTH),
  };
});
