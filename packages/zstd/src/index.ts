/**
 * Zstandard (RFC 8878).
 *
 * @example
 * import * as zstd from '@lz/zstd';
 * const bytes = zstd.decompress(zstd.compress('some text'));
 */
import {
  WINDOW_OPTIONS,
  defineCompress,
  defineDecompress,
  defineDecompressor,
  defineFlushable,
  defineStream,
  lean,
  type CodecInfo,
} from '@lz/core/internal';
import { decoder } from './decode/frame.js';
import { DICTIONARY_OPTION } from './dictionary.js';
import { encoder } from './encode/frame.js';
import { OPTIONS } from './encode/options.js';
import { ZSTD_EXTENSION, ZSTD_MAGIC, ZSTD_NAME } from './identity.js';

export type { FlushingCompressor } from '@lz/core/internal';
export type { ZstdDecompressOptions } from './decode/frame.js';
export type { ZstdOptions } from './encode/options.js';

/**
 * Compresses bytes, or text as UTF-8.
 * @example
 * const packed = compress('some text');
 */
export const compress = /* @__PURE__ */ defineCompress(encoder);
/**
 * Decompresses bytes. Bad data throws `LzError`.
 * @example
 * const bytes = decompress(packed, { maxOutputLength: 1_000_000 });
 */
export const decompress = /* @__PURE__ */ defineDecompress(decoder);
/**
 * A synchronous stream: `write` chunks, `end`, and `read` until null. It can also `flush`. It gives the bytes of `compress`,
 * but past 4 MiB its header has the size only if it is told `inputLength`.
 */
export const createCompressor = /* @__PURE__ */ lean(/* @__PURE__ */ defineFlushable(encoder));
/** A synchronous stream that gives the bytes of `decompress`: `write` chunks, `end`, and `read` until null. */
export const createDecompressor = /* @__PURE__ */ lean(/* @__PURE__ */ defineDecompressor(decoder));
/** Compresses a web stream: `source.pipeThrough(compressStream())`. */
export const compressStream = /* @__PURE__ */ defineStream(createCompressor);
/** Decompresses a web stream: `source.pipeThrough(decompressStream())`. */
export const decompressStream = /* @__PURE__ */ defineStream(createDecompressor);

/** The codec's name, its files' extension and magic bytes, and its options with their ranges. */
export const info: CodecInfo = /* @__PURE__ */ (() => ({
  name: ZSTD_NAME,
  summary: 'Zstandard: LZ77 with Huffman and FSE codes',
  extension: ZSTD_EXTENSION,
  magic: ZSTD_MAGIC,
  checksum: true,
  options: { ...OPTIONS, ...DICTIONARY_OPTION },
  decompressOptions: { ...WINDOW_OPTIONS, ...DICTIONARY_OPTION },
}))();
