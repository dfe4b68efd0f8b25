/** The addresses of the encoder's scratch, which the kernel shares. It lies over the decoder's, since the two never run at once. */
import { KIND_COUNT, ROW_BITS } from '../codes.js';
import { AFTER_ARGUMENTS } from '../decode/layout.js';
import { MAX_BLOCK, MAX_SEQUENCES } from '../format.js';

/** Words are written, and literals are copied up to 32 at a time. */
export const SLACK = 32;
/** A sequence has 26 bits of steps and 27 of offset. Lengths that have extra bits are too long for there to be many. */
const MAX_SEQUENCE_BYTES = 7;
export const PACKED_LENGTH = 2 * MAX_BLOCK + MAX_SEQUENCES * MAX_SEQUENCE_BYTES;
export const CODE_COUNT = KIND_COUNT << ROW_BITS;
/** A count would wait for the one before if that is of the same literal, so this many tables take turns. */
export const COUNTING_TABLES = 4;

export const CODE_COUNTS = AFTER_ARGUMENTS;
export const LITERAL_COUNTS = CODE_COUNTS + 4 * CODE_COUNT;
export const HUFFMAN_WORDS = LITERAL_COUNTS + 4 * 256 * COUNTING_TABLES;
export const LITERAL_LENGTHS = HUFFMAN_WORDS + 4 * 256;
export const MATCH_LENGTHS = LITERAL_LENGTHS + 4 * MAX_SEQUENCES;
export const DISTANCES = MATCH_LENGTHS + 4 * MAX_SEQUENCES;
export const SEQUENCE_CODES = DISTANCES + 4 * MAX_SEQUENCES;
export const LITERALS = SEQUENCE_CODES + 4 * MAX_SEQUENCES;
export const PACKED = LITERALS + MAX_BLOCK + SLACK;
export const ENCODER_END = PACKED + PACKED_LENGTH;
