/** Core's checksums, on the kernel where that is in use. */
import * as core from '@lz/core/internal';
import { ENGINE } from './engine.js';

export const updateCrc32: core.Checksum = (...args) =>
  (ENGINE.accelerator?.()?.updateCrc32 ?? core.updateCrc32)(...args);

export const updateAdler32: core.Checksum = (...args) =>
  (ENGINE.accelerator?.()?.updateAdler32 ?? core.updateAdler32)(...args);
