/** The record behind an entry's data. (APPNOTE §4.3.9) Its signature is optional, and nothing says how wide its sizes are. */
import { RecordReader } from '@lz/container/internal';
import type { Input } from '@lz/core/internal';
import * as zip from '../format.js';
import { signatureAt, startsRecord } from './scan.js';

export interface Descriptor {
  crc32: number;
  compressedSize: number;
  size: number;
  /** Of the record. */
  length: number;
  /** A header comes right after it. */
  isFollowed: boolean;
}

/** The longest, and the signature after it. */
export const DESCRIPTOR_REACH = 28;

/** Programs that know no ZIP64 let the sizes wrap around. */
export const agree = (declared: number, found: number): boolean => declared === found || declared === found % zip.WRAP;

/**
 * The descriptor at `pos`, in whichever form has these sizes. A narrow one can look like the start of a wide one, so the
 * form that a header follows is preferred.
 * @param hasZip64 The entry's header has, so it should be wide. (§4.3.9.2) Programs differ, both ways.
 * @param size Undefined if any will do.
 */
export function descriptorAt(
  input: Input,
  pos: number,
  hasZip64: boolean,
  compressedSize: number,
  size?: number,
): Descriptor | undefined {
  let found: Descriptor | undefined;
  const isSigned = signatureAt(input, pos) === zip.DATA_DESCRIPTOR;
  // A CRC may be the signature by chance.
  for (const start of isSigned ? [pos + zip.SIGNATURE_LENGTH, pos] : [pos]) {
    for (const isWide of [hasZip64, !hasZip64]) {
      const record = new RecordReader(input.bytes, start);
      const crc32 = record.u32();
      const [packed, unpacked] = isWide ? [record.u64(), record.u64()] : [record.u32(), record.u32()];
      if (record.pos > input.end || !agree(packed, compressedSize) || !agree(unpacked, size ?? unpacked)) continue;
      const isFollowed = startsRecord(signatureAt(input, record.pos));
      const descriptor = { crc32, compressedSize, size: size ?? unpacked, length: record.pos - pos, isFollowed };
      if (isFollowed) return descriptor;
      if (isWide || !hasZip64) found ??= descriptor;
    }
  }
  return found;
}
