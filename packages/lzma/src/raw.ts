/**
 * LZMA and LZMA2 with no header, for containers such as ZIP and 7z.
 *
 * @example
 * import * as raw from '@lz/lzma/raw';
 * const bytes = raw.decompress(raw.compress('some text'));
 */
import {
  defineCompress,
  defineCompressor,
  defineDecompress,
  defineDecompressor,
  defineStream,
  lean,
  type CodecInfo,
} from '@lz/core/internal';
import { RAW_DECOMPRESS_OPTIONS, RAW_OPTIONS, rawDecoder, rawEncoder } from './containers/bare.js';

export { propertiesOf, type RawDecompressOptions, type RawOptions } from './containers/bare.js';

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
export const createCompressor = /* @__PURE__ */ lean(/* @__PURE__ */ defineCompressor(rawEncoder));
/** A synchronous stream that gives the bytes of `decompress`: `write` chunks, `end`, and `read` until null. */
export const createDecompressor = /* @__PURE__ */ lean(/* @__PURE__ */ defineDecompressor(rawDecoder));
/** Compresses a web stream: `source.pipeThrough(compressStream())`. */
export const compressStream = /* @__PURE__ */ defineStream(createCompressor);
/** Decompresses a web stream: `source.pipeThrough(decompressStream())`. */
export const decompressStream = /* @__PURE__ */ defineStream(createDecompressor);

/** The codec's name, its files' extension and magic bytes, and its options with their ranges. */
export const info: CodecInfo = {
  name: 'lzma-raw',
  summary: 'LZMA or LZMA2 with no header',
  extension: '.raw',
  magic: [],
  checksum: false,
  options: RAW_OPTIONS,
  decompressOptions: RAW_DECOMPRESS_OPTIONS,
};
