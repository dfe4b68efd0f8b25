/**
 * ZIP archives.
 *
 * @example
 * const [{ name, data }] = unzip(zip({ 'a.txt': 'some text' }));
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
import { readContents } from './contents.js';
import { readDirectory, type ZipEntry } from './directory.js';
import type { CodecOptions } from './format.js';

export type { ZipEntry };
export { zip, zipChunks, zipStream, type ZipInput, type ZipOptions } from './writer.js';

/** The options of `unzip` and `openZip`. */
export interface ZipReadOptions extends ReadOptions, CodecOptions {}

/** An open ZIP archive: its entries, and ways to read each. */
export interface ZipReader extends ArchiveReader<ZipEntry> {
  /** The archive's own. Empty if it has none. */
  readonly comment: string;
}

/**
 * Reads all entries of an archive in memory, or those that `filter` picks.
 * @example
 * const [{ name, data }] = unzip(archive, { filter: (entry) => entry.name.endsWith('.txt') });
 */
export function unzip(
  archive: ByteSource,
  options: ZipReadOptions & { filter?: (entry: ZipEntry) => boolean } = {},
): (ZipEntry & { data: Bytes })[] {
  const settings = readSettings(options);
  const source = toRandomAccess(toBytes(archive));
  const entries = readNow(readDirectory(source, settings)).entries.filter((entry) => options.filter?.(entry) ?? true);
  return readAllNow(entries, (entry) => readContents(source, entry, options, Infinity), settings);
}

/**
 * Reads an archive's directory. An entry is read only when it is asked for.
 * @example
 * const archive = await openZip(blob);
 * const data = await archive.read(archive.entries[0]);
 */
export async function openZip(archive: ArchiveSource, options: ZipReadOptions = {}): Promise<ZipReader> {
  const settings = readSettings(options);
  const source = toRandomAccess(archive);
  const { entries, comment } = await readLater(readDirectory(source, settings));
  return { ...readerOf(entries, (entry) => readContents(source, entry, options, 1 << 20), settings), comment };
}
