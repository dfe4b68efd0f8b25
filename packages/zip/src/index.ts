/**
 * ZIP archives.
 *
 * @example
 * const [{ name, data }] = unzip(zip({ 'a.txt': 'some text' }));
 */
import { toBytes, type ByteSource, type Bytes } from '@lz/core/internal';
import {
  filterOf,
  readAllNow,
  readNow,
  readResultIn,
  readSettings,
  readerOf,
  toRandomAccess,
  type ArchiveReader,
  type ArchiveSource,
  type ReadOptions,
} from '@lz/core/internal/archive';
import { Lifetime, type Abortable } from '@lz/core/internal/async';
import { codecsOf, type CodecOptions } from './codecs.js';
import { readContents } from './contents.js';
import { readDirectory } from './directory.js';
import type { ZipEntry } from './entry.js';

export type { ZipEntry };
export type { ZipInput, ZipOptions } from './writer.js';
export { zip, zipChunks, zipStream } from './write.js';

/** The options of `unzip` and `openZip`. */
export interface ZipReadOptions extends ReadOptions, CodecOptions {}

/** An open ZIP archive: its entries, and ways to read each. */
export interface ZipReader extends ArchiveReader<ZipEntry> {
  /** The archive's own. Empty if it has none. */
  readonly comment: string;
  /** The source holds another whole archive before this one, as `cat` of two makes. Its entries are not listed. */
  readonly followsAnother?: boolean;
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
  const codecs = codecsOf(options);
  const filter = filterOf(options);
  const source = toRandomAccess(toBytes(archive, 'archive'));
  const entries = readNow(readDirectory(source, settings)).entries.filter((entry) => filter(entry));
  return readAllNow(entries, (entry) => readContents(source, entry, codecs, Infinity), settings);
}

/**
 * Reads an archive's directory. An entry is read only when it is asked for. A `signal` also holds for those reads.
 * @example
 * const archive = await openZip(blob);
 * const data = await archive.read(archive.entries[0]);
 */
export async function openZip(archive: ArchiveSource, options: ZipReadOptions & Abortable = {}): Promise<ZipReader> {
  const settings = readSettings(options);
  const codecs = codecsOf(options);
  const source = toRandomAccess(archive);
  const { entries, ...facts } = await readResultIn(new Lifetime(settings.signal), readDirectory(source, settings));
  return { ...readerOf(entries, (entry) => readContents(source, entry, codecs, 1 << 20), settings), ...facts };
}
