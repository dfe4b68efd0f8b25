/** Finds the central directory, from the end of an archive. */
import { RecordReader, readLater, readRange, type Reading } from '@lz/container/internal';
import type { RandomAccess } from '@lz/core/archive';
import { LzError } from '@lz/core/internal';
import * as zip from './format.js';
import {
  readCentralHeader,
  readEndLocator64,
  readEndRecord,
  readEndRecord64,
  type DirectoryEnd,
  type EndRecord64,
} from './headers.js';
import { countParts, type JoinedParts } from './parts.js';
import { endsInsideEntry, holdsEntry, placesOf, readTail, type Tail } from './tail.js';
import { hasHeaderAt } from './wrapped.js';

/** Where the directory is in the source. */
export interface Location {
  start: number;
  length: number;
  count: number;
  /** What a stub before the archive adds to every offset. */
  shift: number;
  /** Its offsets have lost all but their low 32 bits. */
  isWrapped: boolean;
}

/** An end record that leads to a directory. */
interface Ending {
  location: Location;
  /** Where its comment starts and ends in the source. */
  commentAt: number;
  end: number;
}

/** A comment can hold false end records. */
const MAX_TRIES = 16;

/** What an encrypted directory needs. (§4.4.3.2) */
const STRONG_VERSION = 62;

const ZIP64_ENDING_LENGTH = zip.END_64_LENGTH + zip.LOCATOR_LENGTH;

function* signatureAt(source: RandomAccess, offset: number): Reading<number | undefined> {
  if (offset + zip.SIGNATURE_LENGTH > source.size) return undefined;
  return new RecordReader(yield* readRange(source, offset, zip.SIGNATURE_LENGTH)).u32();
}

/** The ZIP64 end record whose locator ends at `endAt`, if there is one, and where it starts. */
function* findEndRecord64(source: RandomAccess, endAt: number): Reading<(EndRecord64 & { at: number }) | undefined> {
  if (endAt < ZIP64_ENDING_LENGTH) return undefined;
  const records = new RecordReader(yield* readRange(source, endAt - ZIP64_ENDING_LENGTH, ZIP64_ENDING_LENGTH));
  const plain = readEndRecord64(records);
  const locator = readEndLocator64(records);
  if (locator.signature !== zip.END_LOCATOR_64) return undefined;
  if (plain.signature === zip.END_RECORD_64) return { ...plain, at: endAt - ZIP64_ENDING_LENGTH };

  // It has extensible data. (§4.3.14.3) Behind a stub the locator may point to the wrong place.
  const locatorAt = endAt - zip.LOCATOR_LENGTH;
  const tail = yield* readTail(source, locatorAt);
  const found = [...placesOf(tail, zip.END_RECORD_64, zip.END_64_LENGTH)]
    .slice(0, MAX_TRIES)
    .map((pos) => tail.start + pos);
  for (const at of [locator.endRecordOffset, ...found]) {
    if (at + zip.END_64_LENGTH > locatorAt) continue;
    const end = readEndRecord64(new RecordReader(yield* readRange(source, at, zip.END_64_LENGTH)));
    const isWhole = at + zip.END_64_HEAD_LENGTH + end.restLength === locatorAt;
    if (end.signature === zip.END_RECORD_64 && isWhole) return { ...end, at };
  }
  return undefined;
}

/** Tells a stub of over 4 GiB from offsets that have wrapped around. */
function* hasWrapped(source: RandomAccess, start: number, shift: number): Reading<boolean> {
  if (shift < zip.WRAP) return false;
  // The directory's first entry need not be the archive's: one in the last 4 GiB is found under either reading.
  if ((yield* signatureAt(source, shift % zip.WRAP)) === zip.LOCAL_HEADER) return true;
  const header = readCentralHeader(new RecordReader(yield* readRange(source, start, zip.CENTRAL_LENGTH)));
  const name = yield* readRange(source, start + zip.CENTRAL_LENGTH, header.nameLength);
  return !(yield* hasHeaderAt(source, header.localHeaderOffset + shift, name));
}

/** The directory that the end record at `endAt` describes, if it is really there. */
function* follow(source: JoinedParts, end: DirectoryEnd, endAt: number): Reading<Location | undefined> {
  const end64 = yield* findEndRecord64(source, endAt);
  const { disk, directoryDisk, count, directoryLength: length, directoryOffset } = end64 ?? end;
  const { partStarts } = source;
  const offset = directoryOffset + (partStarts?.[directoryDisk] ?? 0);
  const limit = end64?.at ?? endAt;
  if (offset + length > limit) return undefined;
  // An empty archive's record anywhere but alone is part of something else.
  if (length === 0)
    return count === 0 && limit === 0 ? { start: 0, length, count, shift: 0, isWrapped: false } : undefined;
  source.willRead?.(limit - length, length);
  // Behind a stub the offset may be wrong, but the directory still ends where its end records start.
  for (const start of [limit - length, offset]) {
    if ((yield* signatureAt(source, start)) !== zip.CENTRAL_HEADER) continue;
    if (disk > 0 && !partStarts) throw new LzError('LZ_UNSUPPORTED', zip.SPLIT, limit);
    const shift = start - offset;
    const isWrapped = !end64 && (yield* hasWrapped(source, start, shift));
    return { start, length, count, shift: isWrapped ? shift % zip.WRAP : shift, isWrapped };
  }
  if (end64?.versionNeeded === STRONG_VERSION)
    throw new LzError('LZ_UNSUPPORTED', "the directory has PKWARE's strong encryption", limit);
  return undefined;
}

