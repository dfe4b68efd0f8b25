import type { ZipEntry } from '../entry.js';

type Trailing = 'size' | 'compressedSize' | 'crc32';

/**
 * What an entry's own header says. Only the directory tells links, modes, comments and `madeOnDos`, and with that
 * whether backslashes part folders. They are put into this object when the last entry has been read.
 */
export interface ForwardZipEntry extends Omit<ZipEntry, Trailing | 'limit'>, Record<Trailing, number | undefined> {
  /** Undefined where it follows the data, until that has been read or passed over. So are `compressedSize` and `crc32`. */
  size: number | undefined;
  /** Whether the directory has come, and `type` and `mode` are known. */
  isConfirmed: boolean;
  /** The reader's own object. By this a writer that is given a copy learns what the directory tells. */
  original(): ForwardZipEntry;
}
