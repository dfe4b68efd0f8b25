/** Writes the headers and the directory. */
import { NO_BYTES, concatBytes, encodeUtf8, resolveOptions, type Bytes } from '@lz/core/internal';
import { RecordWriter, toDosTime, toLocalDosTime } from '@lz/core/internal/archive';
import * as zip from './format.js';

/** What is said of an entry to write, besides its data. */
export interface EntryFacts {
  /** With `/` between folders. One that ends with it is a folder. */
  name: string;
  /** For a name that is not UTF-8, as a Unix file's may be: these bytes are written in its place. */
  nameBytes?: Uint8Array;
  /** A link's data is its target. Default `'file'`. */
  type?: 'file' | 'folder' | 'link';
  /** Default: the start of 1980, so that the archive depends on its input alone. */
  mtime?: Date;
  /** Unix permissions. */
  mode?: number;
  /** Up to 65,535 bytes. */
  comment?: string;
}

const FACTS = {
  name: { type: 'string', default: '' },
  nameBytes: { type: 'bytes' },
  type: { type: 'choice', values: ['file', 'folder', 'link'], default: 'file' },
  mode: { type: 'integer', min: 0, max: 0o177777 },
  comment: { type: 'string', default: '' },
} as const;

const DEFAULT_MODES = { file: 0o644, folder: 0o755, link: 0o777 };

const SLASH = 0x2f;

export function encodeText(text: string | Uint8Array, what: string, least = 0): Uint8Array {
  const bytes = typeof text !== 'string' ? text : text === '' ? NO_BYTES : encodeUtf8(text);
  if (bytes.length < least || bytes.length > 0xffff)
    throw new RangeError(`${what} must have from ${least} to 65535 bytes`);
  return bytes;
}

/** The DOS time has no zone, so the true one goes in a field: Unix seconds, or outside their range the NTFS time. */
function timeField(mtime: Date | undefined): Uint8Array {
  if (!mtime) return NO_BYTES;
  const seconds = Math.floor(mtime.getTime() / 1000);
  if (seconds >= 0 && seconds < 2 ** 31)
    return new RecordWriter(9).u16(zip.FIELD_UNIX_TIME, 5).raw(Uint8Array.of(1)).u32(seconds).bytes;
  const ticks = BigInt(Math.max(0, mtime.getTime() - zip.NTFS_EPOCH_MS)) * 10_000n;
  const halves = [Number(ticks & 0xffffffffn), Number(ticks >> 32n)];
  return new RecordWriter(36).u16(zip.FIELD_NTFS, 32, 0, 0, 1, 24).u32(...halves, ...halves, ...halves).bytes;
}

const wideField = (values: number[]): Uint8Array =>
  values.length === 0
    ? NO_BYTES
    : new RecordWriter(4 + 8 * values.length).u16(zip.FIELD_ZIP64, 8 * values.length).u64(...values).bytes;

const narrow = (value: number): number => Math.min(value, zip.OVERFLOW);

/** One entry's records. The writer fills in the public fields. */
export class EntryRecords {
  method = 0;
  crc = 0;
  size = 0;
  compressedSize = 0;
  /** The sizes come after the data. */
  streamed = false;
  /** The header has 64-bit sizes. */
  wide = false;
  /** The header has no time field. */
  bare = false;
  readonly isFolder: boolean;
  private readonly name: Uint8Array;
  private readonly comment: Uint8Array;
  private readonly time: Uint8Array;
  private readonly dosTime: number;
  private readonly attributes: number;
  private readonly isMarkedUtf8: boolean;

