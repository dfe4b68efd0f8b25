/** Finds the central directory, from the end of an archive. */
import { LzError } from '@lz/core/internal';
import { RecordReader, readRange, type RandomAccess, type Reading } from '@lz/core/internal/archive';
import * as zip from './format.js';
import { readEndLocator64, readEndRecord, readEndRecord64, type DirectoryEnd } from './headers.js';

/** Where the directory is in the source. */
export interface Location {
  start: number;
  length: number;
  count: number;
  /** What a stub before the archive adds to every offset. */
  shift: number;
}

/** The end record is looked for this far from the end: its longest comment, and as much again of other bytes. */
const TAIL_LENGTH = 1 << 17;
/** A comment can hold false end records. */
const MAX_TRIES = 16;

const ZIP64_ENDING_LENGTH = zip.END_64_LENGTH + zip.LOCATOR_LENGTH;

function* signatureAt(source: RandomAccess, offset: number): Reading<number> {
  return new RecordReader(yield* readRange(source, offset, zip.SIGNATURE_LENGTH)).u32();
}

/** The ZIP64 end record at `offset`, if there is one, with its locator behind it. */
function* endRecord64At(source: RandomAccess, offset: number): Reading<DirectoryEnd | undefined> {
  if (offset < 0) return undefined;
  const records = new RecordReader(yield* readRange(source, offset, ZIP64_ENDING_LENGTH));
  const end = readEndRecord64(records);
  const locator = readEndLocator64(records);
  return end.signature === zip.END_RECORD_64 && locator.signature === zip.END_LOCATOR_64 ? end : undefined;
}

/** The directory that the end record at `endAt` describes, if it is really there. */
function* follow(source: RandomAccess, end: DirectoryEnd, endAt: number): Reading<Location | undefined> {
  const end64 = yield* endRecord64At(source, endAt - ZIP64_ENDING_LENGTH);
  const { disk, count, directoryLength: length, directoryOffset: offset } = end64 ?? end;
  const limit = end64 ? endAt - ZIP64_ENDING_LENGTH : endAt;
  if (offset + length > limit) return undefined;
  // An empty archive's record anywhere but alone is part of something else.
  if (length === 0) return count === 0 && endAt === 0 ? { start: 0, length, count, shift: 0 } : undefined;
  // Behind a stub the offset may be wrong, but the directory still ends where its end records start.
  for (const start of [limit - length, offset]) {
    if ((yield* signatureAt(source, start)) !== zip.CENTRAL_HEADER) continue;
    if (disk > 0) throw new LzError('LZ_UNSUPPORTED', 'the archive is split over several files', limit);
    return { start, length, count, shift: start - offset };
  }
  return undefined;
}

/** The last place, up to `from`, that has an end record's signature; or -1. */
function lastEndSignature(tail: Uint8Array, from: number): number {
  const record = new RecordReader(tail);
  for (let at = from; at >= 0; at--) {
    record.pos = at;
    if (record.u32() === zip.END_RECORD) return at;
  }
  return -1;
}

/** Follows the last end record that leads to a directory. */
export function* locateDirectory(source: RandomAccess): Reading<{ location: Location; comment: Uint8Array }> {
  const tailAt = Math.max(0, source.size - TAIL_LENGTH);
  const tail = yield* readRange(source, tailAt, source.size - tailAt);
  let at = lastEndSignature(tail, tail.length - zip.END_LENGTH);
  for (let tries = 0; at >= 0 && tries < MAX_TRIES; tries++) {
    const end = readEndRecord(new RecordReader(tail, at));
    const location = yield* follow(source, end, tailAt + at);
    if (location) return { location, comment: end.comment };
    at = lastEndSignature(tail, at - 1);
  }
  if (source.size >= zip.SIGNATURE_LENGTH && (yield* signatureAt(source, 0)) === zip.LOCAL_HEADER)
    throw new LzError('LZ_TRUNCATED', 'the ZIP archive has no directory at its end', source.size);
  throw new LzError('LZ_CORRUPT', 'not a ZIP archive', source.size);
}
