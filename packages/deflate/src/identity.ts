/** How this package's methods are known. The codecs and `facts.ts` both take it from here. */

export const GZIP_NAME = 'gzip';
export const GZIP_EXTENSION = '.gz';
export const GZIP_MAGIC = [0x1f, 0x8b];

export const ZLIB_NAME = 'zlib';
export const ZLIB_EXTENSION = '.zz';

export const DEFLATE_NAME = 'deflate';
export const DEFLATE_EXTENSION = '.deflate';

export const DEFLATE64_NAME = 'deflate64';
export const DEFLATE64_EXTENSION = '.deflate64';
