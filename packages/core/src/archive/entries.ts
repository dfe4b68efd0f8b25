import type { ByteSource } from '../bytes.js';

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
