/** Reads an entry's data. Sizes and the CRC come from the directory, so data descriptors of any form do not matter. */
import { RecordReader, readRange, type Reading } from '@lz/container/internal';
import type { RandomAccess } from '@lz/core/archive';
import { LzError } from '@lz/core/internal';
import type { ZipEntry } from './entry.js';
import { readExtraFields, readTime } from './extra-fields.js';
import {
  EMPTY_STREAM_LENGTH,
  FLAG_DESCRIPTOR,
  FLAG_ENCRYPTED,
  LOCAL_HEADER,
  LOCAL_LENGTH,
  OVERFLOW,
  WRAP,
} from './format.js';
import { readLocalHeader, type LocalHeader } from './headers.js';
import { methodNumbered } from './methods.js';
import { isSameName } from './names.js';
import { MAX_CHUNK, Unpacker, codecFor, corrupt, type UnpackSettings } from './unpacker.js';

/** With the longest name and extra fields. */
const MAX_HEADER_LENGTH = LOCAL_LENGTH + 2 * 0xffff;

/** Zero is written by programs that do not know a value yet, or that give it only to the directory. */
const agrees = (local: number, listed: number): boolean => local === 0 || local === OVERFLOW || local === listed % WRAP;

/**
 * What an entry's own header and the directory disagree on. No CRC covers either, and other programs go by one or the other.
 * @param record The header's, read up to the name.
 */
function differenceOf(header: LocalHeader, record: RecordReader, entry: ZipEntry): string | undefined {
  if (header.nameLength !== record.left || !isSameName(entry.rawName, record.bytes, record.pos)) return 'name';
  // A folder's other fields are of no account.
  if (entry.type === 'folder' && entry.size === 0) return undefined;
  const { method, factor } = methodNumbered(header.method);
  const isListedMethod = entry.encryption?.startsWith('aes')
    ? method === 'aes'
    : method === entry.method && factor === entry.factor;
  if (!isListedMethod || (header.flags ^ entry.flags!) & FLAG_ENCRYPTED) return 'method';
  if (header.flags & FLAG_DESCRIPTOR) return undefined;
  if (!agrees(header.size, entry.size) || !agrees(header.compressedSize, entry.compressedSize)) return 'size';
  return header.crc32 === 0 || header.crc32 === entry.crc32 ? undefined : 'CRC';
}

/**
 * The entry's own header, and where its data starts. Its extra fields need not be the directory's.
 * @param trustsDirectory Nor need anything else.
 */
export function* findData(
  source: RandomAccess,
  entry: ZipEntry,
  trustsDirectory = false,
): Reading<[LocalHeader, number]> {
  const record = new RecordReader(yield* readRange(source, entry.offset, LOCAL_LENGTH + entry.rawName.length));
  const header = readLocalHeader(record);
  if (header.signature !== LOCAL_HEADER) throw corrupt(entry, 'it has no header');
  const start = entry.offset + LOCAL_LENGTH + header.nameLength + header.extraLength;
  // Real archives list an empty entry twice, which can do no harm.
  const isEmpty = entry.size === 0 && (entry.compressedSize <= EMPTY_STREAM_LENGTH || entry.type === 'folder');
  if (start + entry.compressedSize > entry.limit && !isEmpty) throw corrupt(entry, 'it overlaps another entry');
  const difference = !trustsDirectory && differenceOf(header, record, entry);
  if (!difference) return [header, start];
  const reason = `its header and the directory disagree on its ${difference}`;
  const code = difference === 'CRC' ? 'LZ_CHECKSUM' : 'LZ_CORRUPT';
  throw new LzError(code, reason, entry.offset, { entry: entry.name, option: 'trustDirectory' });
}

/** Info-ZIP takes its times from the local header, so some programs put them only there. */
function correctTime(entry: ZipEntry, extra: Uint8Array, dosTime: number): void {
  const mtime = readTime(readExtraFields(extra), dosTime);
  if (mtime) Object.assign(entry, { mtime, mtimeIsExact: true });
}

/** @param canWait The source may take its time. Only a range of a long entry is then held at a time. */
export function* readContents(
  source: RandomAccess,
  entry: ZipEntry,
  unpacking: UnpackSettings,
  canWait: boolean,
): Reading {
  const { size, compressedSize } = entry;
  // A folder's method and CRC are of no account.
  const isEmptyFolder = entry.type === 'folder' && size === 0;
  const unpacker = new Unpacker(entry, isEmptyFolder ? undefined : codecFor(entry, unpacking), unpacking, canWait);
  source.willRead?.(entry.offset, Math.min(entry.limit - entry.offset, compressedSize + MAX_HEADER_LENGTH));
  const [{ extraLength, dosTime }, start] = yield* findData(source, entry, unpacking.trustDirectory);
  if (entry.mtimeIsExact === false && extraLength > 0)
    correctTime(entry, yield* readRange(source, start - extraLength, extraLength), dosTime);
  if (isEmptyFolder) return;

  const step = canWait ? MAX_CHUNK : compressedSize;
  let fault;
  try {
    let pos = 0;
    do {
      const bytes = yield* readRange(source, start + pos, Math.min(step, compressedSize - pos));
      if (pos === 0 && entry.encrypted) unpacker.decryptor = yield* unpacking.cipher!.decrypt(entry, bytes, canWait);
      yield* unpacker.write(bytes, (pos += step) >= compressedSize);
    } while (pos < compressedSize);
  } catch (error) {
    fault = error;
  }
  unpacker.conclude(entry, start, fault);
}
