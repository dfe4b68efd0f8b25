/** Reads the central directory into entries. */
import {
  RecordReader,
  decodeCp437,
  fromDosTime,
  fromLocalDosTime,
  readRange,
  type ReadSettings,
  type Reading,
} from '@lz/container/internal';
import { LzError, NO_BYTES, safeNameOf, type Bytes } from '@lz/core/internal';
import type { ZipEntry } from './entry.js';
import { applyZip64, readAes, readExtraFields, readTime, readUnicodePath, type ExtraFields } from './extra-fields.js';
import * as zip from './format.js';
import { readCentralHeader, type CentralHeader, type LocalHeader } from './headers.js';
import { locateDirectory, locateEarlierDirectory, type Location } from './locate.js';
import { METHODS, methodNumbered } from './methods.js';
import { decodeComment, decodeKnown } from './names.js';
import type { JoinedParts } from './parts.js';
import { unwrapOffsets } from './wrapped.js';

/** Timers may run after so many. */
const ENTRIES_A_STEP = 1 << 12;

/** What an entry is made from. A forward reader has only the local header at first. */
type Described = LocalHeader & Partial<CentralHeader>;

function typeOf(
  name: string,
  { size, compressedSize, dosAttributes = 0 }: Described,
  unixMode: number,
): ZipEntry['type'] {
  const unixType = unixMode & zip.UNIX_TYPE_MASK;
  const isMarked = dosAttributes & zip.DOS_FOLDER || unixType === zip.UNIX_TYPES.folder;
  if (name.endsWith('/') || (isMarked && (size === 0 || compressedSize === 0))) return 'folder';
  return unixType === zip.UNIX_TYPES.link ? 'link' : 'file';
}

export function entryOf(header: Described, rawName: Uint8Array, fields: ExtraFields, settings: ReadSettings): ZipEntry {
  const isUtf8 = (header.flags & zip.FLAG_UTF8) !== 0;
  const unicodePath = fields.unicodePath && readUnicodePath(fields.unicodePath, rawName);
  const knownName = unicodePath ?? decodeKnown(rawName, isUtf8, settings);
  const text = knownName ?? decodeCp437(rawName);
  const madeOnDos = zip.DOS_HOSTS.includes(header.host!);
  // Separators are looked for after decoding: in Shift-JIS, a backslash's byte can be half of a character.
  const path = madeOnDos ? text.replaceAll('\\', '/') : text;
  // Until the directory tells the host, it may be DOS.
  const { name, unsafeName } = safeNameOf(path, madeOnDos || header.host === undefined);
  const unixMode = header.host === zip.HOST_UNIX || header.host === zip.HOST_MACOS ? header.unixMode! : 0;
  const exactTime = readTime(fields, header.dosTime);
  const { flags, dosTime } = header;
  const encrypted = (flags & zip.FLAG_ENCRYPTED) !== 0;
  const aes = encrypted && header.method === METHODS.aes.number && fields.aes && readAes(fields.aes);
  const { method, factor } = methodNumbered((aes || header).method);
  return {
    name,
    unsafeName,
    rawName,
    nameIsGuessed: knownName === undefined,
    madeOnDos,
    type: typeOf(path, header, unixMode),
    size: header.size,
    compressedSize: header.compressedSize,
    offset: 0,
    limit: Infinity,
    recordOffset: 0,
    method,
    factor,
    flags,
    dosTime,
    mtime: exactTime ?? (settings.localTime ? fromLocalDosTime : fromDosTime)(header.dosTime),
    mtimeIsExact: exactTime !== undefined,
    attributes: header.dosAttributes,
    mode: unixMode === 0 ? undefined : unixMode & zip.UNIX_PERMISSIONS,
    crc32: header.crc32,
    comment: '',
    encrypted,
    encryption: !encrypted ? undefined : flags & zip.FLAG_STRONG ? 'strong' : aes ? `aes-${aes.keyBits}` : 'zipcrypto',
  };
}

