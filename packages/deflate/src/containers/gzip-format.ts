/** The constants of RFC 1952. */

export { GZIP_MAGIC, METHOD_DEFLATE } from '../identity.js';

export const FIXED_HEADER_LENGTH = 10;
export const TRAILER_LENGTH = 8;

export const FLAG_TEXT = 1;
export const FLAG_HEADER_CRC = 2;
export const FLAG_EXTRA = 4;
export const FLAG_NAME = 8;
export const FLAG_COMMENT = 16;
export const RESERVED_FLAGS = 0xe0;