/** Follows the last end record in `tail` that leads to a directory. */
function* lastEnding(source: RandomAccess, tail: Tail): Reading<Ending | undefined> {
  let tries = 0;
  for (const pos of placesOf(tail, zip.END_RECORD, zip.END_LENGTH)) {
    if (++tries > MAX_TRIES) break;
    const end = readEndRecord(new RecordReader(tail.bytes, pos));
    const location = yield* follow(source, end, tail.start + pos);
    const commentAt = tail.start + pos + zip.END_LENGTH;
    if (location) return { location, commentAt, end: Math.min(source.size, commentAt + end.commentLength) };
  }
  return undefined;
}

const cutShort = (source: RandomAccess): LzError =>
  new LzError('LZ_TRUNCATED', 'the ZIP archive has no directory at its end', source.size);

function* startsWithEntry(source: RandomAccess): Reading<boolean> {
  const first = yield* signatureAt(source, 0);
  const isMarked = first === zip.DATA_DESCRIPTOR || first === zip.UNSPLIT_MARK;
  return (isMarked ? yield* signatureAt(source, zip.SIGNATURE_LENGTH) : first) === zip.LOCAL_HEADER;
}

/** Some programs fill their last block with zeros. */
const isFollowedByZeros = ({ end }: Ending, { bytes, start }: Tail): boolean =>
  end <= start + bytes.length && bytes.subarray(end - start).every((byte) => byte === 0);

/** The directory of an archive that ends before `offset`, unless it is only a part of a stub. */
export function* locateEarlierDirectory(source: RandomAccess, offset: number): Reading<Location | undefined> {
  const before = yield* readTail(source, offset);
  const earlier = yield* lastEnding(source, before);
  const counts =
    earlier &&
    (isFollowedByZeros(earlier, before) || (earlier.location.shift === 0 && (yield* startsWithEntry(source))));
  return counts ? earlier.location : undefined;
}

/**
 * An archive that does not start at the start may have a stub before it. But it may also be the comment of the real
 * one, or follow another, or be a stored entry of one whose own directory has been cut off.
 */
function* lookBefore(source: RandomAccess, last: Ending): Reading<Ending & { followsAnother: boolean }> {
  let ending = last;
  // A comment is short, so there cannot be many inside one another.
  while (ending.location.shift > zip.SIGNATURE_LENGTH) {
    const { shift } = ending.location;
    const before = yield* readTail(source, shift);
    const earlier: Ending | undefined = yield* lastEnding(source, before);
    if (earlier && earlier.end >= last.commentAt) {
      ending = earlier;
      continue;
    }
    if (endsInsideEntry(before, ending.commentAt)) throw cutShort(source);
    if (earlier && isFollowedByZeros(earlier, before)) return { ...ending, followsAnother: earlier.location.count > 0 };
    if (!(yield* startsWithEntry(source))) break;
    if (earlier?.location.shift === 0) return { ...ending, followsAnother: true };
    throw cutShort(source);
  }
  return { ...ending, followsAnother: false };
}

export function* locateDirectory(source: RandomAccess): Reading<{
  location: Location;
  comment: Uint8Array;
  end: number;
  followsAnother: boolean;
  precedesAnother: boolean;
}> {
  const tail = yield* readTail(source, source.size);
  const last = yield* lastEnding(source, tail);
  if (!last && (yield* startsWithEntry(source))) throw cutShort(source);
  if (!last) throw new LzError('LZ_CORRUPT', 'not a ZIP archive', source.size);
  const { location, commentAt, end, followsAnother } = yield* lookBefore(source, last);
  const comment =
    commentAt >= tail.start
      ? tail.bytes.subarray(commentAt - tail.start, end - tail.start)
      : yield* readRange(source, commentAt, end - commentAt);
  const precedesAnother = holdsEntry({ bytes: tail.bytes.subarray(end - tail.start), start: end });
  return { location, comment, end, followsAnother, precedesAnother };
}

/** From the first entry to the end of the comment. Whether that is the archive's true end is for its reader to say. */
export function findArchive(source: RandomAccess): Promise<{ start: number; end: number } | undefined> {
  function* find(): Reading<{ start: number; end: number } | undefined> {
    if ((yield* countParts(source)) > 1) return { start: 0, end: source.size };
    const ending = yield* lastEnding(source, yield* readTail(source, source.size));
    if (!ending) return undefined;
    const { start, count, shift } = ending.location;
    const first = count > 0 && readCentralHeader(new RecordReader(yield* readRange(source, start, zip.CENTRAL_LENGTH)));
    return { start: Math.max(0, Math.min(start, first ? first.localHeaderOffset + shift : 0)), end: ending.end };
  }
  return readLater(find());
}
