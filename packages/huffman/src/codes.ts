/** Prefix codes from counts. */
export { MAX_CODE_LENGTH, assignCodes, assignReversedCodes, buildCodeLengths, buildCompleteCode } from './internal.js';
