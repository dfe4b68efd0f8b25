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
} from '@lz/core';
import { bzip2Decoder } from './decode/stream.js';
import { OPTIONS, bzip2Encoder } from './encode/stream.js';
import { BZIP2_MAGIC } from './format.js';

export type { Bzip2Options } from './encode/stream.js';

/** Compresses bytes, or text as UTF-8. */
export const compress = /* @__PURE__ */ defineCompress(bzip2Encoder);
/** Decompresses bytes. Bad data throws `LzError`. */
export const decompress = /* @__PURE__ */ defineDecompress(bzip2Decoder);
export const createCompressor = /* @__PURE__ */ defineCompressor(bzip2Encoder);
export const createDecompressor = /* @__PURE__ */ defineDecompressor(bzip2Decoder);
export const compressStream = /* @__PURE__ */ defineStream(createCompressor);
export const decompressStream = /* @__PURE__ */ defineStream(createDecompressor);

export const info: CodecInfo = {
  name: 'bzip2',
  summary: 'Burrows–Wheeler transform, move-to-front and Huffman codes',
  extension: '.bz2',
  magic: BZIP2_MAGIC,
  checksum: true,
  options: OPTIONS,
  decompressOptions: {},
};
