/** Reads the central directory. An entry takes ten times the memory of its record, so it is made only when it is wanted. */
import { RecordReader, readRange, tooManyEntries, type ReadSettings, type Reading } from '@lz/container/internal';
import { LzError, NO_BYTES, type Bytes } from '@lz/core/internal';
import { readEntry } from './describe.js';
import type { ZipEntry } from './entry.js';
import { applyZip64, readExtraFields } from './extra-fields.js';
import * as zip from './format.js';
import { readCentralHeader } from './headers.js';
import { locateDirectory, locateEarlierDirectory, type Location } from './locate.js';
import { decodeComment } from './names.js';
import type { JoinedParts } from './parts.js';
import { unwrapOffsets } from './wrapped.js';

/** Timers may run after so many. */
const ENTRIES_A_STEP = 1 << 12;

/** What one array can hold. */
const MAX_DIRECTORY_LENGTH = 2 ** 32 - 1;
const COPIED_AT_ONCE = 1 << 22;

/** The source may use its bytes again. They are copied in parts, so that a long directory is not held twice. */
function* copyOf(source: JoinedParts, { start, length }: Location): Reading<Uint8Array> {
  const bytes = new Uint8Array(length);
  for (let pos = 0; pos < length; pos += COPIED_AT_ONCE)
    bytes.set(yield* readRange(source, start + pos, Math.min(COPIED_AT_ONCE, length - pos)), pos);
  return bytes;
}

/** Entries that shared their data would multiply the output without bound, so each must end before the next. */
function limitsOf(offsets: readonly number[], directoryAt: number): Float64Array {
  const limits = new Float64Array(offsets.length);
  const inOrder = new Uint32Array(offsets.length).map((_, index) => index);
  // Most are in order already. A sort of millions would hold up timers.
  if (offsets.some((offset, index) => index > 0 && offset < offsets[index - 1]))
    inOrder.sort((a, b) => offsets[a] - offsets[b] || a - b);
  for (let place = 0; place < inOrder.length; place++) {
    const index = inOrder[place];
    if (place > 0 && offsets[inOrder[place - 1]] === offsets[index]) limits[index] = offsets[index];
    else limits[index] = place + 1 < inOrder.length ? offsets[inOrder[place + 1]] : directoryAt;
  }
  return limits;
}

/** Some programs give a folder the size that the file system reports for it, with no data. */
function dropFalseSize(folder: ZipEntry): void {
  const room = folder.limit - folder.offset - zip.LOCAL_LENGTH - folder.rawName.length;
  const emptyLength = folder.method === 'store' ? 0 : zip.EMPTY_STREAM_LENGTH;
  if (folder.compressedSize <= emptyLength || folder.compressedSize > room) folder.size = 0;
}

/** The directory's bytes, and where each entry's record and header are. */
export class Records {
  readonly bytes: Uint8Array;
  /** In `bytes`. */
  private readonly recordOffsets: number[] = [];
  /** In the source. */
  private headerOffsets: number[] = [];
  private limits: Float64Array = new Float64Array(0);
  private readonly settings: ReadSettings;

  private constructor(bytes: Uint8Array, settings: ReadSettings) {
    this.bytes = bytes;
    this.settings = settings;
  }

  static *read(source: JoinedParts, location: Location, settings: ReadSettings, maxEntries: number): Reading<Records> {
    if (location.count > maxEntries) throw tooManyEntries(maxEntries);
    if (location.length > MAX_DIRECTORY_LENGTH)
      throw new LzError('LZ_LIMIT', `the directory is longer than ${MAX_DIRECTORY_LENGTH} bytes`, location.start);
    const records = new Records(yield* copyOf(source, location), settings);
    const reader = new RecordReader(records.bytes);
    while (records.addNext(reader, location, source.partStarts)) {
      if (records.count > maxEntries) throw tooManyEntries(maxEntries);
      if (records.count % ENTRIES_A_STEP === 0) yield NO_BYTES as Bytes;
    }
    if (records.count % zip.COUNT_MODULUS !== location.count % zip.COUNT_MODULUS)
      throw new LzError('LZ_CORRUPT', 'the directory has the wrong number of entries', location.start);
    records.limits = limitsOf(records.headerOffsets, location.start);
    if (location.isWrapped) {
      const entries = yield* records.entries();
      yield* unwrapOffsets(source, entries, location.start);
      records.headerOffsets = entries.map(({ offset }) => offset);
      records.limits = limitsOf(records.headerOffsets, location.start);
    }
    return records;
  }

