/** What users of any codec meet: its types and errors, checksums, and measures of compression. */
export {
  DEFAULT_MAX_OUTPUT,
  LzError,
  adler32,
  combineCrc32,
  crc32,
  describeRange,
  entropy,
  isLzError,
  looksLike,
  measures,
  toStreamPair,
} from './internal.js';
export type { LzErrorDetails } from './error.js';
export type {
  Abortable,
  ByteSource,
  Bytes,
  Codec,
  CodecInfo,
  Coder,
  Compressor,
  DecompressOptions,
  LzErrorCode,
  OptionError,
  OptionSpec,
  OptionSpecs,
  Settings,
  StreamPair,
} from './internal.js';
export type { Measures } from './measures.js';
