/**
 * ZIP archives.
 *
 * @example
 * const [{ name, data }] = unzip(zip({ 'a.txt': 'some text' }));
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
  type ReadSettings,
  type Reading,
} from '@lz/container/internal';
import type { ArchiveReader, ArchiveSource, FilterOption, ReadOptions } from '@lz/core/archive';
import {
  isByteSource,
  refuseStrayOptions,
  resolveOptions,
  toBytes,
  type Abortable,
  type ByteSource,
  type Bytes,
} from '@lz/core/internal';
import type { ZipDecoder } from './codecs.js';
import { readContents } from './contents.js';
import { readDirectory } from './directory.js';
import type { ZipEntry } from './entry.js';
import { readRaw, type RawEntry } from './raw.js';
import { unpackSettingsOf, type UnpackSettings, type UnpackOptions } from './unpacker.js';

export type { RawEntry, ZipDecoder, ZipEntry };
export type { ZipCipher } from './cipher.js';
export { zipLength } from './length.js';
export { joinParts } from './parts.js';
export { readZip, type ReadZipOptions, type StreamedZipEntry } from './read-forward.js';
export type { ZipInput, ZipOptions } from './writer.js';
export { zip, zipChunks, zipStream } from './write.js';

/** The options of `unzip` and `openZip`. */
export interface ZipReadOptions extends ReadOptions, UnpackOptions, FilterOption<ZipEntry> {
  /** Of archives that have been joined, reads only the last whole one. By default they are an error. */
  allowPartial?: boolean;
  /** Goes by the directory where an entry's own header disagrees with it. By default that is an error. */
  trustDirectory?: boolean;
}

const OPTIONS = {
  allowPartial: { type: 'boolean', default: false },
  trustDirectory: { type: 'boolean', default: false },
} as const;

interface CheckedOptions {
  settings: ReadSettings;
  allowPartial: boolean;
  unpacking: UnpackSettings & { trustDirectory: boolean };
  filter: (entry: ZipEntry) => boolean;
}

function checkOptions(options: ZipReadOptions): CheckedOptions {
  const settings = readSettings(options, true);
  const { allowPartial, trustDirectory } = resolveOptions(OPTIONS, options);
  return {
    settings,
    allowPartial,
    unpacking: { ...unpackSettingsOf(options), trustDirectory },
    filter: filterOf(options),
  };
}

/** An open ZIP archive: its entries, and ways to read each. */
export interface ZipReader extends ArchiveReader<ZipEntry> {
  /** The archive's own. Empty if it has none. */
  readonly comment: string;
  /** With `allowPartial`: the source holds another archive before this one, as `cat` of two makes. Its entries are not listed. */
  readonly followsAnother?: boolean;
  /** With `allowPartial`: the start of a truncated archive follows this one. */
  readonly precedesAnother?: boolean;
  /** An entry as it is, for a writer to copy without decoding or decrypting it. */
  raw(entry: ZipEntry): Promise<RawEntry>;
}

/**
 * Reads all entries of an archive in memory, or those that `filter` picks.
 * @example
 * const [{ name, data }] = unzip(archive, { filter: (entry) => entry.name.endsWith('.txt') });
 */
export function unzip(archive: ByteSource, options: ZipReadOptions = {}): (ZipEntry & { data: Bytes })[] {
  const { settings, allowPartial, unpacking, filter } = checkOptions(options);
  const source = toRandomAccess(toBytes(archive, 'archive'));
  const { records } = readNow(readDirectory(source, settings, allowPartial));
  const entries = readNow(records.entries()).filter(filter);
  return readAllNow(entries, (entry) => readContents(source, entry, unpacking, false), settings);
}

/**
 * Reads an archive's directory. An entry is read only when it is asked for. A `signal` also holds for those reads.
 * @example
 * const archive = await openZip(blob);
 * const data = await archive.read(archive.entries[0]);
 */
export async function openZip(archive: ArchiveSource, options: ZipReadOptions & Abortable = {}): Promise<ZipReader> {
  const { settings, allowPartial, unpacking, filter } = checkOptions(options);
  const source = toRandomAccess(archive);
  const run = <Result>(reading: Reading<Result>): Promise<Result> =>
    readResultIn(new Lifetime(settings.signal), reading);
  const { records, ...facts } = await run(readDirectory(source, settings, allowPartial));
  const entries = await run(records.entries());
  const bytes = isByteSource(archive) ? toBytes(archive) : undefined;
  return {
    ...readerOf(entries.filter(filter), (entry) => readContents(source, entry, unpacking, true), settings),
    ...facts,
    async raw(entry: ZipEntry, misplaced?: unknown): Promise<RawEntry> {
      // A cipher here would leave the copy plain.
      refuseStrayOptions(misplaced);
      return run(readRaw(source, bytes, records.bytes, entry, unpacking.trustDirectory));
    },
  };
}
