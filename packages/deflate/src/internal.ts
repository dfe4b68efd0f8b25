/** What the archives take from here. It is for `@lz` packages, and carries no promise. */
import { crc32 as plainCrc32 } from '@lz/core/internal';
import { ENGINE } from './engine.js';

/** Core's `crc32`, on the kernel where that is in use. */
export const crc32 = (bytes: Uint8Array, previous = 0): number =>
  ENGINE.accelerator?.()?.crc32(bytes, previous) ?? plainCrc32(bytes, previous);
