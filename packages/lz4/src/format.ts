/**
 * The constants of "LZ4 Block Format Description" and "LZ4 Frame Format Description", by Yann Collet.
 *
 * A block is sequences. Each has a token with two lengths, its literals, and a distance in two bytes. The last has only
 * literals. A length of 15 in the token goes on in further bytes, which are added up until one is below 255.
 */

export const MIN_MATCH = 4;
export const MAX_DISTANCE = 0xffff;
export const LITERALS_SHIFT = 4;
export const LONG_LENGTH = 15;
export const MORE_LENGTH = 255;

/** So that a decoder may copy in words: a block ends in this many literals, and no match starts in its last 11 bytes. */
export const LAST_LITERALS = 5;
export const LAST_MATCH_START = 12;

/** The longest block that `length` bytes can make. */
export const maxBlockLength = (length: number): number => length + Math.floor(length / MORE_LENGTH) + 16;

export const WORD_LENGTH = 4;

/** The frame descriptor's first byte. */
export const VERSION_MASK = 0xc0;
export const VERSION = 0x40;
export const INDEPENDENT = 0x20;
export const HAS_BLOCK_CHECKSUMS = 0x10;
export const HAS_SIZE = 0x08;
export const HAS_CHECKSUM = 0x04;
export const RESERVED_FLAG = 0x02;
export const HAS_DICTIONARY_ID = 0x01;
export const SIZE_LENGTH = 8;

/** Its second has the class of the blocks' size, from 4 for 64 KiB to 7 for 4 MiB. */
export const CLASS_SHIFT = 4;
export const FIRST_CLASS = 4;
export const LAST_CLASS = 7;
export const blockSizeOf = (sizeClass: number): number => 1 << (8 + 2 * sizeClass);

/** In a block's length: the data is there as it is. A length of 0, without this, ends the frame. */
export const STORED = 0x8000_0000;

export const LEGACY_BLOCK_SIZE = 1 << 23;
