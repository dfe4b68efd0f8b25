/**
 * Microsoft cabinets.
 *
 * @example
 * const [{ name, data }] = uncab(cab({ 'a.txt': 'some text' }, { method: 'lzx' }));
 */
import { toBytes, type ByteSource, type Bytes } from '@lz/core/internal';
import {
  readAllNow,
  readLater,
  readNow,
  readSettings,
  readerOf,
  toRandomAccess,
  type ArchiveReader,
  type ArchiveSource,
  type ReadOptions,
} from '@lz/core/internal/archive';
import { contentsOf } from './contents.js';
import { Directory, byPlaceOfData, type CabEntry } from './directory.js';

export { byPlaceOfData, type CabEntry };
export { cab, cabChunks, cabStream, type CabInput, type CabOptions } from './writer.js';

/** The options of `openCab`. */
export interface CabReadOptions extends ReadOptions {
  /** Fetches the next cabinet of a set by the name that the last one gives, which is untrusted. Undefined if it is not there. */
  openNext?: (name: string) => Promise<ArchiveSource | undefined>;
}

/**
 * Reads all entries of a cabinet in memory, or of a set's cabinets in order; or those that `filter` picks.
 * @example
 * const [{ name, data }] = uncab(cabinet);
 */
export function uncab(
  cabinets: ByteSource | ByteSource[],
  options: ReadOptions & { filter?: (entry: CabEntry) => boolean } = {},
): (CabEntry & { data: Bytes })[] {
  const settings = readSettings(options);
  const directory = new Directory(settings);
  for (const cabinet of [cabinets].flat()) readNow(directory.add(toRandomAccess(toBytes(cabinet))));
  const entries = directory.entries.filter((entry) => options.filter?.(entry) ?? true);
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
): Promise<ArchiveReader<CabEntry>> {
  const settings = readSettings(options);
  const directory = new Directory(settings);
  for (const cabinet of [cabinets].flat()) await readLater(directory.add(toRandomAccess(cabinet)));
  while (directory.next !== undefined) {
    const next = await options.openNext?.(directory.next);
    if (!next) break;
    await readLater(directory.add(toRandomAccess(next)));
  }
  return readerOf(directory.entries, contentsOf(directory.folders), settings);
}
