/** `--salvage`: the entries of a damaged ZIP archive, by its directory where that leads to them, and else by their own headers. */
import type { ArchiveSource, RandomAccess } from '@lz/core/archive';
import { isLzError } from '@lz/core/internal';
import type { ZipEntry, ZipReader } from '@lz/zip';
import { lengthOf } from '../io/sink.js';
import type { Source } from '../io/source.js';
import { UsageError, reportFailure } from '../report.js';
import { itemsOf, type Archive, type Item, type OpenBeside, type Opening } from './archive.js';
import { openDirectory, openZipStream } from './zip.js';

/** As long as any part, so that no entry that starts in it seems to be in the next. */
const LOST_PART: RandomAccess = { size: 2 ** 32, read: (_, length) => new Uint8Array(length) };

/** A damaged end record can claim billions. */
const MAX_LOST_PARTS = 100;

async function isWhole(zip: ZipReader, entry: ZipEntry): Promise<boolean> {
  try {
    await lengthOf(zip.chunks(entry));
    return true;
  } catch (error) {
    if (isLzError(error)) return false;
    throw error;
  }
}

/** Tells whether an offset is within one of these entries. The offsets must come in order. */
function coverOf(entries: ZipEntry[]): (offset: number) => boolean {
  const inOrder = [...entries].sort((a, b) => a.offset - b.offset);
  let passed = 0;
  return (offset) => {
    while (inOrder[passed]?.offset <= offset) passed++;
    const last = inOrder[passed - 1] as ZipEntry | undefined;
    // The directory does not tell the length of its header, which is at least that of its name.
    return last !== undefined && offset <= last.offset + last.rawName.length + last.compressedSize;
  };
}

async function* itemsOfBoth(source: Source, zip: ZipReader, opening: Opening): AsyncGenerator<Item> {
  const whole: ZipEntry[] = [];
  const failed: ZipEntry[] = [];
  let room = opening.maxOutput ?? Infinity;
  for (const entry of zip.entries) {
    // What is too long will be refused anyway, and to try it could take any time.
    const isTried = entry.size <= room;
    if (isTried) room -= entry.size;
    (!isTried || (await isWhole(zip, entry)) ? whole : failed).push(entry);
  }
  yield* itemsOf(zip, whole);

  const isCovered = coverOf(whole);
  const names = new Set(whole.map(({ name }) => name));
  const untried = new Set(failed.map(({ offset }) => offset));
  try {
    for await (const item of (await openZipStream(source, opening)).items) {
      const { offset, name } = item.entry as ZipEntry;
      // What the directory does not list may belong to an archive inside a damaged entry, so it replaces nothing.
      if (!isCovered(offset) && (untried.delete(offset) || !names.has(name))) yield item;
    }
  } catch (error) {
    if (!isLzError(error)) throw error;
    reportFailure(source.name, error);
  }
  // So that each gets its line.
  yield* itemsOf(
    zip,
    failed.filter(({ offset }) => untried.has(offset)),
  );
}

export async function salvageZip(
  source: Source,
  data: ArchiveSource,
  opening: Opening,
  openBeside: OpenBeside,
): Promise<Archive> {
  const report = (error: unknown): undefined => void reportFailure(source.name, error);
  let lostCount = 0;
  function standIn(error: Error): RandomAccess {
    if (++lostCount > MAX_LOST_PARTS) throw error;
    report(error);
    return LOST_PART;
  }
  const zip = await openDirectory(source, data, opening, openBeside, standIn).catch(
    // The forward reader will find the same damage.
    (error: unknown) => {
      if (error instanceof UsageError) throw error;
      return isLzError(error) ? undefined : report(error);
    },
  );
  if (!zip) return openZipStream(source, opening);
  return { items: zip.isSplit ? itemsOf(zip, zip.entries) : itemsOfBoth(source, zip, opening) };
}
