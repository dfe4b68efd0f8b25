/** Zstandard's constants. Sections are those of RFC 8878. */

export const MAGIC_LENGTH = 4;
export const CHECKSUM_LENGTH = 4;

/** The frame header's descriptor (§3.1.1.1.1). */
export const SIZE_FLAG_SHIFT = 6;
export const SINGLE_SEGMENT = 0x20;
export const RESERVED_BIT = 0x08;
export const HAS_CHECKSUM = 0x04;
export const DICTIONARY_FLAG_MASK = 0x03;
/** A content size of two bytes counts from this. */
export const SHORT_SIZE_BASE = 256;
export const MIN_WINDOW_BITS = 10;

/** A block's header (§3.1.1.2) has a bit for the last block, its type, and its size. */
export const BLOCK_HEADER_LENGTH = 3;
export const MAX_BLOCK = 1 << 17;

/** Types of blocks, and of literals sections (§3.1.1.3.1.1). The last is reserved for a block. */
export const RAW = 0;
export const RLE = 1;
export const COMPRESSED = 2;
export const TREELESS = 3;

/** The RFC allows codes of 11 bits. zstd also takes 12, and there are dictionaries that have them. */
export const MAX_WRITTEN_BITS = 11;
export const MAX_HUFFMAN_BITS = 12;
export const JUMP_TABLE_LENGTH = 6;
/** A tree's first byte is the length of its FSE-coded weights, or this plus the number of plain ones (§4.2.1.1). */
export const PLAIN_WEIGHTS_BASE = 127;
export const MAX_WEIGHT_ACCURACY = 6;

/** The number of sequences has one byte below the first of these, two below the second, and else three (§3.1.1.3.2.1). */
export const TWO_BYTE_COUNT = 0x80;
export const THREE_BYTE_COUNT = 0x7f00;

/** How a block gives each of its three FSE tables. */
export const PREDEFINED_MODE = 0;
export const RLE_MODE = 1;
export const FSE_MODE = 2;
export const REPEAT_MODE = 3;

export const MIN_MATCH = 3;
export const MAX_SEQUENCES = 43_690;

/** An offset value up to this names one of the last distances. Above it, it is the distance plus this (§3.1.1.5). */
export const REPEAT_COUNT = 3;
export type Repeats = readonly [number, number, number];
export const FIRST_REPEATS: Repeats = [1, 4, 8];

/** For a one-shot result of unknown size. With the codec's own, this keeps all scratch under 16 MB. */
export const SPARE_LENGTH = 1 << 22;
