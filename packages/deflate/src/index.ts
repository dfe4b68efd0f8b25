/** Raw DEFLATE (RFC 1951), as inside ZIP files and WebSocket messages. */
import { defineCompress, defineDecompress, defineDecompressor, defineStream, type CodecInfo } from '@lz/core';
import { rawDecoder, rawEncoder } from './containers/raw.js';
import { defineFlushableCompressor } from './deflate/compressor.js';
import { deflateOptions, inflateOptions } from './described-options.js';

export type { InflateOptions } from './containers/dictionary.js';
export type { DeflateOptions } from './deflate/plan.js';
export type { DeflateCompressor } from './deflate/compressor.js';

/** Compresses bytes, or text as UTF-8. */
export const compress = /* @__PURE__ */ defineCompress(rawEncoder);
/** Decompresses bytes. Bad data throws `LzError`. */
export const decompress = /* @__PURE__ */ defineDecompress(rawDecoder);
export const createCompressor = /* @__PURE__ */ defineFlushableCompressor(rawEncoder);
export const createDecompressor = /* @__PURE__ */ defineDecompressor(rawDecoder);
export const compressStream = /* @__PURE__ */ defineStream(createCompressor);
export const decompressStream = /* @__PURE__ */ defineStream(createDecompressor);

export const info: CodecInfo = {
  name: 'deflate',
  summary: 'DEFLATE with no header or checksum (RFC 1951)',
  extension: '.deflate',
  magic: [],
  checksum: false,
  options: /* @__PURE__ */ deflateOptions(),
  decompressOptions: /* @__PURE__ */ inflateOptions(),
};
