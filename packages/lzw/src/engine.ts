/** Plain LZW on a block, for methods that build on it. */
export { decodePlain, encodePlain, type PlainSettings } from './engine/blocks.js';
