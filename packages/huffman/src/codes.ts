/** Prefix codes from counts. */
export { buildCodeLengths, buildCompleteCode } from './codes/lengths.js';
export { MAX_CODE_LENGTH, assignCodes, assignReversedCodes } from './codes/canonical.js';

export {
  /** @deprecated Plumbing: only `@lz` packages need it. */
  type CodeShape,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  SUBTABLE,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  buildLsbTable,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  estimateBits,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  log2,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  buildMsbTable,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  decodeLongCode,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  msbTableSize,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  readLengthList,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  writeLengthList,
} from './internal.js';