  constructor(facts: EntryFacts, localTime: boolean) {
    const { name, nameBytes, comment, mode, ...given } = resolveOptions(FACTS, facts);
    const type = name.endsWith('/') ? 'folder' : given.type;
    const path = type === 'folder' && name && !name.endsWith('/') ? `${name}/` : name;
    this.isFolder = type === 'folder';
    const lacksSlash = nameBytes?.length && this.isFolder && nameBytes.at(-1) !== SLASH;
    this.name = encodeText(lacksSlash ? Uint8Array.of(...nameBytes, SLASH) : (nameBytes ?? path), 'name', 1);
    this.comment = encodeText(comment, 'comment');
    this.isMarkedUtf8 = !nameBytes && this.name.length + this.comment.length > path.length + comment.length;
    this.dosTime = (localTime ? toLocalDosTime : toDosTime)(facts.mtime);
    this.time = timeField(facts.mtime);
    this.attributes =
      ((zip.UNIX_TYPES[type] | ((mode ?? DEFAULT_MODES[type]) & zip.UNIX_PERMISSIONS)) << 16) |
      (this.isFolder ? zip.DOS_FOLDER : 0);
  }

  header(): Bytes {
    const { name, wide } = this;
    const time = this.bare ? NO_BYTES : this.time;
    const extra = wideField(wide ? [this.size, this.compressedSize] : []);
    const record = new RecordWriter(zip.LOCAL_LENGTH + name.length + extra.length + time.length).u32(zip.LOCAL_HEADER);
    return this.common(record, wide, wide)
      .u16(name.length, extra.length + time.length)
      .raw(name, extra, time).bytes;
  }

  /** Java's `ZipInputStream` goes by the sizes that it has met, and not by the header, so they are wide only if they must be. */
  descriptor(): Bytes {
    const wide = this.wide || Math.max(this.size, this.compressedSize) > zip.OVERFLOW;
    const record = new RecordWriter(wide ? 24 : 16).u32(zip.DATA_DESCRIPTOR, this.crc);
    return (wide ? record.u64(this.compressedSize, this.size) : record.u32(this.compressedSize, this.size)).bytes;
  }

  central(offset: number): Bytes {
    const { name, time, comment, size, compressedSize } = this;
    // Info-ZIP's unzip misreads a field with only some of the three.
    const wide = Math.max(size, compressedSize, offset) >= zip.OVERFLOW;
    const extra = wideField(wide ? [size, compressedSize, offset] : []);
    const record = new RecordWriter(zip.CENTRAL_LENGTH + name.length + extra.length + time.length + comment.length);
    this.common(record.u32(zip.CENTRAL_HEADER).u16((zip.HOST_UNIX << 8) | 63), wide, wide || this.wide);
    record
      .u16(name.length, extra.length + time.length, comment.length, 0, 0)
      .u32(this.attributes, wide ? zip.OVERFLOW : offset);
    return record.raw(name, extra, time, comment).bytes;
  }

  private common(record: RecordWriter, hideSizes: boolean, needsZip64: boolean): RecordWriter {
    const { bzip2, deflate64 } = zip.METHOD_NUMBERS;
    const version = this.method === bzip2 ? 46 : needsZip64 ? 45 : this.method === deflate64 ? 21 : 20;
    const flags = (this.streamed ? zip.FLAG_DESCRIPTOR : 0) | (this.isMarkedUtf8 ? zip.FLAG_UTF8 : 0);
    record.u16(version, flags, this.method).u32(this.dosTime, this.crc);
    return hideSizes ? record.u32(zip.OVERFLOW, zip.OVERFLOW) : record.u32(this.compressedSize, this.size);
  }
}

/** The directory that starts at `offset`, with its end records. */
export function directoryOf(records: Bytes[], offset: number, comment: Uint8Array): Bytes {
  const length = records.reduce((total, record) => total + record.length, 0);
  const wide = records.length >= 0xffff || Math.max(offset, length) >= zip.OVERFLOW;
  const end = new RecordWriter((wide ? zip.END_64_LENGTH + zip.LOCATOR_LENGTH : 0) + zip.END_LENGTH + comment.length);
  if (wide) {
    end
      .u32(zip.END_RECORD_64)
      .u64(zip.END_64_LENGTH - 12)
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
