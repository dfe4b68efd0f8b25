/** The frame around a method's two block functions. It is for `@lz` packages, and carries no promise. */
export { defineDecodeBlock, framedDecoder } from './frame/decoder.js';
export {
  defineEncodeBlock,
  framedEncoder,
  framedInfo,
  type BlockOptions,
  type FramedOptions,
} from './frame/encoder.js';
export { DEFAULT_BLOCK_SIZE, FRAME_EXTENSION, FRAME_MAGIC, MAX_BLOCK_SIZE } from './frame/layout.js';
export {
  BLOCK_SLACK,
  badBlock,
  type Block,
  type BlockDecoder,
  type BlockEncoder,
  type FramedMethod,
} from './frame/method.js';
export { methodOfFrame } from './frame/parse.js';
export { FrameJoiner, createFrameSplitter, splitFrames, type SplitBlock } from './frame/splice.js';
