/** What the readers and writers ask of a cipher. All that knows of keys and passwords is in `@lz/zip-crypto`. */
import type { Reading } from '@lz/container/internal';
import type { Bytes, DecompressOptions, LzError } from '@lz/core/internal';
import type { ZipEntry } from './entry.js';
import type { EntryRecord } from './records.js';

export interface Encryptor {
  /** The first result starts with the cipher's header, and the last ends with its trailer. */
  update(chunk: Uint8Array, isLast?: boolean): Bytes;
}

export interface Decryptor {
  /** A CRC of zero stands for none. */
  readonly mayLackCrc?: boolean;
  /** These take the place of the decoder's own. */
  readonly options?: DecompressOptions;
  /** Takes all that the archive has of the entry, in order, and gives what is not the cipher's own. */
  update(chunk: Uint8Array): Bytes;
  /**
   * Judges the entry, once its data has been decoded or that has failed.
   * @returns What is to be thrown, since a wrong password looks like damage to a decoder.
   */
  conclude(fault: LzError | undefined): LzError | undefined;
}

/** What `password` of `@lz/zip-crypto` returns. Its members are for `@lz/zip` alone. */
export interface ZipCipher {
  /** No CRC is written. */
  readonly hidesCrc: boolean;
  /** Makes a record that is otherwise settled say that the entry is encrypted. */
  mark(record: EntryRecord): void;
  /** @param canWait Whether a promise may be returned. */
  encrypt(record: EntryRecord, canWait: boolean): Encryptor | Promise<Encryptor>;
  /** @param start Of the entry's data: 28 bytes or more, or all of it. */
  decrypt(entry: LockedEntry, start: Uint8Array, canWait: boolean): Reading<Decryptor>;
}

export type LockedEntry = Pick<ZipEntry, 'method' | 'encryption' | 'flags' | 'dosTime'> & { crc32?: number };
