/** Reads the central directory. */
import { LzError, viewOf } from '@lz/core/internal';
import {
  fromDosTime,
  readRange,
  type ArchiveEntry,
  type RandomAccess,
  type Reading,
  type ReadSettings,
} from '@lz/core/internal/archive';
import * as zip from './format.js';
import { decodeText, unicodePath } from './names.js';

/** A link's data is its target. */
export interface ZipEntry extends ArchiveEntry {
  compressedSize: number;
  crc32: number;
  comment: string;
  encrypted: boolean;
  /** Where its header starts in the source, and where the next entry or the directory does. */
  offset: number;
  limit: number;
}

/** The end record is looked for this far from the end: its longest comment, and as much again of other bytes. */
const TAIL_LENGTH = 1 << 17;
/** A comment can hold false end records. */
const MAX_TRIES = 16;

const METHOD_NAMES = /* @__PURE__ */ new Map(
  /* @__PURE__ */ Object.entries(zip.METHOD_NUMBERS).map(([name, number]) => [number, name]),
);

const uint64 = (view: DataView, at: number): number =>
  view.getUint32(at, true) + view.getUint32(at + 4, true) * 2 ** 32;

interface Location {
  start: number;
  length: number;
  count: number;
  /** What a stub before the archive adds to every offset. */
  shift: number;
}

function* locate(source: RandomAccess, endAt: number, record: DataView): Reading<Location | undefined> {
  let [count, length, offset] = [record.getUint16(10, true), record.getUint32(12, true), record.getUint32(16, true)];
  let disk = record.getUint16(4, true);
  const wideAt = endAt - zip.LOCATOR_LENGTH - zip.END_64_LENGTH;
  const wide = wideAt >= 0 ? viewOf(yield* readRange(source, wideAt, endAt - wideAt)) : undefined;
  if (
    wide?.getUint32(0, true) === zip.END_RECORD_64 &&
    wide.getUint32(zip.END_64_LENGTH, true) === zip.END_LOCATOR_64
  ) {
    [disk, count, length, offset, endAt] = [
      wide.getUint32(16, true),
      uint64(wide, 32),
      uint64(wide, 40),
      uint64(wide, 48),
      wideAt,
    ];
  }
  if (offset + length > endAt) return undefined;
  if (length === 0) return count === 0 ? { start: endAt, length, count, shift: 0 } : undefined;
  for (const start of [endAt - length, offset]) {
    if (viewOf(yield* readRange(source, start, 4)).getUint32(0, true) !== zip.CENTRAL_HEADER) continue;
    if (disk > 0) throw new LzError('LZ_UNSUPPORTED', 'the archive is split over several files', endAt);
    return { start, length, count, shift: start - offset };
  }
  return undefined;
}

function fieldsOf(extra: Uint8Array): Map<number, Uint8Array> {
  const fields = new Map<number, Uint8Array>();
  for (let pos = 0; pos + 4 <= extra.length;) {
    const id = extra[pos] | (extra[pos + 1] << 8);
    fields.set(id, extra.subarray(pos + 4, (pos += 4 + (extra[pos + 2] | (extra[pos + 3] << 8)))));
  }
  return fields;
}

function timeOf(fields: Map<number, Uint8Array>, dosTime: number): Date {
  const [unix, ntfs] = [fields.get(zip.FIELD_UNIX_TIME), fields.get(zip.FIELD_NTFS)];
  if (ntfs && ntfs.length >= 32 && ntfs[4] === 1)
    return new Date(Number(viewOf(ntfs).getBigUint64(8, true) / 10_000n) + zip.NTFS_EPOCH_MS);
  const dos = fromDosTime(dosTime);
  if (!unix || unix.length < 5 || !(unix[0] & 1)) return new Date(dos.getTime() + dos.getTimezoneOffset() * 60_000);
  // The field is signed, but some programs use it past 2038.
  const seconds = viewOf(unix).getInt32(1, true);
  return new Date(1000 * (dos.getUTCFullYear() >= 2038 ? seconds >>> 0 : seconds));
}

