import type { Output } from '@lz/core/internal';
import { CODES, MAX_ACCURACY, ROW_BITS } from '../codes.js';
import { buildDecodeTable } from '../fse/decode-table.js';
import type { Distribution } from '../fse/distribution.js';
import type { DictionaryHead } from '../dictionary.js';
import { Executor } from './execute.js';
import { buildHuffmanTable, decodeFour, decodeStream, type HuffmanLoops } from './huffman.js';
import { TABLES } from './memory.js';
import { SequenceDecoder } from './sequences.js';

/** The decoder's hot loops, in TypeScript or in the kernel. Both work on `MEMORY`, and neither reports an error itself. */
export interface DecoderLoops extends HuffmanLoops {
  /** The scratch that holds the Huffman and FSE tables. */
  readonly tables: () => Int32Array;
  /** Each dictionary's, as they stand there. */
  readonly built: WeakMap<DictionaryHead, Int32Array>;
  readonly buildHuffmanTable: typeof buildHuffmanTable;
  /** Builds it straight from the description in `MEMORY.block[start, end)`. False if it leaves that to the caller. */
  readonly readHuffmanTable?: (start: number, end: number) => boolean;
  /** Builds the FSE table for a kind of code. */
  readonly buildTable: (kind: number, distribution: Distribution) => void;
  readonly SequenceDecoder: new () => SequenceDecoder;
  readonly Executor: new (output: Output) => Executor;
}

export const PLAIN_LOOPS: DecoderLoops = {
  tables: () => TABLES.all,
  built: /* @__PURE__ */ new WeakMap(),
  buildHuffmanTable,
  decodeFour,
  decodeStream,
  buildTable: (kind, distribution) =>
    buildDecodeTable(distribution, TABLES.cells, kind << MAX_ACCURACY, kind << ROW_BITS, CODES.extraBits),
  SequenceDecoder,
  Executor,
};
