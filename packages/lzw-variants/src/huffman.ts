/** LZW with Huffman-coded codes, in the @lz frame. */
import {
  defineCompress,
  defineCompressor,
  defineDecompress,
  defineDecompressor,
  defineStream,
} from '@lz/core/internal';
import {
  defineDecodeBlock,
  defineEncodeBlock,
  framedDecoder,
  framedEncoder,
  framedInfo,
  type FramedOptions,
} from '@lz/frame/internal';
import { METHOD, decode, encode } from './methods/huffman.js';

/** The compressor's options. `info.options` has their ranges and defaults. */
export type HuffmanOptions = FramedOptions<typeof METHOD.options>;

const encoder = /* @__PURE__ */ framedEncoder(METHOD, encode);
const decoder = /* @__PURE__ */ framedDecoder(METHOD, decode);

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
/** A synchronous stream that gives the bytes of `compress`: `write` chunks, `end`, and `read` until null. */
export const createCompressor = /* @__PURE__ */ defineCompressor(encoder);
/** A synchronous stream that gives the bytes of `decompress`: `write` chunks, `end`, and `read` until null. */
export const createDecompressor = /* @__PURE__ */ defineDecompressor(decoder);
/** Compresses a web stream: `source.pipeThrough(compressStream())`. */
export const compressStream = /* @__PURE__ */ defineStream(createCompressor);
/** Decompresses a web stream: `source.pipeThrough(decompressStream())`. */
export const decompressStream = /* @__PURE__ */ defineStream(createDecompressor);
/** The method's bare bits for up to 64 MiB, with no frame around them: `encodeBlock('some text')`. */
export const encodeBlock = /* @__PURE__ */ defineEncodeBlock(METHOD, encode);
/** Undoes `encodeBlock`, given the data's length and the same options: `decodeBlock(bits, 9)`. */
export const decodeBlock = /* @__PURE__ */ defineDecodeBlock(METHOD, decode);
/** The codec's name, its files' extension and magic bytes, and its options with their ranges. */
export const info = /* @__PURE__ */ framedInfo(METHOD);
