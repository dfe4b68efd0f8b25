/** The decoder's scratch. A block is decoded with no pause, so only its tables must be carried to the next. */
import { scratch, viewOf } from '@lz/core/internal';
import { disjoint, movableScratch } from '@lz/kernel/internal';
import { KIND_COUNT, MAX_ACCURACY } from '../codes.js';
import { MAX_BLOCK, MAX_HUFFMAN_BITS } from '../format.js';
import { NEXT_SHIFT } from '../fse/decode-table.js';
import * as layout from './layout.js';

export const MEMORY = /* @__PURE__ */ movableScratch(layout.DECODER_END, (buffer) => {
  const regions = disjoint({
    block: new Uint8Array(buffer, layout.BLOCK, layout.BLOCK_START + MAX_BLOCK + layout.SLACK),
    literals: new Uint8Array(buffer, layout.LITERALS, MAX_BLOCK + layout.SLACK),
    literalLengths: new Int32Array(buffer, layout.LITERAL_LENGTHS, layout.BATCH_LENGTH),
    matchLengths: new Int32Array(buffer, layout.MATCH_LENGTHS, layout.BATCH_LENGTH),
    distances: new Int32Array(buffer, layout.DISTANCES, layout.BATCH_LENGTH),
  });
  return { ...regions, blockWords: viewOf(regions.block), literalWords: viewOf(regions.literals) };
});

const FSE_CELLS = KIND_COUNT << MAX_ACCURACY;

/** The tables of the TypeScript loops. The kernel has its own. */
export const TABLES = /* @__PURE__ */ scratch(() => {
  const all = new Int32Array(FSE_CELLS + (1 << MAX_HUFFMAN_BITS) / 2);
  return {
    all,
    /** The three FSE tables. The view is as long as a cell's field can say, which spares the checks of its indices. */
    cells: all.subarray(0, 1 << (32 - NEXT_SHIFT)),
    /** By the next 12 bits: the literal, and below it the length of its code in a byte. */
    huffman: new Uint16Array(all.buffer, 4 * FSE_CELLS),
  };
});
