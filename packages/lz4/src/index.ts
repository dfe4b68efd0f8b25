/**
 * The LZ4 frame format.
 *
 * @example
 * import * as lz4 from '@lz/lz4';
 * const bytes = lz4.decompress(lz4.compress('some text'));
 */
import {
  defineCompress,
  defineDecompress,
  defineDecompressor,
  defineFlushable,
  defineStream,
  lean,
  type CodecInfo,
} from '@lz/core/internal';
import { frameDecoder } from './decode/frame.js';
import { DICTIONARY_OPTION } from './dictionary.js';
import { OPTIONS, frameEncoder } from './encode/frame.js';
import { LZ4_EXTENSION, LZ4_MAGIC, LZ4_NAME } from './identity.js';

export type { FlushingCompressor } from '@lz/core/internal';
export type { Lz4DecompressOptions } from './decode/frame.js';
export type { Lz4Options } from './encode/frame.js';

/**
 * Compresses bytes, or text as UTF-8.
 * @example
 * const packed = compress('some text');
 */
export const compress = /* @__PURE__ */ defineCompress(frameEncoder);
/**
 * Decompresses bytes. Bad data throws `LzError`.
 * @example
 * const bytes = decompress(packed, { maxOutputLength: 1_000_000 });
 */
export const decompress = /* @__PURE__ */ defineDecompress(frameDecoder);
/** A synchronous stream that gives the bytes of `compress`: `write` chunks, `end`, and `read` until null. It can also `flush`. */
export const createCompressor = /* @__PURE__ */ lean(/* @__PURE__ */ defineFlushable(frameEncoder));
/** A synchronous stream that gives the bytes of `decompress`: `write` chunks, `end`, and `read` until null. */
export const createDecompressor = /* @__PURE__ */ lean(/* @__PURE__ */ defineDecompressor(frameDecoder));
/** Compresses a web stream: `source.pipeThrough(compressStream())`. */
export const compressStream = /* @__PURE__ */ defineStream(createCompressor);
/** Decompresses a web stream: `source.pipeThrough(decompressStream())`. */
export const decompressStream = /* @__PURE__ */ defineStream(createDecompressor);

/** The codec's name, its files' extension and magic bytes, and its options with their ranges. */
export const info: CodecInfo = /* @__PURE__ */ (() => ({
  name: LZ4_NAME,
  summary: 'Literals and matches in whole bytes, for speed',
  extension: LZ4_EXTENSION,
  magic: LZ4_MAGIC,
  checksum: true,
  options: { ...OPTIONS, ...DICTIONARY_OPTION },
  decompressOptions: DICTIONARY_OPTION,
}))();
