/**
 * LZMA2 cuts LZMA into chunks, each with its sizes, and stores those that would grow. A chunk's first byte says:
 *
 * | Byte        | Chunk                                                                  |
 * | ----------- | ---------------------------------------------------------------------- |
 * | 0           | the end                                                                |
 * | 1, 2        | stored, with and without a reset of the dictionary. Then its size.     |
 * | 1rrs ssss   | LZMA: what it resets, and its size's top bits. Then the rest, and its packed size. |
 *
 * Sizes are two bytes, the high one first, and less one.
 */
import { MIN_DICTIONARY } from './format.js';

export const END_CHUNK = 0;
export const STORED_FIRST = 1;
export const STORED = 2;
export const PACKED = 0x80;
/** Each of these also resets what those before it do. New properties follow the sizes. */
export const RESETS_STATE = 0xa0;
export const RESETS_PROPERTIES = 0xc0;
export const RESETS_DICTIONARY = 0xe0;
export const SIZE_TOP_MASK = 0x1f;

export const STORED_HEADER_LENGTH = 3;
export const PACKED_HEADER_LENGTH = 5;
export const MAX_CHUNK_DATA = 1 << 21;
/** Of packed bytes, or stored ones. */
export const MAX_CHUNK_BYTES = 1 << 16;

const LAST_DICTIONARY_CODE = 40;

/** The sizes go 4 KiB, 6 KiB, 8 KiB, 12 KiB and so on (xz §5.3.1). Undefined for a code out of range. */
export function dictionarySizeOf(code: number): number | undefined {
  if (code >= LAST_DICTIONARY_CODE) return code === LAST_DICTIONARY_CODE ? 0xffffffff : undefined;
  return (2 + (code & 1)) * (MIN_DICTIONARY / 2) * 2 ** (code >> 1);
}

/** The code of the least size that is at least `size`. */
export function dictionaryCodeFor(size: number): number {
  let code = 0;
  while (dictionarySizeOf(code)! < size) code++;
  return code;
}
