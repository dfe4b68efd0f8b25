/** What a container's package tells `@lz/archive`: how its format is recognized, read and written. */
import type { ArchiveEntry, AsyncData, EntryContents, RandomAccess, ReadOptions } from '@lz/core/archive';
import type { Abortable, Codec, LzError, OptionSpecs } from '@lz/core/internal';
import type { Signature } from './facts.js';

/** An entry of an archive in any format, with the ways to read its data. A link's data is its target. */
export interface Entry
  extends
    Omit<ArchiveEntry, 'type' | 'size'>,
    EntryContents<{ /** Gives only the bytes of a sparse file's `regions`. */ skipHoles?: boolean }> {
  /** `'link'` is a symbolic link. A `'hardlink'` is a further name for an earlier entry. */
  type: ArchiveEntry['type'] | 'hardlink' | 'device' | 'fifo';
  /** Of its data, uncompressed. In a streamed ZIP it may be unknown until the data has been read. */
  size: number | undefined;
  /** In formats that compress each entry by itself. */
  compressedSize?: number;
  /** Of its data, where the format has one. */
  crc32?: number;
  /** Reading it needs the password. */
  encrypted?: boolean;
  /** The MS-DOS attributes. */
  attributes?: number;
  /** Of a sparse file: the parts that are not holes. */
  regions?: readonly { offset: number; length: number }[];
  /** A link's target, in formats whose headers have it. It is untrusted. */
  target?: string;
  /** The owner's number. */
  uid?: number;
  /** The group's number. */
  gid?: number;
  /** The owner's name. */
  user?: string;
  /** The group's name. */
  group?: string;
  /** False in a streamed ZIP until its last entry has been read. Only then are `type` and `mode` known. */
  isConfirmed?: boolean;
}

/** Opens another file of a split archive or a set, by its untrusted name. A file always gives the same object. */
export type OpenPart = (name: string) => Promise<RandomAccess | undefined>;

/** What a container needs from the catalogues, which it may not import. */
interface Context extends Abortable {
  loadMethod(this: void, name: string): Promise<Codec>;
  /**
   * The caller's `codecOptions`.
   * @param specs The options that apply.
   * @param owner What they apply to, for messages.
   */
  codecOptions(this: void, specs: OptionSpecs, owner: string): object;
}

export interface ReadContext extends Context, ReadOptions {
  /** The file's name, with no folder. Empty if it is not known. */
  name: string;
  maxEntries: number;
  requireEnd: boolean;
  trailing: 'error' | 'ignore';
  /** Loads the cipher, and may ask the user for the password. Call it at the first encrypted entry. */
  loadCipher(this: void): Promise<object>;
  openPart: OpenPart;
  onWarning(this: void, message: string): void;
  /** If it is given, reading continues after damage. */
  onDamage: ((error: LzError) => void) | undefined;
}

/** Entries that can be read in any order. They are numbered in the order that is cheapest to read. */
export interface Directory {
  count: number;
  entryAt(index: number): Entry;
  /** Why the archive has more entries than these. */
  incomplete?: LzError;
}

/** A format has `open`, `read`, or both. */
export interface FormatReader {
  open?(source: RandomAccess, context: ReadContext): Promise<Directory>;
  read?(chunks: AsyncIterable<Uint8Array>, context: ReadContext): Promise<AsyncIterable<Entry>>;
  /** Finds every whole entry of a damaged archive. */
  salvage?(input: RandomAccess | AsyncIterable<Uint8Array>, context: ReadContext): Promise<AsyncIterable<Entry>>;
}

/** What is known of a file before it is read. */
export interface FileFacts {
  name: string;
  /** For a name that is not UTF-8. */
  nameBytes?: Uint8Array;
  type: 'file' | 'folder' | 'link' | 'hardlink';
}

/** An entry to write. Its data is valid until the next entry is asked for, unless it is a `Uint8Array`. */
export interface NewEntry extends FileFacts, Pick<Entry, 'mode' | 'mtime' | 'uid' | 'gid' | 'user' | 'group'> {
  data?: AsyncData;
  /** Called, in place of an error, if the writer reads the data twice and gets different bytes. */
  onChange?(this: void): void;
}

