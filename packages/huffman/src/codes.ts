/** Prefix codes from counts, and tables to decode them: the parts that Huffman-coded formats share. */
export { buildCodeLengths, buildCompleteCode } from './codes/lengths.js';
export { MAX_CODE_LENGTH, assignCodes, assignReversedCodes, type CodeShape } from './codes/canonical.js';
export { SUBTABLE, buildLsbTable } from './codes/lsb-table.js';
export { estimateBits, log2 } from './codes/cost.js';
export { buildMsbTable, decodeLongCode, msbTableSize } from './codes/msb-table.js';
export { readLengthList, writeLengthList } from './codes/length-list.js';
