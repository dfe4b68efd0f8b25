/** The constants of [MS-CAB]. */
import { viewOf } from '@lz/core/internal';

/** "MSCF" */
export const SIGNATURE = 0x4643534d;

/** The lengths of the records' fixed parts. */
export const SIGNATURE_LENGTH = 4;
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

/** The XOR of a block's words and of its two sizes. The last bytes are taken in the other order. */
export function blockChecksum(payload: Uint8Array, length: number): number {
  const view = viewOf(payload);
  const whole = payload.length & ~3;
  let sum = payload.length | (length << 16);
  for (let pos = 0; pos < whole; pos += 4) sum ^= view.getInt32(pos, true);
  return (sum ^ payload.subarray(whole).reduce((word, byte) => (word << 8) | byte, 0)) >>> 0;
}
