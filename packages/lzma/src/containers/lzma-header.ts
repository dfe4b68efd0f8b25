/** The header of `.lzma`: the properties' byte, the dictionary size in four bytes, and the data's size in eight. */
import { viewOf } from '@lz/core/internal';
import { MIN_DICTIONARY } from '../format.js';
import { dictionaryCodeFor, dictionarySizeOf } from '../lzma2.js';
import { packProperties, unpackProperties, type Properties } from '../properties.js';
import { readSize, writeSize } from './sizes.js';

const DICTIONARY_AT = 1;
/** 7z and ZIP store only this much of it. */
export const PROPERTIES_LENGTH = 5;
export const HEADER_LENGTH = 13;

export interface Header extends Properties {
  dictionarySize: number;
}

/** From the first five bytes. Undefined if they are not valid. */
export function readProperties(bytes: Uint8Array): Header | undefined {
  const properties = unpackProperties(bytes[0]);
  return properties && { ...properties, dictionarySize: viewOf(bytes).getUint32(DICTIONARY_AT, true) };
}

/** `Infinity` if it is not known, and the stream ends in a marker. */
export function readDataSize(header: Uint8Array): number {
  return header.subarray(PROPERTIES_LENGTH, HEADER_LENGTH).every((byte) => byte === 0xff)
    ? Infinity
    : readSize(viewOf(header), PROPERTIES_LENGTH);
}

export function writeHeader(header: Header, size: number | undefined): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(HEADER_LENGTH).fill(0xff);
  bytes[0] = packProperties(header);
  // xz tells the format by a size that LZMA2 could have.
  viewOf(bytes).setUint32(DICTIONARY_AT, dictionarySizeOf(dictionaryCodeFor(header.dictionarySize))!, true);
  if (size !== undefined) writeSize(viewOf(bytes), PROPERTIES_LENGTH, size);
  return bytes;
}

/** As xz does, a larger size is taken as a sign of another format: 256 GiB. */
const MAX_LIKELY_SIZE = 2 ** 38;

/** The format has no magic, so this asks whether an encoder is likely to have written each field. */
export function looksLikeLzma(head: Uint8Array): boolean {
  const header = head[HEADER_LENGTH] === 0 && readProperties(head);
  if (!header) return false;
  const { dictionarySize } = header;
  const size = readDataSize(head);
  // The SDK rounds a large dictionary to whole mebibytes.
  const isRound =
    dictionarySize === dictionarySizeOf(dictionaryCodeFor(dictionarySize)) || dictionarySize % (1 << 20) === 0;
  return dictionarySize >= MIN_DICTIONARY && isRound && (size === Infinity || size < MAX_LIKELY_SIZE);
}
