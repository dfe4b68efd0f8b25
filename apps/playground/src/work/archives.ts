/** Lists archives and takes entries out. A directory stays in the worker, and the page gets a few entries at a time. */
import { Catalog, openReader } from '@lz/archive/internal';
import { MAX_UNPACKED_LENGTH, checkUnpackedLength, collect } from './blobs.js';
import { reportProgress, type NamedBlob } from './messages.js';
import { openingOfFile } from './opening.js';

/** All that a new worker needs to open the archive again, after a cancel. */
export interface ArchiveHandle {
  id: number;
  /** The format's title. */
  format: string;
  file: NamedBlob;
}

export interface ListedEntry {
  /** The number of the entry that has its data. That is an earlier one for a hard link. */
  index: number;
  name: string;
  type: string;
  size: number;
  encrypted?: boolean;
}

export interface Listing {
  entries: ListedEntry[];
  /** Of the entries that match. */
  count: number;
}

export interface ArchiveSummary {
  handle: ArchiveHandle;
  hasPassword: boolean;
  warnings: string[];
}

/** A name can be a megabyte long. Its end tells most. */
const MAX_NAME_LENGTH = 300;

interface OpenArchive {
  id: number;
  password: string;
  catalog: Catalog;
  entries: ListedEntry[];
  warnings: string[];
}

let latest: OpenArchive | undefined;

async function open({ id, file }: ArchiveHandle, password: string): Promise<OpenArchive> {
  const entries: ListedEntry[] = [];
  const warnings = new Set<string>();
  const onWarning = (message: string): void => void warnings.add(`Beware: ${message}.`);
  const reader = await openReader(
    openingOfFile(file, { password: password || undefined, requireEnd: false, onWarning }),
  );
  if (reader.incomplete) onWarning(reader.incomplete.reason);
  const catalog = await Catalog.of(reader, ({ name, type, size = 0, encrypted }, index) =>
    entries.push(index < entries.length ? { ...entries[index], name } : { index, name, type, size, encrypted }),
  );
  return { id, password, catalog, entries, warnings: [...warnings] };
}

/** An archive keeps its password, so it is opened again for another. */
async function opened(handle: ArchiveHandle, password?: string): Promise<OpenArchive> {
  if (latest?.id !== handle.id || (password ?? latest.password) !== latest.password)
    latest = await open(handle, password ?? '');
  return latest;
}

export async function summarize(format: string, file: NamedBlob): Promise<ArchiveSummary> {
  const handle = { id: Math.random(), format, file };
  const { entries, warnings } = await opened(handle);
  return { handle, warnings, hasPassword: entries.some(({ encrypted }) => encrypted) };
}

/** From `start` to `end` of those whose names have `filter` in them, in any case. Folders show in their files' names. */
export async function list(handle: ArchiveHandle, filter: string, start: number, end: number): Promise<Listing> {
  const wanted = filter.toLowerCase();
  const listing: Listing = { entries: [], count: 0 };
  for (const { index, name, type, size, encrypted } of (await opened(handle)).entries) {
    if (type === 'folder' || !name.toLowerCase().includes(wanted)) continue;
    const shortName = name.length > MAX_NAME_LENGTH ? `…${name.slice(-MAX_NAME_LENGTH)}` : name;
    if (start <= listing.count && listing.count < end)
      listing.entries.push({ index, name: shortName, type, size, encrypted });
    listing.count++;
  }
  return listing;
}

/** It is given only once it has passed the archive's checks. */
export async function extract(handle: ArchiveHandle, index: number, password: string): Promise<Blob> {
  const { catalog, entries } = await opened(handle, password);
  const { size } = entries[index];
  checkUnpackedLength(size);
  let reported = 0;
  return collect((await catalog.entryAt(index)).chunks(), (length) => {
    checkUnpackedLength(length);
    if (length - reported > size / 100) reportProgress((reported = length) / size);
  });
}

/** Tries it on the shortest encrypted entry. An empty one may let a wrong password pass, so it is the last choice. */
export async function checkPassword(handle: ArchiveHandle, password: string): Promise<void> {
  const { entries } = await opened(handle);
  const cost = ({ size, encrypted }: ListedEntry): number => (encrypted ? size || MAX_UNPACKED_LENGTH : Infinity);
  const shortest = entries.reduce((best, entry, index) => (cost(entry) < cost(entries[best]) ? index : best), 0);
  await extract(handle, shortest, password);
}
