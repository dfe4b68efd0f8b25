/**
 * A filter at work on one block, in one direction. It converts `view[start, end)` in place, as far as it can without
 * the bytes after, and returns how far that is. What is left at the block's end stays as it is.
 * @param address Added to an index, gives that byte's place in the block plus the start offset, modulo 2^32.
 */
export type Converter = (view: DataView, start: number, end: number, address: number) => number;

/** The encoder adds an instruction's address to its relative target, and the decoder takes it away. */
export type Direction = typeof ENCODE | typeof DECODE;
export const ENCODE = 1;
export const DECODE = -1;

/** The most that a converter leaves for its next call. */
export const MAX_HELD = 15;