function parseEntries(bytes: Uint8Array, { start, shift }: Location, { decodeName }: ReadSettings): ZipEntry[] {
  const view = viewOf(bytes);
  const entries: ZipEntry[] = [];
  for (let pos = 0; pos + zip.CENTRAL_LENGTH <= bytes.length && view.getUint32(pos, true) === zip.CENTRAL_HEADER;) {
    const at = pos;
    const u16 = (field: number): number => view.getUint16(at + field, true);
    const u32 = (field: number): number => view.getUint32(at + field, true);
    const rawName = bytes.slice((pos += zip.CENTRAL_LENGTH), (pos += u16(28)));
    const fields = fieldsOf(bytes.subarray(pos, (pos += u16(30))));
    const comment = bytes.subarray(pos, (pos += u16(32)));
    if (pos > bytes.length) throw new LzError('LZ_CORRUPT', 'an entry outgrows the directory', start + at);

    const wide = fields.get(zip.FIELD_ZIP64);
    let wideAt = -8;
    const widen = (value: number): number =>
      value === zip.OVERFLOW && wide && (wideAt += 8) + 8 <= wide.length ? uint64(viewOf(wide), wideAt) : value;
    const isUtf8 = (u16(8) & zip.FLAG_UTF8) !== 0;
    // Separators are looked for after decoding: in Shift-JIS, a backslash's byte can be half of a character.
    const name = (
      unicodePath(fields.get(zip.FIELD_UNICODE_PATH), rawName) ?? decodeText(rawName, isUtf8, decodeName)
    ).replaceAll('\\', '/');
    const unixMode = bytes[at + 5] === zip.HOST_UNIX ? u16(40) : 0;
    const size = widen(u32(24));
    const isFolder = name.endsWith('/') || (size === 0 && (u16(38) & zip.DOS_FOLDER) !== 0);
    entries.push({
      name,
      rawName,
      type: isFolder ? 'folder' : (unixMode & 0o170000) === zip.UNIX_TYPES.link ? 'link' : 'file',
      size,
      compressedSize: widen(u32(20)),
      offset: widen(u32(42)) + shift,
      limit: start,
      method: METHOD_NAMES.get(u16(10)) ?? `method ${u16(10)}`,
      mtime: timeOf(fields, u32(12)),
      mode: unixMode === 0 ? undefined : unixMode & 0o7777,
      crc32: u32(16),
      comment: comment.length > 0 ? decodeText(comment, isUtf8, decodeName) : '',
      encrypted: (u16(8) & zip.FLAG_ENCRYPTED) !== 0,
    });
  }
  return entries;
}

export function* readDirectory(
  source: RandomAccess,
  settings: ReadSettings,
): Reading<{ entries: ZipEntry[]; comment: string }> {
  const tailAt = Math.max(0, source.size - TAIL_LENGTH);
  const tail = yield* readRange(source, tailAt, source.size - tailAt);
  const view = viewOf(tail);
  for (let at = tail.length - zip.END_LENGTH, tries = 0; at >= 0 && tries < MAX_TRIES; at--) {
    if (view.getUint32(at, true) !== zip.END_RECORD) continue;
    tries++;
    const location = yield* locate(source, tailAt + at, viewOf(tail.subarray(at)));
    // An empty archive's record anywhere but alone is part of something else.
    if (!location || (location.count === 0 && location.length === 0 && tailAt + at > 0)) continue;
    const entries = parseEntries(yield* readRange(source, location.start, location.length), location, settings);
    // Some programs let the count wrap around and write no ZIP64.
    if (entries.length % 65536 !== location.count % 65536)
      throw new LzError('LZ_CORRUPT', 'the directory has the wrong number of entries', location.start);
    [...entries]
      .sort((a, b) => a.offset - b.offset)
      .forEach((entry, index, sorted) => {
        entry.limit =
          sorted[index - 1]?.offset === entry.offset ? entry.offset : (sorted[index + 1]?.offset ?? location.start);
      });
    const comment = tail.subarray(at + zip.END_LENGTH, at + zip.END_LENGTH + view.getUint16(at + 20, true));
    return { entries, comment: decodeText(comment, false, settings.decodeName) };
  }
  const isCut = source.size >= 4 && viewOf(yield* readRange(source, 0, 4)).getUint32(0, true) === zip.LOCAL_HEADER;
  throw new LzError(
    isCut ? 'LZ_TRUNCATED' : 'LZ_CORRUPT',
    isCut ? 'the ZIP archive has no directory at its end' : 'not a ZIP archive',
    source.size,
  );
}
