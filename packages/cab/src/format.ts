/** The constants of [MS-CAB]. */
import { viewOf } from '@lz/core/internal';

/** "MSCF" */
export const SIGNATURE = 0x4643534d;
export const MAGIC = [0, 8, 16, 24].map((shift) => (SIGNATURE >>> shift) & 255);
/** 1.3 is the only one. */
export const VERSION = 0x103;

/** The lengths of the records' fixed parts. */
export const HEADER_LENGTH = 36;
export const RESERVES_LENGTH = 4;
export const FOLDER_LENGTH = 8;
export const FILE_LENGTH = 16;
export const BLOCK_HEADER_LENGTH = 8;

/** Where an error points when a cabinet is not of its set. */
export const SET_ID_OFFSET = 32;

/** The header's flags. */
export const HAS_PREVIOUS = 1;
export const HAS_NEXT = 2;
export const HAS_RESERVE = 4;
export const ALL_FLAGS = HAS_PREVIOUS | HAS_NEXT | HAS_RESERVE;

/** In place of a file's folder. */
export const FROM_PREVIOUS = 0xfffd;
export const TO_NEXT = 0xfffe;
export const FROM_PREVIOUS_TO_NEXT = 0xffff;

/** A file's attributes. */
export const READ_ONLY = 1;
export const ARCHIVE = 0x20;
export const EXECUTABLE = 0x40;
export const NAME_IS_UTF8 = 0x80;

/** By the low four bits of a folder's type. LZX has its window bits in the high byte. */
export const METHODS = ['store', 'mszip', 'quantum', 'lzx'];
export const METHOD_MASK = 15;
export const WINDOW_BITS_SHIFT = 8;
export const WINDOW_BITS_MASK = 31;
export const MIN_WINDOW_BITS = 15;
export const MAX_WINDOW_BITS = 21;

/** "CK", before each block of DEFLATE. */
export const MSZIP_MARK = [0x43, 0x4b];

export const BLOCK_LENGTH = 1 << 15;
export const MAX_COUNT = 0xffff;
export const MAX_FOLDER_LENGTH = MAX_COUNT * BLOCK_LENGTH;
export const MAX_NAME_LENGTH = 255;

/** The XOR of the words. The last bytes are taken in the other order. */
function xorOfWords(bytes: Uint8Array): number {
  const view = viewOf(bytes);
  const whole = bytes.length & ~3;
  let sum = 0;
  for (let pos = 0; pos < whole; pos += 4) sum ^= view.getInt32(pos, true);
  return sum ^ bytes.subarray(whole).reduce((word, byte) => (word << 8) | byte, 0);
}

/** Of a block's two sizes and its payload. */
export const blockChecksum = (payload: Uint8Array, length: number): number =>
  (xorOfWords(payload) ^ (payload.length | (length << 16))) >>> 0;

/**
 * §3.1 and 7-Zip count a block's reserved bytes too, and cabextract does not. Where they are not whole words, it also
 * matters whether they are summed apart from the payload.
 * @param body The reserved bytes, and then the payload.
 */
export function matchesChecksum(checksum: number, body: Uint8Array, reserve: number, length: number): boolean {
  const payload = body.subarray(reserve);
  const plain = blockChecksum(payload, length);
  if (checksum === plain || reserve === 0) return checksum === plain;
  const difference = checksum ^ plain;
  return (
    difference === xorOfWords(body.subarray(0, reserve)) || difference === (xorOfWords(body) ^ xorOfWords(payload))
  );
}

/** Of Unix permissions, the attributes hold whether the owner may write and execute. */
export const modeOf = (attributes: number): number =>
  (attributes & READ_ONLY ? 0o444 : 0o644) | (attributes & EXECUTABLE ? 0o111 : 0);

export const attributesOf = (mode: number): number => (mode & 0o200 ? 0 : READ_ONLY) | (mode & 0o100 ? EXECUTABLE : 0);
