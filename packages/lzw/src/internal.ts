/** Plain LZW on a block, for methods that build on it. It is for `@lz` packages, and carries no promise. */
export { decodePlain, encodePlain, type PlainSettings } from './engine/blocks.js';
