/** The LZW of a TIFF strip or tile (TIFF 6.0 §13), without any predictor. It has no checksum. */
import {
  defineCompress,
  defineCompressor,
  defineDecompress,
  defineDecompressor,
  defineStream,
  resolveOptions,
} from '@lz/core/internal';
import type { CodecInfo, Decoder, DecompressOptions, Machine, Input, Output, Steps } from '@lz/core/internal';
import { decodeImage, encodeImage, imageDialect } from './formats/image-codes.js';
import { TIFF_EXTENSION, TIFF_NAME } from './identity.js';

function encoder(options: object | undefined): Machine {
  resolveOptions({}, options);
  return (input, output) => encodeImage(input, output, imageDialect(8, false, 1));
}

function* readStrip(input: Input, output: Output): Steps {
  // Files from before TIFF 6.0 are as GIF, so their opening clear code is a zero byte and a set bit.
  const old = (yield* input.has(2)) && input.bytes[input.pos] === 0 && (input.bytes[input.pos + 1] & 1) === 1;
  yield* decodeImage(input, output, imageDialect(8, old, old ? 0 : 1));
}

const decoder: Decoder<DecompressOptions> = {
  format: 'TIFF LZW',
  open: () => readStrip,
};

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
  name: TIFF_NAME,
  summary: 'The LZW of a TIFF strip',
  extension: TIFF_EXTENSION,
  magic: [],
  checksum: false,
  options: {},
  decompressOptions: {},
};
