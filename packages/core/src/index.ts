export type { ByteSource, Bytes, Codec, CodecInfo, Coder, Compressor, DecompressOptions, StreamPair } from './types.js';
export { LzError, isLzError, type LzErrorCode } from './error.js';
export { adler32, updateAdler32 } from './adler32.js';
export { combineCrc32, crc32, updateCrc32 } from './crc32.js';
export { looksLike } from './sniff.js';
export { countBytes, entropy, measures, type Measures } from './measures.js';

// For writing a codec.
export { NO_BYTES, concatBytes, startsWith, textChunker, textOrBytes, toBytes, viewOf } from './bytes.js';
export { decodeLatin1, decodeUtf8, encodeUtf8 } from './utf8.js';
export { describeOptions, describeRange, resolveOptions } from './options.js';
export type { OptionSpec, OptionSpecs, Settings } from './options.js';
export type { Decoder, Encoder, Machine, Pause, Steps } from './machine/machine.js';
export type { Input } from './machine/input.js';
export type { Checksum, Output } from './machine/output.js';
export { expectEnd, expectMagic, nextMember } from './machine/stream-end.js';
export { DEFAULT_MAX_OUTPUT, defineCompress, defineDecompress } from './one-shot.js';
export { MachineCompressor, defineCompressor, defineDecompressor, readAll } from './coder.js';
export { defineStream, toStreamPair } from './web-stream.js';
export { runInto } from './machine/run-into.js';

// For a method with no outside format.
export {
  BLOCK_SLACK,
  badBlock,
  type Block,
  type BlockDecoder,
  type BlockEncoder,
  type FramedMethod,
} from './frame/method.js';
export {
  defineEncodeBlock,
  framedEncoder,
  framedInfo,
  type BlockOptions,
  type FramedOptions,
} from './frame/encoder.js';
export { defineDecodeBlock, framedDecoder } from './frame/decoder.js';
export { DEFAULT_BLOCK_SIZE, FRAME_EXTENSION, FRAME_MAGIC } from './frame/layout.js';
export { methodOfFrame } from './frame/parse.js';
export { FrameJoiner, createFrameSplitter, type SplitBlock } from './frame/splice.js';
export { appendUpToLength, checkLengthReached } from './machine/stop-at-length.js';
