/** An archive of any format, as the commands see it. */
import type { ArchiveEntry, ArchiveReader, ArchiveSource, ReadOptions } from '@lz/core/archive';
import { isLzError } from '@lz/core/internal';
import type { HoleOptions, Region, TarEntry } from '@lz/tar';
import type { ZipCipher } from '@lz/zip';
import type { Decoding, EndFlags } from '../decoding.js';
import { noteEntry } from '../io/garbage.js';
import { textOfName } from '../io/names.js';
import type { Source } from '../io/source.js';
import { withProgress } from '../progress.js';
import { attempt } from '../report.js';

/** With what only some formats have. */
export interface Entry extends Omit<ArchiveEntry, 'type' | 'size'> {
  type: TarEntry['type'];
  /** Unknown where it follows the data. */
  size: number | undefined;
  compressedSize?: number;
  crc32?: number;
  /** Those of MS-DOS. */
  attributes?: number;
  regions?: readonly Region[];
  target?: string;
  /** False while a ZIP archive's directory, which has its type and mode, is still to come. */
  isConfirmed?: boolean;
}

export interface Item {
  entry: Entry;
  chunks(this: void, options?: HoleOptions): AsyncIterable<Uint8Array>;
}

export interface Archive {
  /** Where a directory has been read. */
  readonly entries?: readonly Entry[];
  /** In the order to read them. In another, each of a cabinet's could cost all the data before it. */
  readonly items: Iterable<Item> | AsyncIterable<Item>;
  /** Why the entries are not all that there are. */
  readonly incomplete?: string;
  /** An entry that comes again is a newer version. */
  readonly laterReplaces?: boolean;
  /** What comes from now on may be no entry, but a part of one whose header is lost. */
  isPastDamage?: boolean;
}

export interface Opening extends EndFlags {
  /** The words of `--set`. */
  set: string[];
  /** The codec around a tar, which has taken those words. */
  around?: Decoding;
  encoding: ReadOptions['encoding'];
  cipher: ZipCipher;
  quiet?: boolean;
  /** Where a ZIP archive is read by its entries' own headers: in a pipe, or anywhere and past damage. */
  forward?: 'pipes' | 'salvage';
  /** Also bounds what a salvage decodes on trial. */
  maxOutput?: number;
  /** Gets the identities of the further files of a set. */
  members?: Set<string>;
}

/** Opens a further file of a set, for as long as the archive is in use. Undefined if it is not there. */
export type OpenBeside = (name: string) => Promise<ArchiveSource | undefined>;

/** The name as the archive has it. The extractor judges that, and listings show it. */
export const originalName = ({ name, unsafeName }: Entry): string => unsafeName ?? name;

/** A name from Unix that is not UTF-8 is in no code page that we know, so its bytes are kept where files can have them. */
export function entryName(entry: Entry): string {
  const { rawName, nameIsGuessed, madeOnDos } = entry;
  const takesBytes = process.platform !== 'win32' && process.platform !== 'darwin';
  return nameIsGuessed && !madeOnDos && takesBytes ? textOfName(rawName) : originalName(entry);
}

export const itemsOf = <Own extends Entry>(reader: ArchiveReader<Own>, entries: readonly Own[]): Item[] =>
  entries.map((entry) => ({ entry, chunks: () => reader.chunks(entry) }));

export async function* forwardItems(entries: AsyncIterable<Entry & Pick<Item, 'chunks'>>): AsyncGenerator<Item> {
  for await (const entry of entries) yield { entry, chunks: entry.chunks };
}

export interface VisitFlags {
  maxOutput?: number;
  quiet?: boolean;
}

/** Counts the output of one archive against `--max-output`, holes included. */
function meter(maxOutput = Infinity, update: (done: number) => void): (item: Item) => Item {
  let done = 0;
  const check = (length: number): void => {
    if (length > maxOutput) throw new Error(`the output would be longer than ${maxOutput} bytes (--max-output)`);
  };
  async function* counted(item: Item, options: HoleOptions | undefined): AsyncGenerator<Uint8Array> {
    const end = done + (item.entry.size ?? 0);
    check(end);
    for await (const piece of item.chunks(options)) {
      check(done + piece.length);
      update((done += piece.length));
      yield piece;
    }
    done = Math.max(done, end);
  }
  return (item) => ({ entry: item.entry, chunks: (options) => counted(item, options) });
}

/**
 * Does `work` for the entries that `picks` picks, with a progress bar. One that fails gets a line, and stops no other.
 * @returns How many there were, and how many of them failed.
 */
export function visit(
  source: Source,
  archive: Archive,
  flags: VisitFlags,
  picks: (entry: Entry) => boolean,
  work: (item: Item, title: string) => unknown,
): Promise<{ count: number; failed: number }> {
  const total = archive.entries?.filter(picks).reduce((sum, { size = 0 }) => sum + size, 0);
  return withProgress(source.name, total ?? source.size, flags.quiet, async (update) => {
    if (total === undefined) source.onProgress = update;
    const metered = meter(flags.maxOutput, total === undefined ? () => {} : update);
    const tally = { count: 0, failed: 0 };
    let last: unknown;
    try {
      for await (const item of archive.items) {
        noteEntry();
        if (!picks(item.entry)) continue;
        const title = `${source.name}: ${entryName(item.entry)}`;
        tally.count++;
        last = await attempt(title, () => work(metered(item), title), true);
        if (last) tally.failed++;
      }
    } catch (error) {
      // What ends a stream inside an entry has been said of that entry.
      const isCut = (fault: unknown): boolean => isLzError(fault) && fault.code === 'LZ_TRUNCATED';
      if (error !== last && !(isCut(error) && isCut(last))) throw error;
    }
    return tally;
  });
}
