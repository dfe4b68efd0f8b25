/** Makes the record of an entry from what its caller says of it. */
import { DEFAULT_MODES, RecordWriter, SLASH, toDosTime, toLocalDosTime, type NamedInput } from '@lz/container/internal';
import { NO_BYTES, concatBytes, encodeUtf8, optionError, resolveOptions } from '@lz/core/internal';
import * as zip from './format.js';
import { METHODS } from './methods.js';
import type { EntryRecord } from './records.js';

/** What is said of an entry to write, besides its data. */
export interface EntryFacts {
  /** With `/` between folders. One that ends with it is a folder. A leading slash is dropped; `..` and a name that comes twice are refused. */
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
  type: { type: 'choice', values: ['file', 'folder', 'link'], default: 'file' },
  mode: { type: 'integer', min: 0, max: 0o177777 },
  comment: { type: 'string', default: '' },
} as const;

export function encodeText(text: string | Uint8Array, what: string, least = 0): Uint8Array {
  const bytes = typeof text !== 'string' ? text : text === '' ? NO_BYTES : encodeUtf8(text);
  if (bytes.length < least || bytes.length > 0xffff)
    throw optionError(RangeError, what, `must have from ${least} to 65535 bytes`);
  return bytes;
}

/** The DOS time has no zone, so the true one goes in a field: Unix seconds, or outside their range the NTFS time. */
function timeField(mtime: Date | undefined): Uint8Array {
  if (!mtime) return NO_BYTES;
  const seconds = Math.floor(mtime.getTime() / 1000);
  if (seconds >= 0 && seconds < 2 ** 31)
    return new RecordWriter(9).u16(zip.FIELD_UNIX_TIME, 5).raw(Uint8Array.of(1)).u32(seconds).bytes;
  if (mtime.getTime() <= zip.NTFS_EPOCH_MS) throw optionError(RangeError, 'mtime', 'must be after the start of 1601');
  const ticks = BigInt(mtime.getTime() - zip.NTFS_EPOCH_MS) * 10_000n;
  const halves = [Number(ticks & 0xffffffffn), Number(ticks >> 32n)];
  return new RecordWriter(36).u16(zip.FIELD_NTFS, 32, 0, 0, 1, 24).u32(...halves, ...halves, ...halves).bytes;
}

export function setMethod(record: EntryRecord, name: string): void {
  const { number, writing } = METHODS[name]!;
  record.method = number;
  record.versionNeeded = writing!.versionNeeded;
  record.flags = (record.flags & zip.FLAG_UTF8) | (writing!.flags ?? 0);
}

const endsWithSlash = (name: string | Uint8Array): boolean => name.at(-1) === (typeof name === 'string' ? '/' : SLASH);

/** A folder's name gets the slash that marks it. */
export function encodeName(name: string | Uint8Array, isFolder: boolean): Uint8Array {
  if (!isFolder || endsWithSlash(name)) return encodeText(name, 'name', 1);
  return encodeText(typeof name === 'string' ? `${name}/` : concatBytes([name, Uint8Array.of(SLASH)]), 'name');
}

/**
 * The record of a new entry, with no method and no data yet.
 * @param name As it is to be written.
 */
export function newRecord(facts: Omit<NamedInput, 'data'>, name: string | Uint8Array, localTime: boolean): EntryRecord {
  if (facts.type === 'hardlink')
    throw optionError(
      RangeError,
      'type',
      `must be one that ZIP holds, but ${facts.name} is a hard link: write it as a file with its target's data`,
    );
  const { comment, mode, ...given } = resolveOptions(FACTS, facts);
  const type = endsWithSlash(name) || facts.name?.endsWith('/') ? 'folder' : given.type;
  const rawName = encodeName(name, type === 'folder');
  const rawComment = encodeText(comment, 'comment');
  const isMarkedUtf8 = typeof name === 'string' && /[^\0-\x7f]/.test(name + comment);
  const dosTime = (localTime ? toLocalDosTime : toDosTime)(facts.mtime);
  const time = timeField(facts.mtime);
  return {
    name: rawName,
    comment: rawComment,
    extra: time,
    localExtra: time,
    versionMadeBy: zip.NEWEST_VERSION,
    host: zip.HOST_UNIX,
    versionNeeded: 0,
    flags: isMarkedUtf8 ? zip.FLAG_UTF8 : 0,
    method: 0,
    dosTime,
    crc32: 0,
    compressedSize: 0,
    size: 0,
    internalAttributes: 0,
    dosAttributes: type === 'folder' ? zip.DOS_FOLDER : 0,
    unixMode: zip.UNIX_TYPES[type] | ((mode ?? DEFAULT_MODES[type]) & zip.UNIX_PERMISSIONS),
  };
}
