/** What gives the entries of an archive whose directory has been read. */
import { Lifetime, joinPaced } from '@lz/async/internal';
import type { ArchiveReader, EntryContents, EntryReadOptions } from '@lz/core/archive';
import { kindOf, signalOf, type Abortable, type Bytes } from '@lz/core/internal';
import { entryLimitOf, type ReadSettings } from './read-options.js';
import { joinPieces, readNow, readPieces, toReadable, type Reading } from './reading.js';

type EntryOptions = EntryReadOptions & Abortable;

export function readerOf<Entry extends { name: string; size: number }>(
  entries: Entry[],
  contents: (entry: Entry) => Reading,
  settings: ReadSettings,
): ArchiveReader<Entry> {
  function lifetimeOf(entry: Entry, options: Abortable | undefined): Lifetime {
    if (typeof (entry as Entry | undefined)?.size !== 'number')
      throw new TypeError(`entry must be one of the archive's entries, not ${kindOf(entry)}`);
    return new Lifetime(settings.signal, signalOf(options));
  }
  function* withinLimits(entry: Entry, checkOwnLimit: ReadSettings['checkSize']): Reading {
    checkOwnLimit(entry.size, entry.name);
    settings.checkStreamedSize(entry.size, entry.name);
    yield* contents(entry);
  }
  function chunks(entry: Entry, options?: EntryOptions): AsyncGenerator<Bytes> {
    const lifetime = lifetimeOf(entry, options);
    return lifetime.span(readPieces(lifetime, withinLimits(entry, entryLimitOf(options))));
  }
  return {
    entries,
    chunks,
    stream: (entry: Entry, options?: EntryOptions) => toReadable(chunks(entry, options)),
    async read(entry: Entry, options?: EntryOptions): Promise<Bytes> {
      const lifetime = lifetimeOf(entry, options);
      entryLimitOf(options)(entry.size, entry.name);
      settings.checkSize(entry.size, entry.name);
      const pieces = [];
      for await (const piece of readPieces(lifetime, contents(entry))) pieces.push(piece);
      return pieces.length === 1 ? pieces[0] : joinPaced(pieces, lifetime);
    },
  };
}

/** The one-call form: the entries with their data. */
export function readAllNow<Entry extends { name: string; size: number }>(
  entries: Entry[],
  contents: (entry: Entry) => Reading,
  settings: ReadSettings,
): (Entry & { data: Bytes })[] {
  let total = 0;
  for (const { name, size } of entries) settings.checkSize((total += size), name);
  return entries.map((entry) => {
    const pieces: Bytes[] = [];
    readNow(contents(entry), pieces);
    return Object.assign(entry, { data: joinPieces(pieces) });
  });
}

/** Gives an entry of an open archive the methods that a forward reader's entries have. */
export function withContents<Entry extends object>(entry: Entry, reader: ArchiveReader<Entry>): Entry & EntryContents {
  const whole = entry as Entry & EntryContents;
  whole.chunks = (options) => reader.chunks(entry, options);
  whole.stream = (options) => reader.stream(entry, options);
  whole.read = (options) => reader.read(entry, options);
  return whole;
}
