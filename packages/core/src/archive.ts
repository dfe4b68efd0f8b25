/** The types that the readers and writers of all archive formats share. */
import type { Abortable } from './signal.js';
import type { ByteSource, Bytes } from './bytes.js';
import type { LzError } from './error.js';

/** Anything that can give a range of itself: a file, or HTTP range requests. */
export interface RandomAccess {
  readonly size: number;
  read(offset: number, length: number): ByteSource | Promise<ByteSource>;
  /** A hint that this range is about to be read in order, so that a slow source can fetch it in few requests. */
  willRead?(offset: number, length: number): void;
}

/** Where an archive is read from. */
export type ArchiveSource = ByteSource | Blob | RandomAccess;

/** An archive's bytes, piece by piece. A chunk may be reused once the next is asked for. */
export type ArchiveChunks = ReadableStream<ByteSource> | AsyncIterable<ByteSource> | Iterable<ByteSource>;

/** What an archive of any format says of a file, folder or link. */
export interface ArchiveEntry {
  /** With `/` between folders. It never leads out of a folder: a root, a drive and `..` are dropped. */
  name: string;
  /** The name as the archive has it, where that is not `name`. */
  unsafeName?: string;
  /** The name's bytes, as the archive has them, and so untrusted. */
  rawName: Uint8Array;
  type: 'file' | 'folder' | 'link';
  /** Of its data, uncompressed. */
  size: number;
  /** The compression method's name. */
  method: string;
  mtime: Date;
  /** Unix permissions, where the archive has them. */
  mode: number | undefined;
  /** It was made on DOS or Windows, so its backslashes have become `/`, and a letter with a colon is a drive. */
  madeOnDos?: boolean;
  /** Its name is not UTF-8 and no `encoding` was given, so `name` is only a guess at what `rawName` means. */
  nameIsGuessed?: boolean;
}

/** An entry's data, all there: bytes, or text as UTF-8. */
export type WholeData = ByteSource | string;

/** An entry's data, whole or in chunks. */
export type StreamedData = WholeData | Blob | ReadableStream<WholeData> | AsyncIterable<WholeData>;

/** The data of an entry, for a writer that can wait. */
export type AsyncData = StreamedData | RandomAccess;

/** Entries; or, for short, names with their data: an object, a `Map`, or pairs. */
export type Entries<Input, Data = WholeData> = Iterable<Input | readonly [string, Data]> | Record<string, Data>;

/** As `Entries`, for a writer that can wait. A `File` is an entry with its name and time. */
export type AsyncEntries<Input> =
  | Entries<Input | File, AsyncData>
  | AsyncIterable<Input | File | readonly [string, AsyncData]>
  | ReadableStream<Input | File | readonly [string, AsyncData]>;

/** The options of every archive reader. */
export interface ReadOptions {
  /**
   * For names that the archive does not mark as Unicode: `'cp437'`, `'cp850'`, `'cp852'`, an encoding of
   * `TextDecoder` such as `'cp866'`, `'cp932'` or `'shift_jis'`, or a function that decodes.
   */
  encoding?: string | ((bytes: Uint8Array) => string);
  /** Whether times with no zone are those of the local clock, or of UTC. Default true. */
  localTime?: boolean;
  /** More is `LZ_LIMIT`. Of all entries in a one-call form, and of one in an open archive. Default 1 GiB, and none for streams. */
  maxOutputLength?: number;
}

/** The option that selects a reader's entries. */
export interface FilterOption<Entry> {
  /** Selects the entries to give. Its result counts as in `Array.filter`, and may not be a promise. */
  filter?: (entry: Entry) => unknown;
}

/** The options of reading one entry. */
export interface EntryReadOptions {
  /** More of this entry is `LZ_LIMIT`. The reader's own limit holds too. */
  maxOutputLength?: number;
}

/** The options of every forward reader. */
export interface ForwardOptions extends ReadOptions, Abortable {
  /** More is `LZ_LIMIT`: of all the data that is read. Without it there is no limit, but for 1 GiB in each `read`. */
  maxOutputLength?: number;
  /** Hears of damage between entries, which is otherwise thrown. The reader then goes on at the next header that it finds. */
  onDamage?: (error: LzError) => void;
}

/** An open archive. */
export interface ArchiveReader<Entry> {
  readonly entries: readonly Entry[];
  /** An entry's data in pieces. An error, a wrong checksum included, is thrown after the pieces before it. */
  chunks(entry: Entry, options?: EntryReadOptions & Abortable): AsyncGenerator<Bytes>;
  /** The pieces of `chunks`, as a web stream. */
  stream(entry: Entry, options?: EntryReadOptions & Abortable): ReadableStream<Bytes>;
  /** An entry's whole data, within `maxOutputLength`. */
  read(entry: Entry, options?: EntryReadOptions & Abortable): Promise<Bytes>;
}

/** How a forward reader gives an entry's data: once, and only until the next entry is asked for. */
export interface EntryContents<Options = object> {
  /** The data in pieces. A fault, a wrong checksum included, is thrown after the pieces before it. */
  chunks(options?: Options & EntryReadOptions): AsyncGenerator<Bytes>;
  /** The pieces of `chunks`, as a web stream. */
  stream(options?: Options & EntryReadOptions): ReadableStream<Bytes>;
  /** The whole data. */
  read(options?: EntryReadOptions): Promise<Bytes>;
}
