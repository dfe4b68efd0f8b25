/**
 * gzip (RFC 1952).
 *
 * @example
 * import * as gzip from '@lz/deflate/gzip';
 * const bytes = gzip.decompress(gzip.compress('some text', { level: 9 }));
 */
import { defineCompress, defineDecompress, defineDecompressor, defineStream, type CodecInfo } from '@lz/core';
import { GZIP_MAGIC } from './containers/gzip-format.js';
import { gzipDecoder } from './containers/gzip-reader.js';
import { gzipEncoder } from './containers/gzip-writer.js';
import { defineFlushableCompressor } from './deflate/compressor.js';
import { gzipOptions } from './described-options.js';

export { readHeader, type GzipHeader } from './containers/gzip-header.js';
export type { GzipOptions } from './containers/gzip-writer.js';
export type { DeflateCompressor } from './deflate/compressor.js';

/** Compresses bytes, or text as UTF-8. */
export const compress = /* @__PURE__ */ defineCompress(gzipEncoder);
/** Decompresses bytes. Bad data throws `LzError`. */
export const decompress = /* @__PURE__ */ defineDecompress(gzipDecoder);
export const createCompressor = /* @__PURE__ */ defineFlushableCompressor(gzipEncoder);
export const createDecompressor = /* @__PURE__ */ defineDecompressor(gzipDecoder);
export const compressStream = /* @__PURE__ */ defineStream(createCompressor);
export const decompressStream = /* @__PURE__ */ defineStream(createDecompressor);

export const info: CodecInfo = {
  name: 'gzip',
  summary: 'DEFLATE in the gzip file format (RFC 1952)',
  extension: '.gz',
  magic: GZIP_MAGIC,
  checksum: true,
  options: /* @__PURE__ */ gzipOptions(),
  decompressOptions: {},
};
