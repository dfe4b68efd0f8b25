/** The fixed parts of an xz stream. Sections are those of "The .xz File Format", version 1.2. */
import { crc32, viewOf } from '@lz/core/internal';

export const FOOTER_MAGIC = [0x59, 0x5a];
export const CRC_LENGTH = 4;
/** Every part of a stream is a multiple of this long. */
export const ALIGNMENT = 4;

/** The header (§2.1.1) has the magic, the flags and their CRC. */
export const HEADER_FLAGS_AT = 6;
export const STREAM_HEADER_LENGTH = 12;

/** The footer (§2.1.2) has the CRC of the next two fields, the index's size, the flags again and its magic. */
export const BACKWARD_SIZE_AT = 4;
export const FOOTER_FLAGS_AT = 8;
export const FOOTER_MAGIC_AT = 10;
export const STREAM_FOOTER_LENGTH = 12;

/** It stands where a block's header would have its size. */
export const INDEX_INDICATOR = 0;

export const paddingAfter = (length: number): number => (ALIGNMENT - (length % ALIGNMENT)) % ALIGNMENT;

/** A block header's size and the index's are stored in words, less one. */
export const toWords = (length: number): number => length / ALIGNMENT - 1;
export const fromWords = (words: number): number => (words + 1) * ALIGNMENT;

export function wordOf(value: number): Uint8Array {
  const bytes = new Uint8Array(4);
  viewOf(bytes).setUint32(0, value, true);
  return bytes;
}

/** Whether the last four bytes are the CRC of those before. */
export function endsInCrc(bytes: Uint8Array): boolean {
  return crc32(bytes.subarray(0, -CRC_LENGTH)) === viewOf(bytes).getUint32(bytes.length - CRC_LENGTH, true);
}
