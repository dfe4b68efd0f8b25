/** What every codec is made of. It is for `@lz` packages, and carries no promise. */
export { adler32, updateAdler32 } from './adler32.js';
export {
  NO_BYTES,
  bytesIn,
  concatBytes,
  isByteSource,
  startsWith,
  textChunker,
  textOrBytes,
  toBytes,
  viewOf,
  type ByteSource,
  type Bytes,
} from './bytes.js';
export { checkAdapterArguments } from './adapter-arguments.js';
export { defineCompressor, defineDecompressor, readAll, resumeDecompressor } from './coder.js';
export { combineCrc32, crc32, updateCrc32 } from './crc32.js';
export {
  LzError,
  errorWith,
  isLzError,
  optionError,
  type LzErrorCode,
  type LzErrorData,
  type OptionError,
} from './error.js';
export {
  FlushableCompressor,
  Flushes,
  awaitBlock,
  checkInputLength,
  defineFlushable,
  type FlushingCompressor,
} from './flushing.js';
export { keepAlive } from './keep-alive.js';
export { kindOf } from './kind-of.js';
export { lean } from './lean.js';
export { maxOutputLengthOf, outputTooLong, outputTooShort } from './machine/decoding.js';
export { Input } from './machine/input.js';
export { type Decoder, type Encoder, type Machine } from './machine/machine.js';
export { noChecksum, type Checksum, type Output, type OutputMemory } from './machine/output.js';
export { appendPieces } from './machine/append-pieces.js';
export { passBytes } from './machine/pass-bytes.js';
export { runInto } from './machine/run-into.js';
export { type Pause, type Steps } from './machine/steps.js';
export { mayHaveFrames, readFrames } from './machine/skippable.js';
export { appendUpToLength, checkLengthReached } from './machine/stop-at-length.js';
export { expectEnd, expectMagic, nextMember, trailingOf } from './machine/stream-end.js';
export { StreamInput } from './machine/stream-input.js';
export { countBytes, entropy, measures } from './measures.js';
export { DEFAULT_MAX_OUTPUT, defineCompress, defineDecompress } from './one-shot.js';
export {
  bytesOfOption,
  describeOptions,
  describeRange,
  resolveOptions,
  type OptionSpec,
  type OptionSpecs,
  type Settings,
} from './options.js';
export { overlay } from './overlay.js';
export { fitFor, withTables } from './own-tables.js';
export { PART_LENGTH, afterTurn, pace, partsOf } from './pace.js';
export { safeNameOf } from './safe-name.js';
export { SCRATCH_IN_USE, lookup, scratch, type Scratch } from './scratch.js';
export { onAbort, signalOf, type Abortable } from './signal.js';
export { looksLike } from './sniff.js';
export { SPARE, buffers, type BorrowedBytes } from './spare.js';
export { isSecret, misplacedSecret, refuseLimits, refuseStrayOptions } from './stray-options.js';
export { STRIPES_PER_CALL, StripedHash, wordAt } from './striped-hash.js';
export {
  type Codec,
  type CodecInfo,
  type Coder,
  type Compressor,
  type DecompressOptions,
  type StreamPair,
} from './types.js';
export { decodeLatin1, decodeUtf8, encodeLatin1, encodeUtf8 } from './text.js';
export {
  MAX_WINDOW_SIZE,
  WINDOW_OPTIONS,
  maxWindowSizeOf,
  windowTooLarge,
  type WindowOptions,
} from './window-options.js';
export { defineStream, toStreamPair } from './web-stream.js';
