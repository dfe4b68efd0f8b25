/** PDF's LZWDecode filter (ISO 32000-1 §7.4.4), without any predictor. It has no checksum. */
import {
  defineCompress,
  defineCompressor,
  defineDecompress,
  defineDecompressor,
  defineStream,
  resolveOptions,
} from '@lz/core/internal';
import type { CodecInfo, Decoder, DecompressOptions, Machine, OptionSpecs } from '@lz/core/internal';
import type { Dialect } from './engine/dialect.js';
import { decodeImage, encodeImage, imageDialect } from './formats/image-codes.js';
import { PDF_EXTENSION, PDF_NAME } from './identity.js';

/** Both sides need the same. */
export interface PdfOptions {
  /** The stream's EarlyChange: 1 if the width grows one code early, or 0. Default 1. */
  earlyChange?: number;
}

const OPTIONS = {
  earlyChange: { type: 'integer', min: 0, max: 1, default: 1, description: 'whether the width grows one code early' },
} as const satisfies OptionSpecs;

const dialectOf = (options: PdfOptions | undefined): Dialect =>
  imageDialect(8, false, resolveOptions(OPTIONS, options).earlyChange);

function encoder(options: PdfOptions | undefined): Machine {
  const dialect = dialectOf(options);
  return (input, output) => encodeImage(input, output, dialect);
}

const decoder: Decoder<PdfOptions & DecompressOptions> = {
  format: 'PDF LZW',
  open(options) {
    const dialect = dialectOf(options);
    return (input, output) => decodeImage(input, output, dialect);
  },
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
  name: PDF_NAME,
  summary: "The LZW of PDF's LZWDecode filter",
  extension: PDF_EXTENSION,
  magic: [],
  checksum: false,
  options: OPTIONS,
  decompressOptions: OPTIONS,
};
