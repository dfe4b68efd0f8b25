/**
 * gzip (RFC 1952).
 *
 * @example
 * import * as gzip from '@lz/deflate/gzip';
 * const bytes = gzip.decompress(gzip.compress('some text', { level: 9 }));
 */
import { defineCompress, defineDecompress, defineDecompressor, defineStream, type CodecInfo } from '@lz/core/internal';
import { gzipDecoder } from './containers/gzip-reader.js';
import { gzipEncoder } from './containers/gzip-writer.js';
import { defineFlushableCompressor } from './deflate/compressor.js';
import { gunzipOptions, gzipOptions } from './described-options.js';
import { GZIP_EXTENSION, GZIP_MAGIC, GZIP_NAME } from './identity.js';

export { readHeader, type GzipHeader } from './containers/gzip-header.js';
export type { GzipDecompressOptions } from './containers/gzip-reader.js';
export type { GzipOptions } from './containers/gzip-writer.js';
export type { DeflateCompressor } from './deflate/compressor.js';

/**
 * Compresses bytes, or text as UTF-8.
 * @example
 * const packed = compress('some text');
 */
export const compress = /* @__PURE__ */ defineCompress(gzipEncoder);
/**
 * Decompresses bytes. Bad data throws `LzError`.
 * @example
 * const bytes = decompress(packed, { maxOutputLength: 1_000_000 });
 */
export const decompress = /* @__PURE__ */ defineDecompress(gzipDecoder);
/** A synchronous stream that gives the bytes of `compress`: `write` chunks, `end`, and `read` until null. */
export const createCompressor = /* @__PURE__ */ defineFlushableCompressor(gzipEncoder);
/** A synchronous stream that gives the bytes of `decompress`: `write` chunks, `end`, and `read` until null. */
export const createDecompressor = /* @__PURE__ */ defineDecompressor(gzipDecoder);
/** Compresses a web stream: `source.pipeThrough(compressStream())`. */
export const compressStream = /* @__PURE__ */ defineStream(createCompressor);
/** Decompresses a web stream: `source.pipeThrough(decompressStream())`. */
export const decompressStream = /* @__PURE__ */ defineStream(createDecompressor);

/** The codec's name, its files' extension and magic bytes, and its options with their ranges. */
export const info: CodecInfo = {
  name: GZIP_NAME,
  summary: 'DEFLATE in the gzip file format (RFC 1952)',
  extension: GZIP_EXTENSION,
  magic: GZIP_MAGIC,
  checksum: true,
  options: /* @__PURE__ */ gzipOptions(),
  decompressOptions: /* @__PURE__ */ gunzipOptions(),
};