/** The next entry, or undefined if what comes next is none. */
export function readEntry(
  directory: RecordReader,
  { start, shift }: Pick<Location, 'start' | 'shift'>,
  settings: ReadSettings,
  partStarts?: readonly number[],
): ZipEntry | undefined {
  if (directory.left < zip.CENTRAL_LENGTH) return undefined;
  const recordOffset = directory.pos;
  const header = readCentralHeader(directory);
  if (header.signature !== zip.CENTRAL_HEADER) return undefined;
  const rawName = directory.copy(header.nameLength);
  const fields = readExtraFields(directory.view(header.extraLength));
  const comment = directory.view(header.commentLength);
  if (directory.left < 0) throw new LzError('LZ_CORRUPT', 'an entry outgrows the directory', start + recordOffset);

  if (fields.zip64) applyZip64(fields.zip64, header);
  const entry = entryOf(header, rawName, fields, settings);
  entry.offset = header.localHeaderOffset + shift + (partStarts?.[header.disk] ?? 0);
  entry.limit = start;
  entry.recordOffset = recordOffset;
  entry.comment = decodeComment(comment, (header.flags & zip.FLAG_UTF8) !== 0, settings);
  return entry;
}

/** Entries that shared their data would multiply the output without bound, so each must end before the next. */
function setLimits(entries: ZipEntry[]): void {
  const inOrder = [...entries].sort((a, b) => a.offset - b.offset);
  for (let index = 0; index < inOrder.length; index++) {
    const entry = inOrder[index];
    if (index > 0 && inOrder[index - 1].offset === entry.offset) entry.limit = entry.offset;
    else if (index + 1 < inOrder.length) entry.limit = inOrder[index + 1].offset;
  }
}

/** Some programs give a folder the size that the file system reports for it, with no data. */
function dropFalseSize(folder: ZipEntry): void {
  const room = folder.limit - folder.offset - zip.LOCAL_LENGTH - folder.rawName.length;
  const emptyLength = folder.method === 'store' ? 0 : zip.EMPTY_STREAM_LENGTH;
  if (folder.compressedSize <= emptyLength || folder.compressedSize > room) folder.size = 0;
}

function* readEntries(
  source: JoinedParts,
  location: Location,
  settings: ReadSettings,
): Reading<{ entries: ZipEntry[]; directory: Uint8Array }> {
  const directory = yield* readRange(source, location.start, location.length);
  const records = new RecordReader(directory);
  const entries: ZipEntry[] = [];
  for (let entry; (entry = readEntry(records, location, settings, source.partStarts));) {
    if (entries.push(entry) % ENTRIES_A_STEP === 0) yield NO_BYTES as Bytes;
  }
  if (entries.length % zip.COUNT_MODULUS !== location.count % zip.COUNT_MODULUS)
    throw new LzError('LZ_CORRUPT', 'the directory has the wrong number of entries', location.start);
  return { entries, directory };
}

/**
 * Whether an archive before the first entry has names that these lack. The offsets of one that follows another may count
 * from the start of the file, and then only this tells it from an archive whose entries have been replaced by appending.
 */
function* leavesEntriesOut(
  source: JoinedParts,
  entries: ZipEntry[],
  firstAt: number,
  settings: ReadSettings,
): Reading<boolean> {
  const earlier = yield* locateEarlierDirectory(source, firstAt);
  if (!earlier) return false;
  const names = new Set(entries.map(({ name }) => name));
  return (yield* readEntries(source, earlier, settings)).entries.some(({ name }) => !names.has(name));
}

export interface Directory {
  entries: ZipEntry[];
  /** The bytes of their records. */
  directory: Uint8Array;
  comment: string;
  followsAnother: boolean;
  precedesAnother: boolean;
}

/** @param allowPartial Archives may be joined, and then only the last whole one is read. */
export function* readDirectory(source: JoinedParts, settings: ReadSettings, allowPartial: boolean): Reading<Directory> {
  const { location, end, precedesAnother, ...found } = yield* locateDirectory(source);
  const comment = decodeComment(found.comment, false, settings);
  const { entries, directory: lent } = yield* readEntries(source, location, settings);
  // The source may use those bytes again.
  const directory = lent.slice();
  if (location.isWrapped) yield* unwrapOffsets(source, entries, location.start);
  setLimits(entries);
  for (const entry of entries) if (entry.type === 'folder') dropFalseSize(entry);

  const firstAt = entries.reduce((least, { offset }) => Math.min(least, offset), location.start);
  const hasGap = firstAt >= location.shift + zip.END_LENGTH;
  const followsAnother =
    found.followsAnother || (hasGap && (yield* leavesEntriesOut(source, entries, firstAt, settings)));
  const details = { option: 'allowPartial' };
  if (followsAnother && !allowPartial) throw new LzError('LZ_TRAILING_DATA', zip.JOINED, firstAt, details);
  if (precedesAnother && !allowPartial)
    throw new LzError('LZ_TRUNCATED', `${zip.JOINED}, and the last is truncated`, end, details);
  return { entries, directory, comment, followsAnother, precedesAnother };
}
