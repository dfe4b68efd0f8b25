/** Twins of the package's hottest loops, which give the same results. `src/simd/` drives them. */
import { prepareCopies } from '../../kernel/assembly/copies';
import { checkTables } from '../../kernel/assembly/tables';
import { prepareMasks } from './decode-sequences';

export { digestXxh64, foldXxh64 } from '../../kernel/assembly/xxhash';
export { basesAt, extraBitsAt, prepareCodes } from './codes';
export { buildHuffmanTable, decodeFour, decodeStream } from './decode-huffman';
export { readHuffmanTable } from './weights';
export { decodeSequences } from './decode-sequences';
export { countLiterals, gatherLiterals, writeHuffmanStream } from './encode-literals';
export { findCodes, writeStream } from './encode-sequences';
export { execute } from './execute';
export { buildDecodeTable, buildEncodeTable, keepPredefined, usePredefined } from './fse';
export { enterHashed, parseOneTable, parseTwoTables, useHashTables } from './hash-parser';
export { parseLazily, useLazySearch } from './lazy-parser';
export { lowerStamps } from './parser';
export { enterRows, useRows } from './rows';

export function prepare(): void {
  checkTables();
  prepareCopies();
  prepareMasks();
}
