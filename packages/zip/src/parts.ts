/** Archives that are split over several files. (APPNOTE §8) */
import { RecordReader, readLater, toRandomAccess, type Reading } from '@lz/container/internal';
import type { ArchiveSource, RandomAccess } from '@lz/core/archive';
import { LzError, concatBytes, toBytes } from '@lz/core/internal';
import * as zip from './format.js';
import { readEndLocator64, readEndRecord } from './headers.js';
import { placesOf, readTail } from './tail.js';

/** The parts of an archive, end to end. Its offsets count from the start of a part. */
export interface JoinedParts extends RandomAccess {
  readonly partStarts?: readonly number[];
}

/** The end record that ends the last part knows that part's number. */
export function* countParts(last: RandomAccess): Reading<number> {
  const tail = yield* readTail(last, last.size);
  for (const pos of placesOf(tail, zip.END_RECORD, zip.END_LENGTH)) {
    const { disk, commentLength } = readEndRecord(new RecordReader(tail.bytes, pos));
    if (pos + zip.END_LENGTH + commentLength !== tail.bytes.length) continue;
    const locator = readEndLocator64(new RecordReader(tail.bytes, Math.max(0, pos - zip.LOCATOR_LENGTH)));
    return locator.signature === zip.END_LOCATOR_64 ? Math.max(1, locator.diskCount) : disk + 1;
  }
  return 1;
}

/**
 * The source for `openZip` of an archive that may be split.
 * @param last The `.zip` file, which is the last part or all of the archive.
 * @param openPart Fetches an earlier part by its extension, from `.z01` on. Undefined if it is not there.
 * @example
 * const archive = await openZip(await joinParts(blob, (extension) => files.get(`photos${extension}`)));
 */
export async function joinParts(
  last: ArchiveSource,
  openPart: (extension: string) => ArchiveSource | undefined | Promise<ArchiveSource | undefined>,
): Promise<JoinedParts> {
  const end = toRandomAccess(last);
  const count = await readLater(countParts(end));
  if (count === 1) return end;
  const parts: RandomAccess[] = [];
  for (let number = 1; number < count; number++) {
    const extension = `.z${String(number).padStart(2, '0')}`;
    const part = await openPart(extension);
    if (!part) throw new LzError('LZ_TRUNCATED', `part ${number} of ${count}, ${extension}, is missing`, 0);
    parts.push(toRandomAccess(part));
  }
  parts.push(end);
  let size = 0;
  const partStarts = parts.map((part) => (size += part.size) - part.size);
  async function read(offset: number, length: number): Promise<Uint8Array> {
    const pieces = [];
    for (const [index, part] of parts.entries()) {
      const from = Math.max(0, offset - partStarts[index]);
      const to = Math.min(part.size, offset + length - partStarts[index]);
      if (from < to) pieces.push(toBytes(await part.read(from, to - from)));
    }
    return pieces.length === 1 ? pieces[0] : concatBytes(pieces);
  }
  return { size, read, partStarts };
}
