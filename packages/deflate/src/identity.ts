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

/** DEFLATE's number in the headers of gzip and zlib. */
export const METHOD_DEFLATE = 8;
/** In zlib's first byte: the method, and the bit that is set only for windows over 32 KiB. */
const METHOD_MASK = 0x8f;

/** zlib has no magic, but its two header bytes must pass checks (RFC 1950 §2.2) that about one in 1000 random pairs does. */
export function isZlibHeader(header: number): boolean {
  return ((header >> 8) & METHOD_MASK) === METHOD_DEFLATE && header % 31 === 0;
}
