import type { Output } from '@lz/core/internal';
import { CODES, MAX_ACCURACY, ROW_BITS } from '../codes.js';
import { buildDecodeTable } from '../fse/decode-table.js';
import type { Distribution } from '../fse/distribution.js';
import { Executor } from './execute.js';
import { buildHuffmanTable, decodeFour, decodeStream, type HuffmanLoops } from './huffman.js';
import { MEMORY } from './memory.js';
import { SequenceDecoder } from './sequences.js';

/** The decoder's hot loops, in TypeScript or in the kernel. Both work on `MEMORY`, and neither reports an error itself. */
export interface DecoderLoops extends HuffmanLoops {
  readonly buildHuffmanTable: typeof buildHuffmanTable;
  /** Builds the FSE table for a kind of code. */
  readonly buildTable: (kind: number, distribution: Distribution) => void;
  readonly SequenceDecoder: new () => SequenceDecoder;
  readonly Executor: new (output: Output) => Executor;
}

export const PLAIN_LOOPS: DecoderLoops = {
  buildHuffmanTable,
  decodeFour,
  decodeStream,
  buildTable: (kind, distribution) =>
    buildDecodeTable(distribution, MEMORY.cells, kind << MAX_ACCURACY, kind << ROW_BITS, CODES.extraBits),
  SequenceDecoder,
  Executor,
};
