/**
 * PackBits (TIFF 6.0 §9). A header byte n of 0 to 127 means n + 1 literals; one of 129 to 255, that the next byte is
 * repeated 257 − n times; and 128, nothing. It has no checksum and no end mark.
 */
import {
  defineCompress,
  defineCompressor,
  defineDecompress,
  defineDecompressor,
  defineStream,
  type CodecInfo,
} from '@lz/core/internal';
import { PACKBITS_EXTENSION, PACKBITS_NAME } from './identity.js';
import { OPTIONS, decoder, encoder } from './packbits-machines.js';

export type { PackBitsOptions } from './packbits-machines.js';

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

/** The codec's name, its files' extension and magic bytes, and its options with their ranges. */
export const info: CodecInfo = {
  name: PACKBITS_NAME,
  summary: 'PackBits, the run-length coding of TIFF and MacPaint',
  extension: PACKBITS_EXTENSION,
  magic: [],
  checksum: false,
  options: OPTIONS,
  decompressOptions: {},
};