  get count(): number {
    return this.recordOffsets.length;
  }

  /** Where the first entry starts. */
  get firstOffset(): number {
    return this.headerOffsets.reduce((least, offset) => Math.min(least, offset), Infinity);
  }

  entryAt(index: number): ZipEntry {
    const entry = readEntry(new RecordReader(this.bytes, this.recordOffsets[index]), this.settings);
    entry.offset = this.headerOffsets[index];
    entry.limit = this.limits[index];
    if (entry.type === 'folder') dropFalseSize(entry);
    return entry;
  }

  *entries(): Reading<ZipEntry[]> {
    const entries: ZipEntry[] = [];
    while (entries.length < this.count)
      if (entries.push(this.entryAt(entries.length)) % ENTRIES_A_STEP === 0) yield NO_BYTES as Bytes;
    return entries;
  }

  /** False if what comes next is no record. */
  private addNext(reader: RecordReader, { start, shift }: Location, partStarts?: readonly number[]): boolean {
    if (reader.left < zip.CENTRAL_LENGTH) return false;
    const recordOffset = reader.pos;
    const header = readCentralHeader(reader);
    if (header.signature !== zip.CENTRAL_HEADER) return false;
    const extraAt = reader.pos + header.nameLength;
    reader.skip(header.nameLength + header.extraLength + header.commentLength);
    if (reader.left < 0) throw new LzError('LZ_CORRUPT', 'an entry outgrows the directory', start + recordOffset);
    if (header.localHeaderOffset === zip.OVERFLOW) {
      const { zip64 } = readExtraFields(this.bytes.subarray(extraAt, extraAt + header.extraLength));
      if (zip64) applyZip64(zip64, header);
    }
    this.recordOffsets.push(recordOffset);
    this.headerOffsets.push(header.localHeaderOffset + shift + (partStarts?.[header.disk] ?? 0));
    return true;
  }
}

/**
 * Whether these entries lack names that an earlier archive has. The offsets of one that follows another may count from
 * the start of the file, and then only this tells it from an archive whose entries have been replaced by appending.
 */
function* leaveEntriesOut(records: Records, earlier: Records): Reading<boolean> {
  const names = new Set((yield* records.entries()).map(({ name }) => name));
  return (yield* earlier.entries()).some(({ name }) => !names.has(name));
}

export interface Directory {
  records: Records;
  comment: string;
  followsAnother: boolean;
  precedesAnother: boolean;
}

/** @param allowPartial Archives may be joined, and then only the last whole one is read. */
export function* readDirectory(
  source: JoinedParts,
  settings: ReadSettings,
  allowPartial: boolean,
  maxEntries = Infinity,
): Reading<Directory> {
  const { location, end, precedesAnother, ...found } = yield* locateDirectory(source);
  const comment = decodeComment(found.comment, false, settings);
  const records = yield* Records.read(source, location, settings, maxEntries);

  const firstAt = Math.min(records.firstOffset, location.start);
  const hasGap = firstAt >= location.shift + zip.END_LENGTH;
  const earlier = !found.followsAnother && hasGap && (yield* locateEarlierDirectory(source, firstAt));
  const followsAnother = earlier
    ? yield* leaveEntriesOut(records, yield* Records.read(source, earlier, settings, maxEntries))
    : found.followsAnother;
  const details = { option: 'allowPartial' };
  if (followsAnother && !allowPartial) throw new LzError('LZ_TRAILING_DATA', zip.JOINED, firstAt, details);
  if (precedesAnother && !allowPartial)
    throw new LzError('LZ_TRUNCATED', `${zip.JOINED}, and the last is truncated`, end, details);
  return { records, comment, followsAnother, precedesAnother };
}
