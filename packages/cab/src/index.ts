/**
 * Microsoft cabinets.
 *
 * @example
 * const [{ name, data }] = uncab(cab({ 'a.txt': 'some text' }, { method: 'lzx' }));
 */
import { Lifetime } from '@lz/async/internal';
import {
  filterOf,
  readAllNow,
  readNow,
  readResultIn,
  readSettings,
  readerOf,
  toRandomAccess,
} from '@lz/container/internal';
import type { ArchiveReader, ArchiveSource, FilterOption, ReadOptions } from '@lz/core/archive';
import { LzError, resolveOptions, toBytes, type Abortable, type ByteSource, type Bytes } from '@lz/core/internal';
import { contentsOf } from './contents.js';
import { Directory, byPlaceOfData, type CabEntry } from './directory.js';

export { byPlaceOfData, type CabEntry };
export { cab, cabChunks, cabStream, type CabInput, type CabOptions } from './writer.js';

/** The options of `uncab`. */
export interface UncabOptions extends ReadOptions, FilterOption<CabEntry> {
  /** Reads a set that lacks a cabinet, which is otherwise `LZ_TRUNCATED`. The missing cabinets' files are not listed. */
  allowPartial?: boolean;
}

/** The options of `openCab`. */
export interface CabReadOptions extends UncabOptions, Abortable {
  /** Fetches the next cabinet of a set by the name that the last one gives, which is untrusted. Undefined if it is not there. */
  openNext?: (name: string) => Promise<ArchiveSource | undefined>;
}

/** An open cabinet, or set of them. */
export interface CabReader extends ArchiveReader<CabEntry> {
  /** With `allowPartial`: the untrusted name of the next cabinet of the set, if that is not among those read. */
  readonly missingNext?: string;
  /** The same for the cabinet before the first. */
  readonly missingPrevious?: string;
}

const OPTIONS = { allowPartial: { type: 'boolean', default: false } } as const;

/** The entries to give, once all cabinets have been added. */
function entriesOf({ entries, next, previous }: Directory, options: UncabOptions): CabEntry[] {
  const missing = next ?? previous;
  if (!resolveOptions(OPTIONS, options).allowPartial && missing !== undefined)
    throw new LzError('LZ_TRUNCATED', `the set lacks the cabinet ${missing}`, 0, { option: 'allowPartial' });
  return entries.filter(filterOf(options));
}

/**
 * Reads all entries of a cabinet in memory, or of a set's cabinets in order; or those that `filter` picks.
 * @example
 * const [{ name, data }] = uncab(cabinet);
 */
export function uncab(cabinets: ByteSource | ByteSource[], options: UncabOptions = {}): (CabEntry & { data: Bytes })[] {
  const settings = readSettings(options);
  const directory = new Directory(settings);
  for (const cabinet of [cabinets].flat()) readNow(directory.add(toRandomAccess(toBytes(cabinet, 'cabinet'))));
  const entries = entriesOf(directory, options);
  // The data is added to the entries themselves, which keep their order.
  readAllNow([...entries].sort(byPlaceOfData), contentsOf(directory.folders), settings);
  return entries as (CabEntry & { data: Bytes })[];
}

/**
 * Reads the headers of a cabinet, or of a set's cabinets in order. An entry is read only when it is asked for.
 * @example
 * const cabinet = await openCab(blob);
 * const data = await cabinet.read(cabinet.entries[0]);
 */
export async function openCab(
  cabinets: ArchiveSource | ArchiveSource[],
  options: CabReadOptions = {},
): Promise<CabReader> {
  const settings = readSettings(options);
  const directory = new Directory(settings);
  const lifetime = new Lifetime(settings.signal);
  for (const cabinet of [cabinets].flat()) await readResultIn(lifetime, directory.add(toRandomAccess(cabinet)));
  while (directory.next !== undefined) {
    const next = await lifetime.wait(options?.openNext?.(directory.next));
    if (!next) break;
    await readResultIn(lifetime, directory.add(toRandomAccess(next)));
  }
  const reader = readerOf(entriesOf(directory, options), contentsOf(directory.folders), settings);
  return { ...reader, missingNext: directory.next, missingPrevious: directory.previous };
}
