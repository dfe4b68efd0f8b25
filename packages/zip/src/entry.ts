import type { ArchiveEntry } from '@lz/core/archive';

/** What the directory says of a file, folder or link. A link's data is its target. */
export interface ZipEntry extends ArchiveEntry {
  /** Of its data, as the archive has it. */
  compressedSize: number;
  /** Of its data, uncompressed. */
  crc32: number;
  /** Empty if it has none. */
  comment: string;
  /** Reading such an entry takes the option `cipher`. With AES, its `crc32` may be 0. */
  encrypted: boolean;
  /** `'zipcrypto'`, `'aes-128'`, `'aes-192'`, `'aes-256'`, or `'strong'` for PKWARE's, which is not supported. */
  encryption?: string;
  /** The general purpose flags. */
  flags?: number;
  /** The MS-DOS date above the time, as the archive has them. */
  dosTime?: number;
  /** Of the method reduce. */
  factor?: number;
  /** Where its record starts in the directory. */
  recordOffset?: number;
  /** The MS-DOS attributes. */
  attributes?: number;
  /** `mtime` is from a field that needs no zone. If only the entry's own header has one, reading the entry corrects both. */
  mtimeIsExact?: boolean;
  /** Where its header starts in the source. */
  offset: number;
  /** Where the next entry or the directory starts. Its data may not pass this. */
  limit: number;
}
