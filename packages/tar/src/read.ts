/** The calls that read an archive. */
import { filterOf, readForward, readSettings, type Forward } from '@lz/container/internal';
import type { ArchiveChunks, EntryContents, FilterOption, ForwardOptions, ReadOptions } from '@lz/core/archive';
import { Input, toBytes, type ByteSource, type Bytes } from '@lz/core/internal';
import { cutInsideEntry, type TarEndOptions } from './blocks.js';
import type { TarEntry } from './entry.js';
import { TarReader, type Extent } from './reader.js';

/** The options of `untar`. */
export interface UntarOptions extends Omit<ReadOptions, 'localTime'>, TarEndOptions, FilterOption<TarEntry> {}

/** The options of `readTar`. */
export interface ReadTarOptions extends Omit<ForwardOptions, 'localTime'>, TarEndOptions, FilterOption<TarEntry> {}

/** The options of an entry's `chunks` and `stream`. */
export interface HoleOptions {
  /** Of a sparse file, gives only the bytes of its `regions`, one after another. */
  skipHoles?: boolean;
}

/** An entry of `readTar`. */
export interface StreamedTarEntry extends TarEntry, EntryContents<HoleOptions> {}

const HOLE_PIECE_LENGTH = 1 << 20;

function readData(reader: TarReader, entry: TarEntry): Bytes {
  const data = new Uint8Array(entry.size);
  let pos = 0;
  // An input that is all there makes no pause.
  for (const part of reader.parts(entry) as Iterable<Uint8Array | number>) {
    if (typeof part !== 'number') data.set(part, pos);
    pos += typeof part === 'number' ? part : part.length;
  }
  return data;
}

/**
 * Reads all entries of an archive in memory, or those that `filter` picks.
 * @example
 * const [{ name, type, data }] = untar(archive, { filter: (entry) => entry.name.endsWith('.txt') });
 */
export function untar(archive: ByteSource, options?: UntarOptions): (TarEntry & { data: Bytes })[] {
  const settings = readSettings(options);
  const filter = filterOf(options);
  const input = new Input(toBytes(archive, 'archive'));
  const reader = new TarReader(input, settings, options);
  const entries = [];
  let total = 0;
  for (let entry; (entry = reader.nextPlainFile() ?? (reader.next().next().value as TarEntry | undefined));) {
    if (!reader.hasAllData) throw cutInsideEntry(input, entry.name);
    if (!filter(entry)) continue;
    settings.checkSize((total += entry.size), entry.name);
    const whole = entry as TarEntry & { data: Bytes };
    whole.data = reader.takeWhole(entry) ?? readData(reader, entry);
    entries.push(whole);
  }
  return entries;
}

function* piecesOf(reader: TarReader, entry: Extent, skipHoles: boolean | undefined): Forward {
  for (const part of reader.parts(entry)) {
    if (typeof part !== 'number') yield typeof part === 'string' ? part : part.slice();
    else if (!skipHoles)
      for (let left = part; left > 0; left -= HOLE_PIECE_LENGTH)
        yield new Uint8Array(Math.min(left, HOLE_PIECE_LENGTH));
  }
}

/**
 * Reads an archive as it comes. Data that has not been read when the next entry is asked for is passed over.
 * @example
 * for await (const entry of readTar(response.body)) if (entry.type === 'file') await save(entry.name, entry.chunks());
 */
export function readTar(chunks: ArchiveChunks, options?: ReadTarOptions): AsyncGenerator<StreamedTarEntry> {
  const settings = readSettings(options);
  return readForward<TarEntry, HoleOptions>(chunks, settings, filterOf(options), (input) => {
    const reader = new TarReader(input, settings, options);
    let current: Extent | undefined;
    function noted(entry: TarEntry | undefined): TarEntry | undefined {
      // The caller may change its own.
      if (entry) current = { name: entry.name, size: entry.size, regions: entry.regions };
      return entry;
    }
    return {
      *next(): Forward<TarEntry | undefined> {
        return noted(yield* reader.next());
      },
      contents: (holes) => piecesOf(reader, current!, holes?.skipHoles),
      nextInView: () => noted(reader.nextPlainFile()),
      contentsInView: () => reader.takeWhole(current!),
    };
  });
}
