/** The parts that Huffman-coded formats share. It is for `@lz` packages, and carries no promise. */
export { MAX_CODE_LENGTH, assignCodes, assignReversedCodes, type CodeShape } from './codes/canonical.js';
export { estimateBits, log2 } from './codes/cost.js';
export { readLengthList, writeLengthList } from './codes/length-list.js';
export { buildCodeLengths, buildCompleteCode } from './codes/lengths.js';
export { SUBTABLE, buildLsbTable, lsbTableSize } from './codes/lsb-table.js';
export { MSB_TABLE_EXTRA, buildMsbTable, decodeLongCode, msbTableSize } from './codes/msb-table.js';
