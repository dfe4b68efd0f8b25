/** Writes the headers and the directory. */
import { RecordWriter } from '@lz/container/internal';
import { NO_BYTES, concatBytes, type Bytes } from '@lz/core/internal';
import * as zip from './format.js';
import type { CentralHeader } from './headers.js';

type Derived = 'signature' | 'nameLength' | 'extraLength' | 'commentLength' | 'disk' | 'localHeaderOffset';

/** All that an entry's two headers say. */
export interface EntryRecord extends Omit<CentralHeader, Derived> {
  name: Uint8Array;
  comment: Uint8Array;
  /** The extra fields of the directory and of the local header, but for ZIP64's. */
  extra: Uint8Array;
  localExtra: Uint8Array;
  /** The local header has 64-bit sizes. */
  isWide?: boolean;
  /** Zero is written for the CRC, which would tell of encrypted data. */
  hidesCrc?: boolean;
}

const ZIP64_VERSION = 45;

const wideField = (values: number[]): Uint8Array =>
  values.length === 0
    ? NO_BYTES
    : new RecordWriter(4 + 8 * values.length).u16(zip.FIELD_ZIP64, 8 * values.length).u64(...values).bytes;

const narrow = (value: number): number => Math.min(value, zip.OVERFLOW);

const crcOf = ({ hidesCrc, crc32 }: EntryRecord): number => (hidesCrc ? 0 : crc32);

/** The fields that both headers have, from the version needed to the length of the extra fields. */
function putCommon(
  writer: RecordWriter,
  record: EntryRecord,
  isWide: boolean | undefined,
  extraLength: number,
): RecordWriter {
  const { versionNeeded, flags, method, dosTime, compressedSize, size, name } = record;
  if (extraLength > 0xffff) throw new RangeError('the extra fields are too long');
  return writer
    .u16(Math.max(versionNeeded, isWide || record.isWide ? ZIP64_VERSION : 0), flags, method)
    .u32(dosTime, crcOf(record), isWide ? zip.OVERFLOW : compressedSize, isWide ? zip.OVERFLOW : size)
    .u16(name.length, extraLength);
}

export function localHeader(record: EntryRecord): Bytes {
  const { name, localExtra, isWide } = record;
  const zip64 = wideField(isWide ? [record.size, record.compressedSize] : []);
  const extraLength = zip64.length + localExtra.length;
  const writer = new RecordWriter(zip.LOCAL_LENGTH + name.length + extraLength).u32(zip.LOCAL_HEADER);
  return putCommon(writer, record, isWide, extraLength).raw(name, zip64, localExtra).bytes;
}

/**
 * Empty unless the flags call for one. Java's `ZipInputStream` goes by the sizes that it has met, and not by the header,
 * so they are wide only if they must be.
 */
export function descriptor(record: EntryRecord): Bytes {
  const { flags, size, compressedSize } = record;
  if (!(flags & zip.FLAG_DESCRIPTOR)) return NO_BYTES as Bytes;
  const isWide = record.isWide || Math.max(size, compressedSize) > zip.OVERFLOW;
  const writer = new RecordWriter(isWide ? 24 : 16).u32(zip.DATA_DESCRIPTOR, crcOf(record));
  return (isWide ? writer.u64(compressedSize, size) : writer.u32(compressedSize, size)).bytes;
}

export function centralHeader(record: EntryRecord, offset: number): Bytes {
  const { name, extra, comment, size, compressedSize } = record;
  // Info-ZIP's unzip misreads a field with only some of the three.
  const isWide = Math.max(size, compressedSize, offset) >= zip.OVERFLOW;
  const zip64 = wideField(isWide ? [size, compressedSize, offset] : []);
  const extraLength = zip64.length + extra.length;
  const writer = new RecordWriter(zip.CENTRAL_LENGTH + name.length + extraLength + comment.length);
  writer.u32(zip.CENTRAL_HEADER).u16((record.host << 8) | record.versionMadeBy);
  return putCommon(writer, record, isWide, extraLength)
    .u16(comment.length, 0, record.internalAttributes, record.dosAttributes, record.unixMode)
    .u32(isWide ? zip.OVERFLOW : offset)
    .raw(name, zip64, extra, comment).bytes;
}

/** The directory that starts at `offset`, with its end records. */
export function directoryOf(records: Bytes[], offset: number, comment: Uint8Array): Bytes {
  const length = records.reduce((total, record) => total + record.length, 0);
  const wide = records.length >= 0xffff || Math.max(offset, length) >= zip.OVERFLOW;
  const end = new RecordWriter((wide ? zip.END_64_LENGTH + zip.LOCATOR_LENGTH : 0) + zip.END_LENGTH + comment.length);
  if (wide) {
    end
      .u32(zip.END_RECORD_64)
      .u64(zip.END_64_LENGTH - zip.END_64_HEAD_LENGTH)
      .u16(45, 45)
      .u32(0, 0)
      .u64(records.length, records.length, length, offset);
    end
      .u32(zip.END_LOCATOR_64, 0)
      .u64(offset + length)
      .u32(1);
  }
  const count = Math.min(records.length, 0xffff);
  end.u32(zip.END_RECORD).u16(0, 0, count, count).u32(narrow(length), narrow(offset)).u16(comment.length).raw(comment);
  return concatBytes([...records, end.bytes]);
}
