/** zlib (RFC 1950), as in PNG, PDF, git and HTTP's `deflate` encoding. */
import { defineCompress, defineDecompress, defineDecompressor, defineStream, type CodecInfo } from '@lz/core';
import { zlibDecoder, zlibEncoder } from './containers/zlib.js';
import { defineFlushableCompressor } from './deflate/compressor.js';
import { deflateOptions, inflateOptions } from './described-options.js';

export type { InflateOptions } from './containers/dictionary.js';
export type { DeflateOptions } from './deflate/plan.js';
export type { DeflateCompressor } from './deflate/compressor.js';

/** Compresses bytes, or text as UTF-8. */
export const compress = /* @__PURE__ */ defineCompress(zlibEncoder);
/** Decompresses bytes. Bad data throws `LzError`. */
export const decompress = /* @__PURE__ */ defineDecompress(zlibDecoder);
export const createCompressor = /* @__PURE__ */ defineFlushableCompressor(zlibEncoder);
export const createDecompressor = /* @__PURE__ */ defineDecompressor(zlibDecoder);
export const compressStream = /* @__PURE__ */ defineStream(createCompressor);
export const decompressStream = /* @__PURE__ */ defineStream(createDecompressor);

export const info: CodecInfo = {
  name: 'zlib',
  summary: 'DEFLATE with a short header and Adler-32 (RFC 1950)',
  extension: '.zz',
  magic: [],
  checksum: true,
  options: /* @__PURE__ */ deflateOptions(),
  decompressOptions: /* @__PURE__ */ inflateOptions(),
};
