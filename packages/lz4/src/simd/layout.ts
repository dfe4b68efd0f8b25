/** Where things lie in the kernel's memory. The kernel sees only the numbers of a file in `src/`. */
import { FIRST_FREE } from '@lz/kernel/internal';
import { HASH_BITS } from '../encode/fast.js';
import { PACKED_LENGTH, SOURCE_LENGTH } from '../encode/memory.js';

export { HASH_MULTIPLIER, HEADS_PER_STORE, SECOND_MULTIPLIER } from '@lz/matchfinder/internal';

/** Four words, for the positions at which a loop starts and ends. */
export const PROGRESS = FIRST_FREE;

/** The decoder's history, output and input. */
export const ROUND_AREA = PROGRESS + 64;

// The encoder never runs at the same time as the decoder, and so lies over it.
export const HEADS = ROUND_AREA;
export const SOURCE = HEADS + (2 << HASH_BITS);
export const PACKED = SOURCE + SOURCE_LENGTH;

/** The decoder takes less than the encoder. */
export const MEMORY_LENGTH = PACKED + PACKED_LENGTH;
