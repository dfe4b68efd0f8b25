/** What gives the entries of an archive whose directory has been read. */
import { joinPaced } from '../async/join.js';
import { Lifetime } from '../async/lifetime.js';
import { signalOf, type Abortable } from '../async/signal.js';
import type { Bytes } from '../bytes.js';
import { kindOf } from '../kind-of.js';
import { entryLimitOf, type EntryReadOptions, type ReadSettings } from './read-options.js';
import { joinPieces, readNow, readPiecesIn, toReadable, type Reading } from './reading.js';

type EntryOptions = EntryReadOptions & Abortable;

/** An open archive. Each method's overload without options lets it be a callback, as in `entries.map(archive.read)`. */
export interface ArchiveReader<Entry> {
  readonly entries: readonly Entry[];
  /** An entry's data in pieces. A fault, a wrong checksum included, is thrown after the pieces before it. */
  chunks(entry: Entry, options?: EntryOptions): AsyncGenerator<Bytes>;
  chunks(entry: Entry): AsyncGenerator<Bytes>;
  /** The pieces of `chunks`, as a web stream. */
  stream(entry: Entry, options?: EntryOptions): ReadableStream<Bytes>;
  stream(entry: Entry): ReadableStream<Bytes>;
  /** An entry's whole data, within `maxOutputLength`. */
  read(entry: Entry, options?: EntryOptions): Promise<Bytes>;
  read(entry: Entry): Promise<Bytes>;
}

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
    return lifetime.span(readPiecesIn(lifetime, withinLimits(entry, entryLimitOf(options))));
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
      for await (const piece of readPiecesIn(lifetime, contents(entry))) pieces.push(piece);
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
