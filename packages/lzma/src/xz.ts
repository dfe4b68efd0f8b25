/**
 * The xz format: LZMA2 in blocks, with filters, a check and an index.
 *
 * @example
 * import * as xz from '@lz/lzma/xz';
 * const bytes = xz.decompress(xz.compress('some text'));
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
import { XZ_EXTENSION, XZ_MAGIC, XZ_NAME } from './identity.js';
import { XZ_OPTIONS } from './xz/options.js';
import { xzDecoder } from './xz/reader.js';
import { xzEncoder } from './xz/writer.js';

export type { WindowOptions } from '@lz/core/internal';
export type { XzOptions } from './xz/options.js';

/**
 * Compresses bytes, or text as UTF-8.
 * @example
 * const packed = compress('some text');
 */
export const compress = /* @__PURE__ */ defineCompress(xzEncoder);
/**
 * Decompresses bytes. Bad data throws `LzError`.
 * @example
 * const bytes = decompress(packed, { maxOutputLength: 1_000_000 });
 */
export const decompress = /* @__PURE__ */ defineDecompress(xzDecoder);
/** A synchronous stream that gives the bytes of `compress`: `write` chunks, `end`, and `read` until null. */
export const createCompressor = /* @__PURE__ */ lean(/* @__PURE__ */ defineCompressor(xzEncoder));
/** A synchronous stream that gives the bytes of `decompress`: `write` chunks, `end`, and `read` until null. */
export const createDecompressor = /* @__PURE__ */ lean(/* @__PURE__ */ defineDecompressor(xzDecoder));
/** Compresses a web stream: `source.pipeThrough(compressStream())`. */
export const compressStream = /* @__PURE__ */ defineStream(createCompressor);
/** Decompresses a web stream: `source.pipeThrough(decompressStream())`. */
export const decompressStream = /* @__PURE__ */ defineStream(createDecompressor);

/** The codec's name, its files' extension and magic bytes, and its options with their ranges. */
export const info: CodecInfo = {
  name: XZ_NAME,
  summary: 'LZMA2 in blocks, with filters, a check and an index',
  extension: XZ_EXTENSION,
  magic: XZ_MAGIC,
  checksum: true,
  options: XZ_OPTIONS,
  decompressOptions: WINDOW_OPTIONS,
};
