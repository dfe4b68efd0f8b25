/** The words at `STATE`, which a loop of the kernel reads at its start, and writes at its end if it has changed them. */

/** The three FSE states by kind of code, or the positions of the four Huffman streams, are the first words. */
export const LITERAL_STATE = 0;
export const OFFSET_STATE = 1;
export const MATCH_STATE = 2;

/** The last distances. */
export const REP0 = 4;
export const REP1 = 5;
export const REP2 = 6;

/** For decoding sequences, the position in their stream; and for writing them, the bits that have not filled a byte. */
export const BIT = 7;
export const PENDING = 8;
export const PENDING_COUNT = 9;

// For carrying sequences out. The first four are addresses.
export const OUT = 10;
export const STOP = 11;
export const FLOOR = 12;
/** Where the bytes end that come just before `FLOOR`, or 0. They reach back as far as `MAX_DISTANCE` does. */
export const LAP_END = 13;
export const MAX_DISTANCE = 14;
export const LITERALS_USED = 15;
export const LITERAL_COUNT = 16;

// The fields of a `TableParser`.
export const POS = 17;
export const ANCHOR = 18;
export const COUNT = 19;
export const ENTERED = 20;

/** Takes a result that nothing reads. */
export const SINK = 21;
