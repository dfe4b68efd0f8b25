/** The addresses of the decoder's scratch, which the kernel shares. */
import { FIRST_FREE } from '@lz/kernel/internal';
import { MAX_BLOCK } from '../format.js';

/**
 * Where in `BLOCK` a block is copied to. A damaged stream is read on below its start before it is found out: by at most a
 * fourth of a block's literals, of 12 bits each, or by a batch of sequences, of 89 bits each.
 */
export const BLOCK_START = 49 << 10;
/** Words are read, and bytes are copied up to 32 at a time. */
export const SLACK = 32;
/** So many sequences are decoded, and then carried out. */
export const BATCH_LENGTH = 1 << 10;

/** The first kibibytes are for the arguments and results of the kernel's loops. */
export const AFTER_ARGUMENTS = FIRST_FREE + (2 << 10);

export const LITERAL_LENGTHS = AFTER_ARGUMENTS;
export const MATCH_LENGTHS = LITERAL_LENGTHS + 4 * BATCH_LENGTH;
export const DISTANCES = MATCH_LENGTHS + 4 * BATCH_LENGTH;
export const LITERALS = DISTANCES + 4 * BATCH_LENGTH;
export const BLOCK = LITERALS + MAX_BLOCK + SLACK;
export const DECODER_END = BLOCK + BLOCK_START + MAX_BLOCK + SLACK;
