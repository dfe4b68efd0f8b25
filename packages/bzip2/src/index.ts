/**
 * bzip2.
 *
 * @example
 * import * as bzip2 from '@lz/bzip2';
 * const bytes = bzip2.decompress(bzip2.compress('some text'));
 */
import {
  defineCompress,
  defineCompressor,
  defineDecompress,
  defineDecompressor,
  defineStream,
  type CodecInfo,
} from '@lz/core/internal';
import { bzip2Decoder } from './decode/stream.js';
import { OPTIONS, bzip2Encoder } from './encode/stream.js';
import { BZIP2_EXTENSION, BZIP2_MAGIC, BZIP2_NAME } from './identity.js';

export type { Bzip2Options } from './encode/stream.js';

/**
 * Compresses bytes, or text as UTF-8.
 * @example
 * const packed = compress('some text');
 */
export const compress = /* @__PURE__ */ defineCompress(bzip2Encoder);
/**
 * Decompresses bytes. Bad data throws `LzError`.
 * @example
 * const bytes = decompress(packed, { maxOutputLength: 1_000_000 });
 */
export const decompress = /* @__PURE__ */ defineDecompress(bzip2Decoder);
/** A synchronous stream that gives the bytes of `compress`: `write` chunks, `end`, and `read` until null. */
export const createCompressor = /* @__PURE__ */ defineCompressor(bzip2Encoder);
/** A synchronous stream that gives the bytes of `decompress`: `write` chunks, `end`, and `read` until null. */
export const createDecompressor = /* @__PURE__ */ defineDecompressor(bzip2Decoder);
/** Compresses a web stream: `source.pipeThrough(compressStream())`. */
export const compressStream = /* @__PURE__ */ defineStream(createCompressor);
/** Decompresses a web stream: `source.pipeThrough(decompressStream())`. */
export const decompressStream = /* @__PURE__ */ defineStream(createDecompressor);

/** The codec's name, its files' extension and magic bytes, and its options with their ranges. */
export const info: CodecInfo = {
  name: BZIP2_NAME,
  summary: 'Burrows–Wheeler transform, move-to-front and Huffman codes',
  extension: BZIP2_EXTENSION,
  magic: BZIP2_MAGIC,
  checksum: true,
  options: OPTIONS,
  decompressOptions: {},
};