export interface WriteContext extends Context {
  /** Which of the format's extensions the file has. */
  extension: string;
  method: string | undefined;
  level: number | undefined;
  threads: number | undefined;
  localTime: boolean;
}

/** A file to add to an archive. */
export interface Addition extends FileFacts {
  /** Yields its entry; or nothing if it cannot be read, and then an old entry of its name stays. */
  open(): Iterable<NewEntry>;
}

export interface Changes {
  add: Iterable<Addition>;
  remove(entry: Omit<Entry, keyof EntryContents>): unknown;
  /** New entries may be written without encryption beside encrypted ones. */
  allowPlain: boolean;
}

/** An archive that is open for editing. */
export interface Editor {
  entries: readonly Omit<Entry, keyof EntryContents>[];
  /**
   * Checks that the changes lose nothing else. Undefined if nothing would change.
   * @returns The new archive. Its pieces may be views of what the source's `read` has returned.
   */
  apply(changes: Changes): Promise<AsyncIterable<Uint8Array> | undefined>;
}

/** A writer whose options have been checked. */
export interface FormatWriter {
  readonly hasHardLinks?: boolean;
  /** Folders have no entries, and show only in their files' names. */
  readonly omitsFolders?: boolean;
  /** Names that must come first, in this order. */
  readonly leadingNames?: readonly string[];
  /** Why the format cannot hold this file, if it cannot. Of folders that it omits, only the empty ones are asked about. */
  objectionTo?(file: FileFacts): string | undefined;
  write(entries: Iterable<NewEntry>, cipher: object | undefined): AsyncIterable<Uint8Array>;
  edit?(source: RandomAccess, cipher: object | undefined): Promise<Editor>;
}

/** An archive package's `ARCHIVE`. */
export interface ArchiveFacts {
  /** What `@lz/archive` calls the format. */
  readonly name: string;
  /** With its dot. */
  readonly extension: string;
  /** More extensions that only such an archive has. */
  readonly otherExtensions?: readonly string[];
  /** The extensions of files in which other bytes may come before the archive. */
  readonly stubExtensions: readonly string[];
  /** How error messages know it, and what they call it. */
  readonly likeness: Signature;
  /** The methods whose codecs its `codecs` option takes. */
  readonly codecs: readonly string[];
  /** How many bytes of a file's start are enough for `recognizes`. Default 32. */
  readonly headLength?: number;
  /** An entry with the name of an earlier one is a newer version of it. */
  readonly laterReplaces?: boolean;
  /** It compresses nothing itself, and is written inside a codec. */
  readonly takesOuterCodec?: boolean;
  /** Its reader has `salvage`, which finds entries anywhere in a file. */
  readonly salvages?: boolean;
  /** Whether a file that starts with these bytes is such an archive. */
  recognizes(head: Uint8Array): boolean;
  /** Whether it could be one with no entries, where other files may start in the same way. */
  mayBeEmpty?(head: Uint8Array): boolean;
  /** Whether a file is a part of a split archive, which its content may not show. */
  isPart?(name: string, openPart: OpenPart): Promise<boolean>;
  /** Where such an archive lies behind a stub, if there is one. Its end may be past the source's. */
  find?(source: RandomAccess): Promise<{ start: number; end: number } | undefined>;
  /** Whether this range is the data of an entry. What is found there is then only a file of a truncated archive. */
  encloses?(source: RandomAccess, start: number, end: number): Promise<boolean>;
  /** Loads what `@lz/archive` reads it with. */
  loadReader(): Promise<FormatReader>;
  /** Loads what `@lz/archive` writes it with, and checks the options. */
  loadWriter?(context: WriteContext): Promise<FormatWriter>;
  /** Loads what makes a cipher from a password, for a format that has encryption. */
  loadCrypto?(this: void): Promise<{ password(this: void, secret: string | Uint8Array, options?: object): object }>;
}
