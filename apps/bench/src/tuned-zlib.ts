/** `node:zlib` at its best. By default it writes chunks of 16 KiB, with a call into native code for each, and joins them. */
import { constants, type ZlibOptions } from 'node:zlib';

/** For an output of `length` bytes. A chunk that is exactly full would make it allocate another. */
export const oneChunk = (length: number): ZlibOptions => ({ chunkSize: Math.max(constants.Z_MIN_CHUNK, length + 1) });

/** Room for any output, since pages that it does not write cost nothing. The most memory is 5% faster on a long input. */
export const packingOptions = ({ length }: Uint8Array): ZlibOptions => ({
  ...oneChunk(length + (length >> 8) + 64),
  memLevel: length > 100_000 ? constants.Z_MAX_MEMLEVEL : constants.Z_DEFAULT_MEMLEVEL,
});
