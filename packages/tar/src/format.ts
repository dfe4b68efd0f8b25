/**
 * The layout of a header: POSIX.1-2017's "ustar Interchange Format", which extends that of Unix v7, and what GNU tar
 * and star keep where it has its prefix.
 */

export const BLOCK_LENGTH = 512;
/** What most programs write at a time. */
export const BLOCKS_PER_RECORD = 20;
export const RECORD_LENGTH = BLOCKS_PER_RECORD * BLOCK_LENGTH;

/** Two blocks of zeros. */
export const END_MARK_LENGTH = 2 * BLOCK_LENGTH;

/** The length, rounded up to the end of a record. */
export const wholeRecords = (length: number): number => Math.ceil(length / RECORD_LENGTH) * RECORD_LENGTH;

/** How many bytes fill the last block of data of this length. */
export const paddingOf = (length: number): number => (BLOCK_LENGTH - (length % BLOCK_LENGTH)) % BLOCK_LENGTH;

export interface Field {
  readonly at: number;
  readonly length: number;
}

export const NAME: Field = { at: 0, length: 100 };
export const MODE: Field = { at: 100, length: 8 };
export const UID: Field = { at: 108, length: 8 };
export const GID: Field = { at: 116, length: 8 };
export const SIZE: Field = { at: 124, length: 12 };
export const MTIME: Field = { at: 136, length: 12 };
export const CHECKSUM: Field = { at: 148, length: 8 };
export const TYPE_FLAG: Field = { at: 156, length: 1 };
export const LINK_NAME: Field = { at: 157, length: 100 };
/** With the version. A v7 header ends before it. */
export const MAGIC: Field = { at: 257, length: 8 };
export const USER: Field = { at: 265, length: 32 };
export const GROUP: Field = { at: 297, length: 32 };
export const DEVICE_MAJOR: Field = { at: 329, length: 8 };
export const DEVICE_MINOR: Field = { at: 337, length: 8 };
export const PREFIX: Field = { at: 345, length: 155 };

/** star has a shorter prefix, a space or a zero, and two times that each end with a space. */
export const STAR_PREFIX: Field = { at: 345, length: 130 };
export const STAR_ATIME: Field = { at: 476, length: 12 };
export const STAR_CTIME: Field = { at: 488, length: 12 };

/** POSIX has a zero and "00" after it, and GNU tar two spaces and a zero. */
export const USTAR = 'ustar';
export const POSIX_MAGIC = 'ustar\x0000';

/** The values of the type flag. An unknown one is a file's, as POSIX demands. */
export const FILE = '0';
export const HARD_LINK = '1';
export const SYMBOLIC_LINK = '2';
export const CHARACTER_DEVICE = '3';
export const BLOCK_DEVICE = '4';
export const FOLDER = '5';
export const FIFO = '6';
export const PAX_LOCAL = 'x';
export const PAX_GLOBAL = 'g';
export const SOLARIS_PAX_LOCAL = 'X';
export const GNU_LONG_NAME = 'L';
export const GNU_LONG_LINK = 'K';
export const GNU_SPARSE = 'S';
/** A folder of an incremental dump. Its data lists what it held. */
export const GNU_DUMPED_FOLDER = 'D';
/** The rest of a file that starts in an earlier volume. */
export const GNU_CONTINUATION = 'M';
/** What an incremental dump of star says of a file whose data has not changed, and is left out. */
export const STAR_METADATA = 'I';
/** No entries: that, GNU's volume label and old list of renamings, and Solaris's access list and extended attribute. */
export const ANNOTATIONS = 'IVNAE';

export const PERMISSIONS = 0o7777;

export const SPACE = 0x20;
export const SLASH = 0x2f;
export const DIGIT_ZERO = 0x30;
export const NEWLINE = 0x0a;
