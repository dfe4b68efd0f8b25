/** Searches the bytes that come just before a place in an archive. */
import { RecordReader, readLater, readRange, type Reading } from '@lz/container/internal';
import type { RandomAccess } from '@lz/core/archive';
import * as zip from './format.js';
import { isPlausible, readLocalHeader } from './headers.js';
import { METHODS } from './methods.js';

/** The longest comment, and as much again of other bytes. */
const TAIL_LENGTH = 1 << 17;

/** What a stored block of DEFLATE has before its bytes. */
const STORED_BLOCK_HEADER_LENGTH = 5;

export interface Tail {
  bytes: Uint8Array;
  /** Where they start in the source. */
  start: number;
}

export function* readTail(source: RandomAccess, end: number): Reading<Tail> {
  const start = Math.max(0, end - TAIL_LENGTH);
  return { bytes: yield* readRange(source, start, end - start), start };
}

/** From the last on, the places in `bytes` that have this signature and room for a record of this length. */
export function* placesOf({ bytes }: Tail, signature: number, length: number): Generator<number> {
  const record = new RecordReader(bytes);
  for (let pos = bytes.length - length; pos >= 0; pos--) {
    record.pos = pos;
    if (record.u32() === signature) yield pos;
  }
}

/**
 * Whether the data of an entry starts in the tail and goes on to `end`. A stub's code may hold the signature too, so
 * the header must make sense.
 */
export function endsInsideEntry(tail: Tail, end: number): boolean {
  const [lastClosing = -1] = placesOf(tail, zip.DATA_DESCRIPTOR, zip.SIGNATURE_LENGTH);
  const [lastListing = -1] = placesOf(tail, zip.CENTRAL_HEADER, zip.SIGNATURE_LENGTH);
  for (const pos of placesOf(tail, zip.LOCAL_HEADER, zip.LOCAL_LENGTH)) {
    const record = new RecordReader(tail.bytes, pos);
    const { versionNeeded, flags, method, compressedSize, nameLength, extraLength } = readLocalHeader(record);
    const isKnown = method === METHODS.store.number || method === METHODS.deflate.number;
    if (!isKnown || versionNeeded > zip.NEWEST_VERSION || nameLength === 0) continue;
    const name = record.view(nameLength);
    record.skip(extraLength);
    // A header with a descriptor has no size. Its data goes on until that comes, or a directory.
    const isOpen = (flags & zip.FLAG_DESCRIPTOR) !== 0 && pos > Math.max(lastClosing, lastListing);
    const covers =
      isOpen || record.left <= STORED_BLOCK_HEADER_LENGTH || tail.start + record.pos + compressedSize >= end;
    if (record.left >= 0 && covers && !name.includes(0)) return true;
  }
  return false;
}

/** With the signature of an entry's header, or as much of it as there is room for. */
export const startsWithHeader = (bytes: Uint8Array): boolean =>
  bytes.length > 0 &&
  bytes.subarray(0, zip.SIGNATURE_LENGTH).every((byte, at) => byte === ((zip.LOCAL_HEADER >>> (8 * at)) & 0xff));

/** Whether what follows an archive is the start of another, as against padding, a signature or more of a program. */
export function holdsEntry(tail: Tail): boolean {
  if (startsWithHeader(tail.bytes)) return true;
  return [...placesOf(tail, zip.LOCAL_HEADER, zip.LOCAL_LENGTH)].some((pos) =>
    isPlausible(readLocalHeader(new RecordReader(tail.bytes, pos))),
  );
}

export const isInsideEntry = async (source: RandomAccess, start: number, end: number): Promise<boolean> =>
  endsInsideEntry(await readLater(readTail(source, start)), end);
