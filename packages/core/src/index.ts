/** What users of any codec meet: its types and errors, checksums, and measures of compression. */
export { adler32 } from './adler32.js';
export { type Abortable } from './async/signal.js';
export { type ByteSource, type Bytes } from './bytes.js';
export { combineCrc32, crc32 } from './crc32.js';
export { LzError, isLzError, type LzErrorCode, type LzErrorDetails, type OptionError } from './error.js';
export { type BlockOptions, type FramedOptions } from './frame/encoder.js';
export { entropy, measures, type Measures } from './measures.js';
export { DEFAULT_MAX_OUTPUT } from './one-shot.js';
export { describeRange, type OptionSpec, type OptionSpecs, type Settings } from './options.js';
export { looksLike } from './sniff.js';
export {
  type Codec,
  type CodecInfo,
  type Coder,
  type Compressor,
  type DecompressOptions,
  type StreamPair,
} from './types.js';
export { toStreamPair } from './web-stream.js';

export {
  /** @deprecated Plumbing: only `@lz` packages need it. */
  updateAdler32,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  updateCrc32,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  countBytes,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  NO_BYTES,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  concatBytes,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  startsWith,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  textChunker,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  textOrBytes,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  toBytes,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  viewOf,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  decodeLatin1,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  decodeUtf8,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  encodeUtf8,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  describeOptions,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  resolveOptions,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  type Decoder,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  type Encoder,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  type Machine,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  type Pause,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  type Steps,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  type Input,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  type Checksum,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  type Output,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  expectEnd,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  expectMagic,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  nextMember,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  appendUpToLength,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  checkLengthReached,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  runInto,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  defineCompress,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  defineDecompress,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  MachineCompressor,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  defineCompressor,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  defineDecompressor,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  readAll,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  defineStream,
} from './internal.js';
export {
  /** @deprecated Plumbing: only `@lz` packages need it. */
  BLOCK_SLACK,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  badBlock,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  type Block,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  type BlockDecoder,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  type BlockEncoder,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  type FramedMethod,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  defineEncodeBlock,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  framedEncoder,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  framedInfo,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  defineDecodeBlock,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  framedDecoder,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  DEFAULT_BLOCK_SIZE,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  FRAME_EXTENSION,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  FRAME_MAGIC,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  methodOfFrame,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  FrameJoiner,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  createFrameSplitter,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  type SplitBlock,
} from './internal-frame.js';
