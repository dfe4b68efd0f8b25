/** Prefix codes from counts, and tables to decode them: the parts that Huffman-coded formats share. */
export { buildCodeLengths } from './codes/lengths.js';
export { MAX_CODE_LENGTH, assignCodes, assignReversedCodes } from './codes/canonical.js';
export { SUBTABLE, buildLsbTable, type CodeShape } from './codes/lsb-table.js';
export { estimateBits, log2 } from './codes/cost.js';
