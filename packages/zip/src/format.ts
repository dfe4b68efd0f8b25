/** The constants of PKWARE's APPNOTE 6.3. */

/** The signatures of the records. (§4.3) */
export const LOCAL_HEADER = 0x04034b50;
export const DATA_DESCRIPTOR = 0x08074b50;
/** "PK00" starts an archive that was to be split and fitted in one file. One that is split starts as a descriptor does. */
export const UNSPLIT_MARK = 0x30304b50;
export const CENTRAL_HEADER = 0x02014b50;
export const END_RECORD = 0x06054b50;
export const END_RECORD_64 = 0x06064b50;
export const END_LOCATOR_64 = 0x07064b50;

/** The lengths of their fixed parts. */
export const SIGNATURE_LENGTH = 4;
export const LOCAL_LENGTH = 30;
export const CENTRAL_LENGTH = 46;
export const END_LENGTH = 22;
export const END_64_LENGTH = 56;
export const LOCATOR_LENGTH = 20;
/** The signature, and the field that has the length of the rest. */
export const END_64_HEAD_LENGTH = 12;

export const NEWEST_VERSION = 63;

/** §4.4.4 */
export const FLAG_ENCRYPTED = 1;
/** These two are implode's, and the third is LZMA's. */
export const FLAG_LARGE_WINDOW = 2;
export const FLAG_LITERAL_TREE = 4;
export const FLAG_END_MARKER = 2;
export const FLAG_DESCRIPTOR = 8;
export const FLAG_STRONG = 0x40;
export const FLAG_UTF8 = 0x800;

/** The IDs of extra fields. (§4.5.2, §4.6.1) */
export const FIELD_ZIP64 = 1;
export const FIELD_NTFS = 0x0a;
export const FIELD_PKWARE_UNIX = 0x0d;
export const FIELD_UNIX_TIME = 0x5455;
export const FIELD_OLD_UNIX = 0x5855;
export const FIELD_UNICODE_PATH = 0x7075;
export const FIELD_AES = 0x9901;

/** In a 32-bit field: the value is in the ZIP64 field. */
export const OVERFLOW = 0xffffffff;
/** Some programs write no ZIP64, and let their offsets wrap around at this. */
export const WRAP = 2 ** 32;
/** And the end record's count at this. */
export const COUNT_MODULUS = 1 << 16;

/** DEFLATE's shortest stream. */
export const EMPTY_STREAM_LENGTH = 2;

/** The systems that make entries. (§4.4.2) */
export const HOST_UNIX = 3;
export const HOST_MACOS = 19;
/** FAT, OS/2, NTFS by PKWARE's number and by Info-ZIP's, and VFAT. */
export const DOS_HOSTS: readonly number[] = [0, 6, 10, 11, 14];

export const UNIX_TYPES = { file: 0o100000, folder: 0o040000, link: 0o120000 };
export const UNIX_TYPE_MASK = 0o170000;
export const UNIX_PERMISSIONS = 0o7777;
export const DOS_FOLDER = 0x10;

/** NTFS counts tenths of microseconds from 1601. */
export const NTFS_EPOCH_MS = -11_644_473_600_000;

export const SPLIT = 'the archive is split over several files';
export const JOINED = 'several archives have been joined';
