/** The frame around a method's two block functions. It is for `@lz` packages, and carries no promise. */
export { defineDecodeBlock, framedDecoder } from './decoder.js';
export { defineEncodeBlock, framedEncoder, framedInfo, type FramedOptions } from './encoder.js';
export { FRAME_EXTENSION, FRAME_MAGIC, MAX_BLOCK_SIZE } from './layout.js';
export {
  BLOCK_SLACK,
  badBlock,
  type Block,
  type BlockDecoder,
  type BlockEncoder,
  type FramedMethod,
} from './method.js';
export { methodOfFrame } from './parse.js';
export { FrameJoiner, splitFrames, type SplitBlock } from './splice.js';
