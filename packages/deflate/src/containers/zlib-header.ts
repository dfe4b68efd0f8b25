/** The two bytes that a zlib stream starts with (RFC 1950 §2.2). */
import { METHOD_DEFLATE } from './gzip-format.js';

/** The method, and the bit that is set only for windows over 32 KiB. */
const METHOD_MASK = 0x8f;

/** zlib has no magic, but its header must pass checks that about one in 1000 random pairs of bytes does. */
export function isZlibHeader(header: number): boolean {
  return ((header >> 8) & METHOD_MASK) === METHOD_DEFLATE && header % 31 === 0;
}
