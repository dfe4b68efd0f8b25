/** Finds entries by name or number, in an archive that can be read more than once. */
import { pathKeyOf } from '@lz/container/internal';
import { LzError, type Bytes } from '@lz/core/internal';
import type { Entry } from '@lz/facts/internal';
import type { Reader } from './reader.js';

/** To go back in a tar means to read it again from its start, so the first pass keeps this much of its small files. */
const MAX_KEPT = 32 << 20;
const MAX_KEPT_FILE = 1 << 20;
/** What an array takes besides its bytes. */
const KEPT_OVERHEAD = 256;

/** Stands for the number of a name that several different entries have. */
const AMBIGUOUS = -1;

export const notFound = (name: string, reason = 'is not in the archive'): LzError =>
  new LzError('LZ_NOT_FOUND', reason, 0, { entry: name });

/** The data of anything else would pass for a file's. */
export function checkIsFile({ name, type, target }: Entry): void {
  const what = type === 'hardlink' ? `a hard link to ${target}, which has the data` : `a ${type}`;
  if (type !== 'file') throw new LzError('LZ_NOT_FOUND', `is ${what}`, 0, { entry: name });
}

/** An encrypted entry may have zero for its CRC. */
const holdSameData = (a: Entry, b: Entry): boolean =>
  a.type === b.type && a.size === b.size && (a.size === 0 || (!!a.crc32 && a.crc32 === b.crc32));

export class Catalog {
  private readonly reader: Reader;
  /** By name: the number of the entry that has its data. */
  private readonly holders = new Map<string, number>();
  private readonly kept = new Map<number, Bytes>();
  /** A pass that has stopped at an entry, so that entries which are asked for in order cost one pass in all. */
  private cursor: { entries: AsyncGenerator<Entry>; index: number; wanted: number } | undefined = undefined;

  private constructor(reader: Reader) {
    this.reader = reader;
  }

  /**
   * Makes one pass to the end, which also checks the codec's checksum and finds the last version of each name.
   * @param onEntry Gets each entry, with the number of the entry that has its data. That differs for a hard link.
   */
  static async of(reader: Reader, onEntry?: (entry: Entry, holder: number) => void): Promise<Catalog> {
    const catalog = new Catalog(reader);
    const { filter, maxOutputLength } = reader.opening.settings;
    // Data that has not been asked for must not count toward a limit.
    let room = reader.directory || onEntry || maxOutputLength !== undefined ? 0 : MAX_KEPT;
    let current = 0;
    const selects = (entry: Entry, index: number): boolean => {
      if (!filter(entry)) return false;
      const holder = catalog.add(entry, (current = index));
      onEntry?.(entry, holder);
      const cost = entry.size! + KEPT_OVERHEAD;
      const isKept = entry.type === 'file' && entry.isConfirmed !== false && cost <= Math.min(room, MAX_KEPT_FILE);
      if (isKept) room -= cost;
      return isKept;
    };
    for await (const entry of reader.entries(selects)) catalog.kept.set(current, await entry.read());
    return catalog;
  }

  async read(name: string): Promise<Bytes> {
    const index = this.holders.get(pathKeyOf(name));
    if (index === undefined) throw notFound(name);
    if (index === AMBIGUOUS)
      throw new LzError('LZ_CORRUPT', 'several different entries have this name', 0, { entry: name });
    const kept = this.kept.get(index);
    if (kept) return kept.slice();
    const entry = await this.entryAt(index);
    checkIsFile(entry);
    return entry.read();
  }

  /** With no directory, its data can be read only until the next call. */
  async entryAt(index: number): Promise<Entry> {
    const { reader } = this;
    if (reader.directory) return reader.entryAt(index);
    if (!this.cursor || this.cursor.index >= index) {
      await this.cursor?.entries.return(undefined);
      this.cursor = { entries: reader.entries((_, at) => at === this.cursor!.wanted), index: -1, wanted: index };
    }
    const { cursor } = this;
    cursor.wanted = index;
    // If this fails, the next call starts again.
    cursor.index = Infinity;
    const next = await cursor.entries.next();
    if (next.done) throw new LzError('LZ_CHANGED', 'the archive changed while it was read', 0);
    cursor.index = index;
    return next.value;
  }

  private add(entry: Entry, index: number): number {
    const { holders, reader } = this;
    const key = pathKeyOf(entry.name);
    const holder = (entry.type === 'hardlink' ? holders.get(pathKeyOf(entry.target!)) : undefined) ?? index;
    const earlier = reader.format.laterReplaces ? undefined : holders.get(key);
    const isRepeat = earlier !== undefined && earlier !== AMBIGUOUS && reader.directory;
    if (earlier === undefined) holders.set(key, holder);
    else if (!isRepeat || !holdSameData(reader.directory!.entryAt(earlier), entry)) holders.set(key, AMBIGUOUS);
    return holder;
  }
}
