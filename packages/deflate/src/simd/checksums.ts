import { bytesIn, type Checksum } from '@lz/core/internal';
import { sumInKernel } from '@lz/kernel/internal';
import { KERNEL } from './kernel.js';

export const crc32 = (bytes: Uint8Array, previous: number): number =>
  sumInKernel(KERNEL, KERNEL.crc32, previous, bytes);

export const updateCrc32: Checksum = (sum, view, start, end) => crc32(bytesIn(view, start, end), sum);

export const updateAdler32: Checksum = (sum, view, start, end) =>
  sumInKernel(KERNEL, KERNEL.adler32, sum, bytesIn(view, start, end));
