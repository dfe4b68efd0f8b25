/** A frame's header (§3.1.1.1): the magic, a descriptor, and then the window, a dictionary's ID and the size, if it has them. */
import type { Bytes, Input, Steps } from '@lz/core/internal';
import {
  DICTIONARY_FLAG_MASK,
  HAS_CHECKSUM,
  MAGIC_LENGTH,
  MIN_WINDOW_BITS,
  RESERVED_BIT,
  SHORT_SIZE_BASE,
  SINGLE_SEGMENT,
  SIZE_FLAG_SHIFT,
} from './format.js';
import { ZSTD_MAGIC, oldVersionOf } from './identity.js';

// The build gives each file that imports the identity a copy of its own.
export { magicOf } from './identity.js';

export interface FrameHeader {
  windowSize: number;
  /** 0 if it names none. */
  dictionaryId: number;
  size: number | undefined;
  hasChecksum: boolean;
}

/** The window's byte has an exponent, and below it how many eighths to add. */
const EXPONENT_SHIFT = 3;
/** After the magic. With this much in view no wait is set up, which shows in the time of a short message. */
const MAX_HEADER_LENGTH = 14;

/** The lowest byte first. One past 2^53 is rounded, and still equals no real size. */
export function readNumber(input: Input, length: number): number {
  let value = 0;
  for (let at = input.pos + length - 1; at >= input.pos; at--) value = value * 256 + input.bytes[at];
  input.pos += length;
  return value;
}

export const numberBytes = (value: number, length: number): number[] =>
  Array.from({ length }, (_, index) => Math.floor(value / 256 ** index) % 256);

/** From the magic, which is that of some version. */
export function* readFrameHeader(input: Input): Steps<FrameHeader> {
  const version = oldVersionOf(input.bytes[input.pos]);
  if (version) throw input.error('LZ_UNSUPPORTED', `frames of zstd 0.${version} are not supported`);
  input.pos += MAGIC_LENGTH;
  if (input.available < MAX_HEADER_LENGTH) yield* input.need(1);
  const descriptor = input.bytes[input.pos];
  if (descriptor & RESERVED_BIT) throw input.error('LZ_UNSUPPORTED', 'a reserved bit of the frame header is set');
  const isSingle = descriptor & SINGLE_SEGMENT ? 1 : 0;
  const idLength = (1 << (descriptor & DICTIONARY_FLAG_MASK)) >> 1;
  const sizeLength = descriptor >> SIZE_FLAG_SHIFT ? 1 << (descriptor >> SIZE_FLAG_SHIFT) : isSingle;
  input.pos++;
  if (input.available < MAX_HEADER_LENGTH) yield* input.need(1 - isSingle + idLength + sizeLength);
  const window = readNumber(input, 1 - isSingle);
  const dictionaryId = readNumber(input, idLength);
  const size = sizeLength ? readNumber(input, sizeLength) + (sizeLength === 2 ? SHORT_SIZE_BASE : 0) : undefined;
  const windowSize = isSingle ? size! : 2 ** (MIN_WINDOW_BITS + (window >> EXPONENT_SHIFT)) * (1 + (window & 7) / 8);
  return { windowSize, dictionaryId, size, hasChecksum: (descriptor & HAS_CHECKSUM) > 0 };
}

/** @param header Its window is a power of two. Data that fits in it is a single segment, whose size is its window. */
export function writeFrameHeader({ windowSize, dictionaryId, size, hasChecksum }: FrameHeader): Bytes {
  const isSingle = size !== undefined && size <= windowSize;
  const idFlag = [1, 2 ** 8, 2 ** 16].filter((least) => dictionaryId >= least).length;
  const sizeFlag = [SHORT_SIZE_BASE, SHORT_SIZE_BASE + 2 ** 16, 2 ** 32].filter((least) => (size ?? 0) >= least).length;
  return Uint8Array.from([
    ...ZSTD_MAGIC,
    (sizeFlag << SIZE_FLAG_SHIFT) | (isSingle ? SINGLE_SEGMENT : 0) | (hasChecksum ? HAS_CHECKSUM : 0) | idFlag,
    ...(isSingle ? [] : [(31 - Math.clz32(windowSize) - MIN_WINDOW_BITS) << EXPONENT_SHIFT]),
    ...numberBytes(dictionaryId, (1 << idFlag) >> 1),
    ...(size === undefined ? [] : numberBytes(size - (sizeFlag === 1 ? SHORT_SIZE_BASE : 0), 1 << sizeFlag)),
  ]);
}
