/** Raw DEFLATE (RFC 1951), as inside ZIP files and WebSocket messages. */
import { defineCompress, defineDecompress, defineDecompressor, defineStream, type CodecInfo } from '@lz/core/internal';
import { rawDecoder, rawEncoder } from './containers/raw.js';
import { defineFlushableCompressor } from './deflate/compressor.js';
import { deflateOptions, inflateOptions } from './described-options.js';
import { DEFLATE_EXTENSION, DEFLATE_NAME } from './identity.js';

export type { InflateOptions } from './containers/dictionary.js';
export type { DeflateOptions } from './deflate/plan.js';
export type { DeflateCompressor } from './deflate/compressor.js';

/**
 * Compresses bytes, or text as UTF-8.
 * @example
 * const packed = compress('some text');
 */
export const compress = /* @__PURE__ */ defineCompress(rawEncoder);
/**
 * Decompresses bytes. Bad data throws `LzError`.
 * @example
 * const bytes = decompress(packed, { maxOutputLength: 1_000_000 });
 */
export const decompress = /* @__PURE__ */ defineDecompress(rawDecoder);
/** A synchronous stream that gives the bytes of `compress`: `write` chunks, `end`, and `read` until null. */
export const createCompressor = /* @__PURE__ */ defineFlushableCompressor(rawEncoder);
/** A synchronous stream that gives the bytes of `decompress`: `write` chunks, `end`, and `read` until null. */
export const createDecompressor = /* @__PURE__ */ defineDecompressor(rawDecoder);
/** Compresses a web stream: `source.pipeThrough(compressStream())`. */
export const compressStream = /* @__PURE__ */ defineStream(createCompressor);
/** Decompresses a web stream: `source.pipeThrough(decompressStream())`. */
export const decompressStream = /* @__PURE__ */ defineStream(createDecompressor);

/** The codec's name, its files' extension and magic bytes, and its options with their ranges. */
export const info: CodecInfo = {
  name: DEFLATE_NAME,
  summary: 'DEFLATE with no header or checksum (RFC 1951)',
  extension: DEFLATE_EXTENSION,
  magic: [],
  checksum: false,
  options: /* @__PURE__ */ deflateOptions(),
  decompressOptions: /* @__PURE__ */ inflateOptions(),
};
