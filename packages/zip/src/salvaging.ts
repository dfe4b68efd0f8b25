/** Finds the entries of a damaged archive: by its directory where that leads to them, and otherwise by their own headers. */
import { chunksOfSource, lengthOf, withContents } from '@lz/container/internal';
import type { ArchiveSource, EntryContents, RandomAccess } from '@lz/core/archive';
import { isLzError, type LzError } from '@lz/core/internal';
import {
  joinParts,
  openZip,
  readZip,
  type ReadZipOptions,
  type StreamedZipEntry,
  type ZipEntry,
  type ZipReadOptions,
  type ZipReader,
} from './index.js';

/** An entry that the directory lists, or one that was found by its own header. */
export type SalvagedEntry = (ZipEntry & EntryContents) | StreamedZipEntry;

export type OpenEarlierPart = (extension: string) => ArchiveSource | undefined | Promise<ArchiveSource | undefined>;

type Options = ReadZipOptions & { onDamage(error: LzError): void };

/** As long as any part, so that no entry that starts in it seems to be in the next. */
const LOST_PART: RandomAccess = { size: 2 ** 32, read: (_, length) => new Uint8Array(length) };

/** A damaged end record can claim billions. */
const MAX_LOST_PARTS = 100;

function unlessDamaged(error: unknown): undefined {
  if (!isLzError(error)) throw error;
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

async function* entriesOfBoth(source: RandomAccess, zip: ZipReader, options: Options): AsyncGenerator<SalvagedEntry> {
  const whole: ZipEntry[] = [];
  const failed: ZipEntry[] = [];
  let room = options.maxOutputLength ?? Infinity;
  for (const entry of zip.entries) {
    // What is too long will be refused anyway, and to try it could take any time.
    const isTried = entry.size <= room;
    if (isTried) room -= entry.size;
    const isWhole = !isTried || (await lengthOf(zip.chunks(entry)).catch(unlessDamaged)) !== undefined;
    (isWhole ? whole : failed).push(entry);
  }
  for (const entry of whole) yield withContents(entry, zip);

  const isCovered = coverOf(whole);
  const names = new Set(whole.map(({ name }) => name));
  const untried = new Set(failed.map(({ offset }) => offset));
  try {
    for await (const entry of readZip(chunksOfSource(source), options)) {
      const { offset, name } = entry;
      // What the directory does not list may belong to an archive inside a damaged entry, so it replaces nothing.
      if (!isCovered(offset) && (untried.delete(offset) || !names.has(name))) yield entry;
    }
  } catch (error) {
    unlessDamaged(error);
    options.onDamage(error as LzError);
  }
  // Reading these fails, which tells the caller what is lost.
  for (const entry of failed) if (untried.has(entry.offset)) yield withContents(entry, zip);
}

/** @param openPart Reports a part that is missing. */
export async function* salvageParts(
  last: RandomAccess,
  openPart: OpenEarlierPart,
  options: Options,
): AsyncGenerator<SalvagedEntry> {
  let lostCount = 0;
  let isSplit = false;
  async function openDirectory(): Promise<ZipReader> {
    const source = await joinParts(last, async (extension) => {
      isSplit = true;
      return (await openPart(extension)) ?? (++lostCount < MAX_LOST_PARTS ? LOST_PART : undefined);
    });
    return openZip(source, { ...(options as ZipReadOptions), allowPartial: true, trustDirectory: true });
  }
  // The forward reader will find the same damage, and report it.
  const zip = await openDirectory().catch(unlessDamaged);
  if (!zip) yield* readZip(chunksOfSource(last), options);
  else if (!isSplit) yield* entriesOfBoth(last, zip, options);
  else for (const entry of zip.entries) yield withContents(entry, zip);
}
