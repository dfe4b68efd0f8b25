/** PDF's LZWDecode filter (ISO 32000-1 §7.4.4), without any predictor. It has no checksum. */
import {
  defineCompress,
  defineCompressor,
  defineDecompress,
  defineDecompressor,
  defineStream,
  resolveOptions,
} from '@lz/core';
import type { CodecInfo, Decoder, DecompressOptions, Machine, OptionSpecs } from '@lz/core';
import type { Dialect } from './engine/dialect.js';
import { decodeImage, encodeImage, imageDialect } from './formats/image-codes.js';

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
  return (input, output) => encodeImage(input, dialect, (bytes) => output.append(bytes));
}

const decoder: Decoder<PdfOptions & DecompressOptions> = {
  format: 'PDF LZW',
  open(options) {
    const dialect = dialectOf(options);
    return (input, output) => decodeImage(input, output, dialect);
  },
};

export const compress = /* @__PURE__ */ defineCompress(encoder);
export const decompress = /* @__PURE__ */ defineDecompress(decoder);
export const createCompressor = /* @__PURE__ */ defineCompressor(encoder);
export const createDecompressor = /* @__PURE__ */ defineDecompressor(decoder);
export const compressStream = /* @__PURE__ */ defineStream(createCompressor);
export const decompressStream = /* @__PURE__ */ defineStream(createDecompressor);

export const info: CodecInfo = {
  name: 'pdf-lzw',
  summary: "The LZW of PDF's LZWDecode filter",
  extension: '.pdflzw',
  magic: [],
  checksum: false,
  options: OPTIONS,
  decompressOptions: OPTIONS,
};
