/** Makes an entry of its records. */
import { RecordReader, decodeCp437, fromDosTime, fromLocalDosTime, type ReadSettings } from '@lz/container/internal';
import { safeNameOf } from '@lz/core/internal';
import type { ZipEntry } from './entry.js';
import { applyZip64, readAes, readExtraFields, readTime, readUnicodePath, type ExtraFields } from './extra-fields.js';
import * as zip from './format.js';
import { readCentralHeader, type CentralHeader, type LocalHeader } from './headers.js';
import { METHODS, methodNumbered } from './methods.js';
import { decodeComment, decodeKnown } from './names.js';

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

/** The entry of a whole record of the directory. Its `offset` is the record's own number, and it has no `limit` yet. */
export function readEntry(record: RecordReader, settings: ReadSettings): ZipEntry {
  const recordOffset = record.pos;
  const header = readCentralHeader(record);
  const rawName = record.copy(header.nameLength);
  const fields = readExtraFields(record.view(header.extraLength));
  if (fields.zip64) applyZip64(fields.zip64, header);
  const entry = entryOf(header, rawName, fields, settings);
  entry.offset = header.localHeaderOffset;
  entry.recordOffset = recordOffset;
  entry.comment = decodeComment(record.view(header.commentLength), (header.flags & zip.FLAG_UTF8) !== 0, settings);
  return entry;
}
