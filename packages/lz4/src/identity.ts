/** How this package's methods are known. The codecs and `facts.ts` both take it from here. */

export const LZ4_NAME = 'lz4';
export const LZ4_EXTENSION = '.lz4';
export const LZ4_MAGIC = [0x04, 0x22, 0x4d, 0x18];
export const LEGACY_MAGIC = [0x02, 0x21, 0x4c, 0x18];

export const BLOCK_NAME = 'lz4-block';
export const BLOCK_EXTENSION = '.lz4block';

/** The magic that a frame must have, if it starts with this byte. */
export const magicOf = (first: number): readonly number[] => (first === LEGACY_MAGIC[0] ? LEGACY_MAGIC : LZ4_MAGIC);
