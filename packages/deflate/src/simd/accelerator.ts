/** The kernel's side of `ENGINE`. */
import { startChains } from './chains.js';
import { crc32, updateAdler32, updateCrc32 } from './checksums.js';
import { inflate } from './inflate.js';
import { LOADER } from './kernel.js';

const TWINS = { inflate, startChains, crc32, updateCrc32, updateAdler32 };

/** Each function gives the results of the plain one of its name. */
export type Accelerator = typeof TWINS;

/** Makes the kernel at the first call. Undefined if it cannot be made. */
export const acceleratorIfPossible = (triesAgain?: boolean): Accelerator | undefined =>
  LOADER.shared(triesAgain) && TWINS;
