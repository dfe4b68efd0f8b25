/** The LZW of a TIFF strip or tile (TIFF 6.0 §13), without any predictor. It has no checksum. */
import {
  defineCompress,
  defineCompressor,
  defineDecompress,
  defineDecompressor,
  defineStream,
  resolveOptions,
} from '@lz/core';
import type { CodecInfo, Decoder, DecompressOptions, Machine, Input, Output, Steps } from '@lz/core';
import { decodeImage, encodeImage, imageDialect } from './formats/image-codes.js';

function encoder(options: object | undefined): Machine {
  resolveOptions({}, options);
  return (input, output) => encodeImage(input, imageDialect(8, false, 1), (bytes) => output.append(bytes));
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

export const compress = /* @__PURE__ */ defineCompress(encoder);
export const decompress = /* @__PURE__ */ defineDecompress(decoder);
export const createCompressor = /* @__PURE__ */ defineCompressor(encoder);
export const createDecompressor = /* @__PURE__ */ defineDecompressor(decoder);
export const compressStream = /* @__PURE__ */ defineStream(createCompressor);
export const decompressStream = /* @__PURE__ */ defineStream(createDecompressor);

export const info: CodecInfo = {
  name: 'tiff-lzw',
  summary: 'The LZW of a TIFF strip',
  extension: '.tiflzw',
  magic: [],
  checksum: false,
  options: {},
  decompressOptions: {},
};
