/** What every kernel's memory starts with. A kernel's own regions follow from `FIRST_FREE` on. */

const KIB = 1024;

/** Below this are tables that never change. All from here on is scratch. */
export const SCRATCH = 24 * KIB;

/** The four lanes of an xxHash, while the kernel folds data into them. */
export const LANES = SCRATCH;
export const LANES_LENGTH = 32;

/** Data is copied here for a checksum, in pieces that stay in the processor's first cache. The CRC reads zeros before it. */
export const SUMMED = SCRATCH + 512;
export const SUMMED_CAPACITY = 16 * KIB;

export const FIRST_FREE = SUMMED + SUMMED_CAPACITY + 512;
