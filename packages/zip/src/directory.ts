/** Reads the central directory into entries. */
import { LzError } from '@lz/core/internal';
import {
  RecordReader,
  readRange,
  type ArchiveEntry,
  type RandomAccess,
  type Reading,
  type ReadSettings,
} from '@lz/core/internal/archive';
import { applyZip64, readExtraFields, readTime, readUnicodePath } from './extra-fields.js';
import * as zip from './format.js';
import { readCentralHeader, type CentralHeader } from './headers.js';
import { locateDirectory, type Location } from './locate.js';
import { decodeText } from './names.js';

/** What the directory says of a file, folder or link. A link's data is its target. */
export interface ZipEntry extends ArchiveEntry {
  /** Of its data, as the archive has it. */
  compressedSize: number;
  /** Of its data, uncompressed. */
  crc32: number;
  /** Empty if it has none. */
  comment: string;
  /** Such an entry is listed, and reading it is `LZ_UNSUPPORTED`. */
  encrypted: boolean;
  /** Where its header starts in the source. */
  offset: number;
  /** Where the next entry or the directory starts. Its data may not pass this. */
  limit: number;
}

const METHOD_NAMES = /* @__PURE__ */ new Map(
  /* @__PURE__ */ Object.entries(zip.METHOD_NUMBERS).map(([name, number]) => [number, name]),
);

/** Some programs let the end record's count wrap around, and write no ZIP64. */
const COUNT_MODULUS = 1 << 16;

function typeOf(name: string, { size, dosAttributes }: CentralHeader, unixMode: number): ZipEntry['type'] {
  if (name.endsWith('/') || (size === 0 && dosAttributes & zip.DOS_FOLDER)) return 'folder';
  return (unixMode & zip.UNIX_TYPE_MASK) === zip.UNIX_TYPES.link ? 'link' : 'file';
}

/** The next entry, or undefined if what comes next is none. */
function readEntry(directory: RecordReader, location: Location, { decodeName }: ReadSettings): ZipEntry | undefined {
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
  // Separators are looked for after decoding: in Shift-JIS, a backslash's byte can be half of a character.
  const name = (unicodePath ?? decodeText(rawName, isUtf8, decodeName)).replaceAll('\\', '/');
  const unixMode = header.host === zip.HOST_UNIX ? header.unixMode : 0;
  return {
    name,
    rawName,
    type: typeOf(name, header, unixMode),
    size: header.size,
    compressedSize: header.compressedSize,
    offset: header.localHeaderOffset + location.shift,
    limit: location.start,
    method: METHOD_NAMES.get(header.method) ?? `method ${header.method}`,
    mtime: readTime(fields, header.dosTime),
    mode: unixMode === 0 ? undefined : unixMode & zip.UNIX_PERMISSIONS,
    crc32: header.crc32,
    comment: comment.length > 0 ? decodeText(comment, isUtf8, decodeName) : '',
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

function readEntries(directory: RecordReader, location: Location, settings: ReadSettings): ZipEntry[] {
  const entries: ZipEntry[] = [];
  for (let entry; (entry = readEntry(directory, location, settings));) entries.push(entry);
  if (entries.length % COUNT_MODULUS !== location.count % COUNT_MODULUS)
    throw new LzError('LZ_CORRUPT', 'the directory has the wrong number of entries', location.start);
  setLimits(entries);
  return entries;
}

export function* readDirectory(
  source: RandomAccess,
  settings: ReadSettings,
): Reading<{ entries: ZipEntry[]; comment: string }> {
  const { location, comment } = yield* locateDirectory(source);
  const directory = new RecordReader(yield* readRange(source, location.start, location.length));
  return {
    entries: readEntries(directory, location, settings),
    comment: decodeText(comment, false, settings.decodeName),
  };
}
