/** How this package's method is known. The codecs and `facts.ts` both take it from here. */

export const BZIP2_NAME = 'bzip2';
export const BZIP2_EXTENSION = '.bz2';
/** "BZh", which a digit for the level follows. */
export const BZIP2_MAGIC = [0x42, 0x5a, 0x68];
