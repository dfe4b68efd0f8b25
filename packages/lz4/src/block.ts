/**
 * The bare LZ4 block, with no header, length or checksum.
 *
 * @example
 * import * as block from '@lz/lz4/block';
 * const bytes = block.decompress(block.compress('some text'));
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
import { blockDecoder, blockEncoder } from './bare.js';
import { DICTIONARY_OPTION } from './dictionary.js';
import { LEVEL_OPTION } from './encode/block.js';
import { BLOCK_EXTENSION, BLOCK_NAME } from './identity.js';

export type { Lz4BlockOptions } from './bare.js';
export type { Lz4DecompressOptions } from './decode/frame.js';

/**
 * Compresses bytes, or text as UTF-8.
 * @example
 * const packed = compress('some text');
 */
export const compress = /* @__PURE__ */ defineCompress(blockEncoder);
/**
 * Decompresses bytes. Bad data throws `LzError`.
 * @example
 * const bytes = decompress(packed, { maxOutputLength: 1_000_000 });
 */
export const decompress = /* @__PURE__ */ defineDecompress(blockDecoder);
/** A synchronous stream that gives the bytes of `compress`: `write` chunks, `end`, and `read` until null. */
export const createCompressor = /* @__PURE__ */ lean(/* @__PURE__ */ defineCompressor(blockEncoder));
/** A synchronous stream that gives the bytes of `decompress`: `write` chunks, `end`, and `read` until null. */
export const createDecompressor = /* @__PURE__ */ lean(/* @__PURE__ */ defineDecompressor(blockDecoder));
/** Compresses a web stream: `source.pipeThrough(compressStream())`. */
export const compressStream = /* @__PURE__ */ defineStream(createCompressor);
/** Decompresses a web stream: `source.pipeThrough(decompressStream())`. */
export const decompressStream = /* @__PURE__ */ defineStream(createDecompressor);

/** The codec's name, its files' extension and magic bytes, and its options with their ranges. */
export const info: CodecInfo = /* @__PURE__ */ (() => ({
  name: BLOCK_NAME,
  summary: 'One LZ4 block, with no frame',
  extension: BLOCK_EXTENSION,
  magic: [],
  checksum: false,
  options: { ...LEVEL_OPTION, ...DICTIONARY_OPTION },
  decompressOptions: DICTIONARY_OPTION,
}))();
