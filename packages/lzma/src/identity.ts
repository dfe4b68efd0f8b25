/** How this package's methods are known. The codecs and `facts.ts` both take it from here. */

export const LZMA_NAME = 'lzma';
export const LZMA_EXTENSION = '.lzma';

export const XZ_NAME = 'xz';
export const XZ_EXTENSION = '.xz';
export const XZ_MAGIC = [0xfd, 0x37, 0x7a, 0x58, 0x5a, 0x00];

export const LZIP_NAME = 'lzip';
export const LZIP_EXTENSION = '.lz';
export const LZIP_MAGIC = [0x4c, 0x5a, 0x49, 0x50];
