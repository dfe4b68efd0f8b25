/**
 * What the kernel in `assembly/` and its drivers here agree on: where things lie in its memory, and what its results mean.
 * The kernel sees only the numbers of a file in `src/`.
 */
import { FIRST_FREE } from '@lz/kernel/internal';
import { HASH_BITS, SHORT_HASH_BITS } from '@lz/matchfinder/internal';
import { RUN_TOKENS } from '../deflate/tokens.js';
import { ALL_SYMBOLS, MAX_MATCH, WINDOW_SIZE } from '../format.js';

export { SUBTABLE } from '@lz/huffman/internal';
export { HASH_BITS, HASH_MULTIPLIER, HEADS_PER_STORE, NO_LINK, SHORT_HASH_BITS } from '@lz/matchfinder/internal';

const KIB = 1024;
const WORD = 4;

// The inflater. A stream carries its state and the tables, which follow that, across a pause.

export const STATE = FIRST_FREE;
/** The words of the state: one of the phases below, whether this is the last block, and what is left of a stored one. */
export const PHASE = 0;
export const IS_LAST = 1;
export const STORED_LEFT = 2;
/** In bits from `INPUT`, and in bytes from `OUTPUT`. */
export const BIT_POSITION = 3;
export const OUT_POSITION = 4;

export const AT_HEADER = 0;
export const IN_STORED = 1;
export const IN_CODED = 2;

/** Each has room for `lsbTableSize` entries: 2970 and 768. */
export const LITLENS = STATE + 16 * WORD;
export const DISTANCES = LITLENS + 2976 * WORD;
export const TABLES_END = DISTANCES + 768 * WORD;

/** For reading a header and building its tables. */
export const HEADER_WORK = TABLES_END;

export const INPUT = HEADER_WORK + 2 * KIB;
export const INPUT_CAPACITY = 64 * KIB;

/** The history, and then what is decoded. A header that is cut reads less than a kibibyte past the input. */
export const OUTPUT = INPUT + INPUT_CAPACITY + KIB;
/** Small enough to stay in the processor's cache. The token that passes it needs `MAX_MATCH` more, and its copy 64. */
export const OUTPUT_CAPACITY = WINDOW_SIZE + 192 * KIB;
export const INFLATER_END = OUTPUT + OUTPUT_CAPACITY + MAX_MATCH + 64;

/** Why the inflater has stopped. From `FIRST_FAULT` on, the data is bad. */
export const GOES_ON = 0;
export const ENDED = 1;
export const WANTS_INPUT = 2;
export const OUTPUT_FULL = 3;
export const FIRST_FAULT = 4;
export const FAULT_BLOCK_TYPE = 4;
export const FAULT_STORED_LENGTH = 5;
export const FAULT_SYMBOL_COUNT = 6;
export const FAULT_PRECODE = 7;
export const FAULT_REPEAT = 8;
export const FAULT_NO_END = 9;
export const FAULT_LENGTHS = 10;
export const FAULT_LITLEN = 11;
export const FAULT_DISTANCE = 12;
export const FAULT_TOO_FAR = 13;

// The chain parser, which never runs at the same time as the inflater, and so lies over it.

/** It has a stretch of the window at a time, with the history that a match can reach. */
export const STRETCH_CAPACITY = 128 * KIB;

/**
 * How far past a token's start the parser looks. A match gives way to a later one only for more than `LITERAL_LOSS` a
 * byte, and all gains together are at most `BYTE_GAIN * MAX_MATCH + 16`. That is 350 bytes, and then comes the match.
 */
export const LOOKAHEAD = KIB;

export const RUN_COUNTS = FIRST_FREE;
export const TOKENS = RUN_COUNTS + ALL_SYMBOLS * WORD;
export const TOKEN_CAPACITY = RUN_TOKENS + LOOKAHEAD;
/** Two words: the parser's position in the stretch, and how many tokens the run has. */
export const CURSOR = TOKENS + TOKEN_CAPACITY * WORD;
export const STRETCH = CURSOR + 64;
export const STRETCH_SLACK = 64;
export const LINKS = STRETCH + STRETCH_CAPACITY + STRETCH_SLACK;
export const SHORT_LINKS = LINKS + 2 * STRETCH_CAPACITY + 64;
export const HEADS = SHORT_LINKS + 2 * STRETCH_CAPACITY + 64;
export const SHORT_HEADS = HEADS + (WORD << HASH_BITS);
export const PARSER_END = SHORT_HEADS + (WORD << SHORT_HASH_BITS);
