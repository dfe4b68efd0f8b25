/** Reads the extra fields of an entry. The sections are those of APPNOTE 6.3. */
import { RecordReader, fromDosTime } from '@lz/container/internal';
import { concatBytes, decodeUtf8 } from '@lz/core/internal';
import { crc32 } from '@lz/deflate/internal';
import * as zip from './format.js';
import type { CentralHeader, LocalHeader } from './headers.js';

/** A reader of each field that we use. Of two with one ID, the last counts. */
export interface ExtraFields {
  zip64: RecordReader | undefined;
  ntfs: RecordReader | undefined;
  unixTime: RecordReader | undefined;
  /** Info-ZIP's first Unix field, or PKWARE's. */
  oldUnix: RecordReader | undefined;
  unicodePath: RecordReader | undefined;
  aes: RecordReader | undefined;
}

const FIELD_HEADER_LENGTH = 4;
const NTFS_RESERVED_LENGTH = 4;
const NTFS_TIMES_TAG = 1;
const NTFS_TICKS_PER_MS = 10_000n;
const HAS_MTIME = 1;
const UNICODE_PATH_VERSION = 1;

/** §4.5.1. A field that outgrows `extra` is cut short. */
export function readExtraFields(extra: Uint8Array): ExtraFields {
  const fields: ExtraFields = {
    zip64: undefined,
    ntfs: undefined,
    unixTime: undefined,
    oldUnix: undefined,
    unicodePath: undefined,
    aes: undefined,
  };
  const record = new RecordReader(extra);
  while (record.left >= FIELD_HEADER_LENGTH) {
    const id = record.u16();
    const length = record.u16();
    if (id === zip.FIELD_ZIP64) fields.zip64 = new RecordReader(record.view(length));
    else if (id === zip.FIELD_NTFS) fields.ntfs = new RecordReader(record.view(length));
    else if (id === zip.FIELD_UNIX_TIME) fields.unixTime = new RecordReader(record.view(length));
    else if (id === zip.FIELD_OLD_UNIX || id === zip.FIELD_PKWARE_UNIX)
      fields.oldUnix = new RecordReader(record.view(length));
    else if (id === zip.FIELD_UNICODE_PATH) fields.unicodePath = new RecordReader(record.view(length));
    else if (id === zip.FIELD_AES) fields.aes = new RecordReader(record.view(length));
    else record.skip(length);
  }
  return fields;
}

/** A copy of the fields but for those of one ID. */
export function withoutField(extra: Uint8Array, unwanted: number): Uint8Array {
  const kept = [];
  for (const record = new RecordReader(extra); record.left > 0;) {
    const start = record.pos;
    const id = record.u16();
    record.skip(record.u16());
    if (id !== unwanted) kept.push(extra.subarray(start, record.pos));
  }
  return concatBytes(kept);
}

/** WinZip's field, after its version and "AE": the key's length in 64 bits less one, and the true method. */
export function readAes(field: RecordReader): { keyBits: number; method: number } {
  field.skip(4);
  return { keyBits: 64 * (field.u8() + 1), method: field.u16() };
}

const widened = (value: number, field: RecordReader): number =>
  value === zip.OVERFLOW && field.left >= 8 ? field.u64() : value;

/** §4.5.3. The field holds only the values that overflowed the header, in this order. */
export function applyZip64(field: RecordReader, header: CentralHeader): void {
  header.size = widened(header.size, field);
  header.compressedSize = widened(header.compressedSize, field);
  header.localHeaderOffset = widened(header.localHeaderOffset, field);
}

/** In a local header the field has both sizes if either has overflowed, though not from every program. */
export function applyLocalZip64(field: RecordReader, header: LocalHeader): void {
  if (field.left >= 16 && header.size !== zip.OVERFLOW) field.skip(8);
  header.size = widened(header.size, field);
  header.compressedSize = widened(header.compressedSize, field);
}

/** §4.5.5. A time of zero is one that was not set. */
function readNtfsTime(field: RecordReader): Date | undefined {
  field.skip(NTFS_RESERVED_LENGTH);
  while (field.left >= FIELD_HEADER_LENGTH) {
    const tag = field.u16();
    const attribute = new RecordReader(field.view(field.u16()));
    const ticks = attribute.bigU64();
    if (tag === NTFS_TIMES_TAG && attribute.left >= 0 && ticks > 0n)
      return new Date(Number(ticks / NTFS_TICKS_PER_MS) + zip.NTFS_EPOCH_MS);
  }
  return undefined;
}

function readSeconds(field: RecordReader, dosTime: number): Date | undefined {
  const seconds = field.u32();
  if (field.left < 0) return undefined;
  // The field is signed, but some programs use it past 2038.
  const isBefore1970 = seconds >= 2 ** 31 && fromDosTime(dosTime).getUTCFullYear() < 2038;
  return new Date(1000 * (isBefore1970 ? seconds - 2 ** 32 : seconds));
}

/** Info-ZIP's extended timestamp, which APPNOTE only lists. */
const readUnixTime = (field: RecordReader, dosTime: number): Date | undefined =>
  field.u8() & HAS_MTIME ? readSeconds(field, dosTime) : undefined;

/** §4.5.7, and Info-ZIP's field of the same layout: the time of the last access comes first. */
function readOldUnixTime(field: RecordReader, dosTime: number): Date | undefined {
  field.skip(4);
  return readSeconds(field, dosTime);
}

/** The most exact time of modification that the fields have. Unlike the DOS time, it does not depend on a zone. */
export function readTime({ ntfs, unixTime, oldUnix }: ExtraFields, dosTime: number): Date | undefined {
  return (
    (ntfs && readNtfsTime(ntfs)) ??
    (unixTime && readUnixTime(unixTime, dosTime)) ??
    (oldUnix && readOldUnixTime(oldUnix, dosTime))
  );
}

/** §4.6.9: the name in Info-ZIP's field, unless the entry has been renamed since that was written. */
export function readUnicodePath(field: RecordReader, rawName: Uint8Array): string | undefined {
  const version = field.u8();
  const nameCrc = field.u32();
  if (field.left <= 0 || version !== UNICODE_PATH_VERSION || nameCrc !== crc32(rawName)) return undefined;
  return decodeUtf8(field.view(field.left));
}
