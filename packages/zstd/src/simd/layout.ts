/** What the kernel in `assembly/` and its drivers here agree on. The kernel sees only the numbers of a file in `src/`. */
import { FIRST_FREE } from '@lz/kernel/internal';
import { KIND_COUNT, MAX_ACCURACY, ROW_BITS } from '../codes.js';
import { BLOCK, DECODER_END, SLACK } from '../decode/layout.js';
import { ENCODER_END } from '../encode/layout.js';
import { MAX_BLOCK, MAX_HUFFMAN_BITS, MAX_WEIGHT_ACCURACY } from '../format.js';

export { HASH_MULTIPLIER, SECOND_MULTIPLIER } from '@lz/matchfinder/internal';

/** `words.ts` names its words. */
export const STATE = FIRST_FREE;
export const STATE_WORDS = 32;
/** A distribution's shares, of two bytes each; and a Huffman code's weights. */
export const SHARES = STATE + 4 * STATE_WORDS;
export const WEIGHTS = SHARES + (2 << ROW_BITS);
/** For building a table: each cell's symbol, and a word for each symbol. */
export const SYMBOLS = WEIGHTS + 256;
export const COUNTERS = SYMBOLS + (1 << MAX_ACCURACY);

/**
 * A cell of the decoder's FSE tables has a byte for how many extra bits its code has, a byte for how many bits choose the
 * next cell, two for the offset from `CELLS` of the first that can come next, and four for the code's base.
 */
export const CELL_BITS = 3;
export const CELLS = (DECODER_END + 63) & -64;
/** By as many bits as the longest code has: the literal, and below it the length of its code in a byte. */
export const HUFFMAN = CELLS + (KIND_COUNT << (MAX_ACCURACY + CELL_BITS));
/** Filling the table may write a vector too many. */
export const HUFFMAN_DEPTH = HUFFMAN + (2 << MAX_HUFFMAN_BITS) + 16;
/** A stream carries all from `CELLS` to here across a pause. */
export const TABLES_END = HUFFMAN_DEPTH + 8;
/** The table for a Huffman code's weights. Its cells have the weight in place of a base. */
export const WEIGHT_CELLS = TABLES_END;
export const WEIGHT_CELLS_LENGTH = 1 << (MAX_WEIGHT_ACCURACY + CELL_BITS);

/** The encoder's FSE tables, as in `fse/encode-table.ts`. */
export const STEP_STATES = (ENCODER_END + 63) & -64;
export const STEP_PLACES = STEP_STATES + ((2 * KIND_COUNT) << MAX_ACCURACY);
export const STEP_WIDTHS = STEP_PLACES + ((4 * KIND_COUNT) << ROW_BITS);

/** The encoder's window, and after that its parser's table. */
export const WINDOW = STEP_WIDTHS + ((4 * KIND_COUNT) << ROW_BITS);

/** In the instance of a stream that decodes: its output's buffer. Such an instance reads no block. */
export const OUTPUT = BLOCK;

/** In the shared instance: the copy of the output that the decoder's matches read. */
export const MIRROR = WINDOW;
/** The window of level 19, which is also the largest that browsers accept. */
export const MAX_MIRRORED = 1 << 23;
/** What the mirror needs besides the window. */
export const MIRROR_MARGIN = MAX_BLOCK + 4 * SLACK;

/** Pages that nothing has touched take no memory. */
export const SHARED_LENGTH = MIRROR + MAX_MIRRORED + MIRROR_MARGIN;
