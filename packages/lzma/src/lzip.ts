/**
 * The lzip format: LZMA in members, each with a CRC-32 and its sizes.
 *
 * @example
 * import * as lzip from '@lz/lzma/lzip';
 * const bytes = lzip.decompress(lzip.compress('some text'));
 */
import {
  WINDOW_OPTIONS,
  defineCompress,
  defineCompressor,
  defineDecompress,
  defineDecompressor,
  defineStream,
  lean,
  type CodecInfo,
} from '@lz/core/internal';
import { lzipDecoder, lzipEncoder } from './containers/lzip-member.js';
import { LEVEL_OPTIONS } from './encode/options.js';
import { LZIP_EXTENSION, LZIP_MAGIC, LZIP_NAME } from './identity.js';

export type { WindowOptions } from '@lz/core/internal';
export type { LevelOptions as LzipOptions } from './encode/options.js';

/**
 * Compresses bytes, or text as UTF-8.
 * @example
 * const packed = compress('some text');
 */
export const compress = /* @__PURE__ */ defineCompress(lzipEncoder);
/**
 * Decompresses bytes. Bad data throws `LzError`.
 * @example
 * const bytes = decompress(packed, { maxOutputLength: 1_000_000 });
 */
export const decompress = /* @__PURE__ */ defineDecompress(lzipDecoder);
/** A synchronous stream that gives the bytes of `compress`: `write` chunks, `end`, and `read` until null. */
export const createCompressor = /* @__PURE__ */ lean(/* @__PURE__ */ defineCompressor(lzipEncoder));
/** A synchronous stream that gives the bytes of `decompress`: `write` chunks, `end`, and `read` until null. */
export const createDecompressor = /* @__PURE__ */ lean(/* @__PURE__ */ defineDecompressor(lzipDecoder));
/** Compresses a web stream: `source.pipeThrough(compressStream())`. */
export const compressStream = /* @__PURE__ */ defineStream(createCompressor);
/** Decompresses a web stream: `source.pipeThrough(decompressStream())`. */
export const decompressStream = /* @__PURE__ */ defineStream(createDecompressor);

/** The codec's name, its files' extension and magic bytes, and its options with their ranges. */
export const info: CodecInfo = {
  name: LZIP_NAME,
  summary: 'LZMA in members, each with a CRC-32',
  extension: LZIP_EXTENSION,
  magic: LZIP_MAGIC,
  checksum: true,
  options: LEVEL_OPTIONS,
  decompressOptions: WINDOW_OPTIONS,
};
