/** Microsoft's LZX, in the @lz frame. */
import {
  defineCompress,
  defineCompressor,
  defineDecodeBlock,
  defineDecompress,
  defineDecompressor,
  defineEncodeBlock,
  defineStream,
  framedDecoder,
  framedEncoder,
  framedInfo,
  type FramedOptions,
} from '@lz/core';
import { METHOD, decode, encode } from './blocks.js';

export type LzxOptions = FramedOptions<typeof METHOD.options>;

const encoder = /* @__PURE__ */ framedEncoder(METHOD, encode);
const decoder = /* @__PURE__ */ framedDecoder(METHOD, decode);

export const compress = /* @__PURE__ */ defineCompress(encoder);
export const decompress = /* @__PURE__ */ defineDecompress(decoder);
export const createCompressor = /* @__PURE__ */ defineCompressor(encoder);
export const createDecompressor = /* @__PURE__ */ defineDecompressor(decoder);
export const compressStream = /* @__PURE__ */ defineStream(createCompressor);
export const decompressStream = /* @__PURE__ */ defineStream(createDecompressor);
export const encodeBlock = /* @__PURE__ */ defineEncodeBlock(METHOD, encode);
export const decodeBlock = /* @__PURE__ */ defineDecodeBlock(METHOD, decode);
export const info = /* @__PURE__ */ framedInfo(METHOD);
