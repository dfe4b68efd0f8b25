export type { ByteSource, Bytes, Codec, CodecInfo, Coder, Compressor, DecompressOptions, StreamPair } from './types.js';
export { LzError, isLzError, type LzErrorCode } from './error.js';
export { adler32, updateAdler32 } from './adler32.js';
export { combineCrc32, crc32, updateCrc32 } from './crc32.js';
export { looksLike } from './sniff.js';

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
