/** The constants of the bzip2 format. */

export { BZIP2_MAGIC } from './identity.js';

export const DIGIT_ZERO = 0x30;

/** A block holds this many bytes for each level, counted after runs are shortened. */
export const LEVEL_STEP = 100_000;
export const MAX_BLOCK_LENGTH = 9 * LEVEL_STEP;

/** The 48-bit marks before a block (π) and at a stream's end (√π), in halves. They are not aligned to bytes. */
export const BLOCK_MARK_HIGH = 0x314159;
export const BLOCK_MARK_LOW = 0x265359;
export const END_MARK_HIGH = 0x177245;
export const END_MARK_LOW = 0x385090;
export const MARK_BITS = 48;

/** Symbol 0 and this are the digits 1 and 2 of a run of zeros. Rank r is symbol r + 1, and the last symbol ends the block. */
export const RUN_B = 1;
export const MAX_SYMBOLS = 258;

export const MIN_TABLES = 2;
export const MAX_TABLES = 6;
/** A selector picks the table for this many symbols. */
export const GROUP_LENGTH = 50;
export const MAX_SELECTORS = 32767;
export const MAX_CODE_BITS = 20;

/** The stream's CRC, after one more block. */
export function addBlockCrc(streamCrc: number, blockCrc: number): number {
  return ((streamCrc << 1) | (streamCrc >>> 31)) ^ blockCrc;
}
