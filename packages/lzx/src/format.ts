/** The constants of LZX, as in [MS-PATCH] §2 and in real cabinets. */

/** After each frame of output the bits realign to 16. No match crosses a frame's end. */
export const FRAME_LENGTH = 1 << 15;
/** The most that a cabinet's data block may hold. */
export const MAX_ENCODED_FRAME = FRAME_LENGTH + 6144;

export const BLOCK_VERBATIM = 1;
export const BLOCK_ALIGNED = 2;
export const BLOCK_UNCOMPRESSED = 3;

export const MIN_MATCH = 2;
export const MAX_WINDOW_BITS = 21;
export const MAX_MATCH = 257;

/** A main symbol is a byte, or 256 + 8 × slot + a length header. Header 7 leaves the rest to the length tree. */
export const LITERALS = 256;
export const LONG_HEADER = 7;
/** Those of the largest window. */
export const MAX_SLOTS = 50;
export const MAX_MAIN_SYMBOLS = LITERALS + 8 * MAX_SLOTS;
export const LENGTH_SYMBOLS = 249;
export const ALIGNED_SYMBOLS = 8;

/** Arrays for all three trees hold them in this order. */
export const LENGTH_TREE = MAX_MAIN_SYMBOLS;
export const ALIGNED_TREE = LENGTH_TREE + LENGTH_SYMBOLS;
export const ALL_SYMBOLS = ALIGNED_TREE + ALIGNED_SYMBOLS;

/** Slots 0 to 2 are the repeated offsets. Other offsets are sent as the distance plus two. */
export const REPEATS = 3;
export const OFFSET_BIAS = 2;

/** Code lengths are sent as (previous − length) mod 17, or in these runs. */
export const PRETREE_SYMBOLS = 20;
export const SHORT_ZEROS = 17;
export const LONG_ZEROS = 18;
export const SAME_LENGTHS = 19;

export function mainSymbolsFor(windowBits: number): number {
  return LITERALS + 8 * (windowBits === 21 ? MAX_SLOTS : windowBits === 20 ? 42 : 2 * windowBits);
}

export const extraBitsOf = (slot: number): number => (slot < 4 ? 0 : Math.min((slot >> 1) - 1, 17));

export const baseOf = (slot: number): number =>
  slot < 4 ? slot : slot < 36 ? (2 + (slot & 1)) << extraBitsOf(slot) : (slot - 34) << 17;

export const slotOf = (offset: number): number => {
  const extraBits = 30 - Math.clz32(offset | 2);
  return extraBits < 17 ? (extraBits << 1) + (offset >> extraBits) : (offset >> 17) + 34;
};
