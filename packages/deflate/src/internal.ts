/** What the archives take from here. It is for `@lz` packages, and carries no promise. */
import { crc32 as plainCrc32, viewOf } from '@lz/core/internal';
import { ENGINE } from './engine.js';

/** Core's `crc32`, on the kernel where that is in use. */
export const crc32 = (bytes: Uint8Array, previous = 0): number =>
  ENGINE.accelerator?.()?.updateCrc32(previous, viewOf(bytes), 0, bytes.length) ?? plainCrc32(bytes, previous);
