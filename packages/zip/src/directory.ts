/** Reads the central directory into entries. */
import { LzError, NO_BYTES, type Bytes } from '@lz/core/internal';
import {
  RecordReader,
  decodeCp437,
  fromDosTime,
  fromLocalDosTime,
  readRange,
  type RandomAccess,
  type Reading,
  type ReadSettings,
} from '@lz/core/internal/archive';
import type { ZipEntry } from './entry.js';
import { applyZip64, readExtraFields, readTime, readUnicodePath } from './extra-fields.js';
import * as zip from './format.js';
import { readCentralHeader, type CentralHeader } from './headers.js';
import { locateDirectory, type Location } from './locate.js';
import { decodeComment, decodeKnown } from './names.js';
import { unwrapOffsets } from './wrapped.js';

const METHOD_NAMES = /* @__PURE__ */ new Map(
  /* @__PURE__ */ Object.entries(zip.METHOD_NUMBERS).map(([name, number]) => [number, name]),
);

/** Some programs let the end record's count wrap around, and write no ZIP64. */
const COUNT_MODULUS = 1 << 16;

/** Timers may run after so many. */
const ENTRIES_A_STEP = 1 << 12;

function typeOf(
  name: string,
  { size, compressedSize, dosAttributes }: CentralHeader,
  unixMode: number,
): ZipEntry['type'] {
  const unixType = unixMode & zip.UNIX_TYPE_MASK;
  const isMarked = dosAttributes & zip.DOS_FOLDER || unixType === zip.UNIX_TYPES.folder;
  if (name.endsWith('/') || (isMarked && (size === 0 || compressedSize === 0))) return 'folder';
  return unixType === zip.UNIX_TYPES.link ? 'link' : 'file';
}

/** The next entry, or undefined if what comes next is none. */
function readEntry(directory: RecordReader, location: Location, settings: ReadSettings): ZipEntry | undefined {
  if (directory.left < zip.CENTRAL_LENGTH) return undefined;
  const headerAt = location.start + directory.pos;
  const header = readCentralHeader(directory);
  if (header.signature !== zip.CENTRAL_HEADER) return undefined;
  const rawName = directory.copy(header.nameLength);
  const fields = readExtraFields(directory.view(header.extraLength));
  const comment = directory.view(header.commentLength);
  if (directory.left < 0) throw new LzError('LZ_CORRUPT', 'an entry outgrows the directory', headerAt);

  if (fields.zip64) applyZip64(fields.zip64, header);
  const isUtf8 = (header.flags & zip.FLAG_UTF8) !== 0;
  const unicodePath = fields.unicodePath && readUnicodePath(fields.unicodePath, rawName);
  const knownName = unicodePath ?? decodeKnown(rawName, isUtf8, settings);
  const text = knownName ?? decodeCp437(rawName);
  const madeOnDos = zip.DOS_HOSTS.includes(header.host);
  // Separators are looked for after decoding: in Shift-JIS, a backslash's byte can be half of a character.
  const name = madeOnDos ? text.replaceAll('\\', '/') : text;
  const unixMode = header.host === zip.HOST_UNIX || header.host === zip.HOST_MACOS ? header.unixMode : 0;
  const exactTime = readTime(fields, header.dosTime);
  return {
    name,
    rawName,
    nameIsGuessed: knownName === undefined,
    madeOnDos,
    type: typeOf(name, header, unixMode),
    size: header.size,
    compressedSize: header.compressedSize,
    offset: header.localHeaderOffset + location.shift,
    limit: location.start,
    method: METHOD_NAMES.get(header.method) ?? `method ${header.method}`,
    mtime: exactTime ?? (settings.localTime === false ? fromDosTime : fromLocalDosTime)(header.dosTime),
    mtimeIsExact: exactTime !== undefined,
    attributes: header.dosAttributes,
    mode: unixMode === 0 ? undefined : unixMode & zip.UNIX_PERMISSIONS,
    crc32: header.crc32,
    comment: decodeComment(comment, isUtf8, settings),
    encrypted: (header.flags & zip.FLAG_ENCRYPTED) !== 0,
  };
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

function* readEntries(directory: RecordReader, location: Location, settings: ReadSettings): Reading<ZipEntry[]> {
  const entries: ZipEntry[] = [];
  for (let entry; (entry = readEntry(directory, location, settings));) {
    if (entries.push(entry) % ENTRIES_A_STEP === 0) yield NO_BYTES as Bytes;
  }
  if (entries.length % COUNT_MODULUS !== location.count % COUNT_MODULUS)
    throw new LzError('LZ_CORRUPT', 'the directory has the wrong number of entries', location.start);
  return entries;
}

export function* readDirectory(
  source: RandomAccess,
  settings: ReadSettings,
): Reading<{ entries: ZipEntry[]; comment: string; followsAnother: boolean }> {
  const { location, comment, followsAnother } = yield* locateDirectory(source);
  const directory = new RecordReader(yield* readRange(source, location.start, location.length));
  const entries = yield* readEntries(directory, location, settings);
  if (location.isWrapped) yield* unwrapOffsets(source, entries, location.start);
  setLimits(entries);
  for (const entry of entries) if (entry.type === 'folder') dropFalseSize(entry);
  return { entries, comment: decodeComment(comment, false, settings), followsAnother };
}
