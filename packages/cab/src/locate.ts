/** Finds cabinets behind a stub, as in a program that extracts itself. */
import { RecordReader, readLater, readRange, type Reading } from '@lz/container/internal';
import type { RandomAccess } from '@lz/core/archive';
import { LzError, startsWith } from '@lz/core/internal';
import * as cab from './format.js';
import { readCabinetHeader, type CabinetHeader } from './headers.js';

const SCAN_LENGTH = 1 << 20;

/** The stub's own code has the signature too, but not the rest of a header. */
function isPlausible({ version, cabinetLength, filesOffset, folderCount, fileCount, flags }: CabinetHeader): boolean {
  const foldersEnd = cab.HEADER_LENGTH + folderCount * cab.FOLDER_LENGTH;
  const fits = foldersEnd <= filesOffset && filesOffset + fileCount * cab.FILE_LENGTH < cabinetLength;
  return version === cab.VERSION && flags <= cab.ALL_FLAGS && folderCount > 0 && fileCount > 0 && fits;
}

/** With as much of it as there is room for. */
const startsWithMagic = (head: Uint8Array): boolean =>
  head.subarray(0, cab.MAGIC.length).every((byte, at) => byte === cab.MAGIC[at]);

/** The first cabinet from `from` on. */
function* scan(source: RandomAccess, from: number): Reading<{ start: number; end: number } | undefined> {
  // A short range first, since cabinets often follow each other at once.
  for (let pos = from, length = 1 << 10; pos + cab.HEADER_LENGTH <= source.size; length = SCAN_LENGTH) {
    const bytes = yield* readRange(source, pos, Math.min(length, source.size - pos));
    const last = bytes.length - cab.HEADER_LENGTH;
    for (let at = 0; (at = bytes.indexOf(cab.MAGIC[0], at)) >= 0 && at <= last; at++) {
      const header = startsWith(bytes, cab.MAGIC, at) && readCabinetHeader(new RecordReader(bytes, at));
      if (header && isPlausible(header)) return { start: pos + at, end: pos + at + header.cabinetLength };
    }
    pos += last + 1;
  }
  return undefined;
}

export const findCabinet = (source: RandomAccess): Promise<{ start: number; end: number } | undefined> =>
  readLater(scan(source, 0));

/** Cabinets that shared their bytes would multiply the work without bound, so each ends where the next starts. */
const partOf = (source: RandomAccess, start: number, end = source.size): RandomAccess => ({
  size: end - start,
  read: (offset, length) => source.read(start + offset, length),
});

/** The first cabinet from the end of another on. Right there, one also counts if it is cut short or has a damaged signature. */
function* nextAfter(source: RandomAccess, pos: number): Reading<{ start: number; end: number } | undefined> {
  if (pos >= source.size) return undefined;
  const head = yield* readRange(source, pos, Math.min(source.size - pos, cab.HEADER_LENGTH));
  const header = readCabinetHeader(new RecordReader(head));
  if (isPlausible(header)) return { start: pos, end: pos + header.cabinetLength };
  if (!startsWithMagic(head)) return yield* scan(source, pos);
  throw new LzError(
    head.length < cab.HEADER_LENGTH ? 'LZ_TRUNCATED' : 'LZ_CORRUPT',
    'a damaged cabinet follows the last',
    pos,
  );
}

/** The cabinets in a source, each as a source of its own. An installer may have several. */
export function* locateCabinets(source: RandomAccess): Reading<RandomAccess[]> {
  const head = yield* readRange(source, 0, Math.min(source.size, cab.HEADER_LENGTH));
  // The start of a cabinet is taken as one however damaged it is, so that its faults are told.
  const isAtStart = startsWithMagic(head);
  const starts = isAtStart ? [0] : [];
  const header = readCabinetHeader(new RecordReader(head));
  if (isAtStart && !isPlausible(header)) return [source];
  let found = yield* isAtStart ? nextAfter(source, header.cabinetLength) : scan(source, 0);
  for (; found; found = yield* nextAfter(source, found.end)) starts.push(found.start);
  if (starts.length === 0) throw new LzError('LZ_CORRUPT', 'not a cabinet', 0);
  return starts.map((start, index) => partOf(source, start, starts[index + 1]));
}
