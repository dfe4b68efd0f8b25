/** CRC-32 for the packages that have no kernel of their own. It is for `@lz` packages, and carries no promise. */
import * as core from '@lz/core/internal';
import { ENGINE } from './crc32/engine.js';

// The switch takes these from here, so that this entry is one file.
export { acceleratorIfPossible } from './crc32/accelerator.js';
export { ENGINE };

/** A program that sums only shorter data never pays for compiling the kernel. */
const MIN_FOR_KERNEL = 1 << 10;

/** Core's `crc32`, on the kernel where that is in use. */
export const crc32 = (bytes: Uint8Array, previous = 0): number =>
  ((bytes.length >= MIN_FOR_KERNEL && ENGINE.accelerator?.()) || core.crc32)(bytes, previous);

export const updateCrc32: core.Checksum = (sum, view, start, end) => crc32(core.bytesIn(view, start, end), sum);
