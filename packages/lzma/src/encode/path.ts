/** What a parser hands to the packet encoder. */
import { scratch } from '@lz/core/internal';
import { MAX_MATCH } from '../format.js';

/** A parser starts no packet more than this many bytes after the path's start, and so makes at most one more than that. */
export const MAX_PATH = 1 << 12;

/** How far past a path's start a parser may read: it weighs a match, a literal and a repeat together. */
export const LOOKAHEAD = MAX_PATH + 2 * MAX_MATCH + 8;

/**
 * Each packet's length and distance. A length of 1 is a literal, unless its distance is the last one. Repeats are found
 * by the packet encoder, so a path stays right if the state is reset half way through it.
 */
export const PATH = /* @__PURE__ */ scratch(() => ({
  lengths: new Int32Array(MAX_PATH + 1),
  distances: new Int32Array(MAX_PATH + 1),
}));

export interface Parser {
  /** Empties the finders. The first byte is a literal, and not the parser's work. */
  start(): void;
  /**
   * Puts the next packets in `PATH`, from `pos`, which is not 0, and returns their number. They must all be encoded
   * before the next call.
   */
  parse(pos: number): number;
  /** Before each segment's first `parse`: there may have been a pause, and the window has more bytes. */
  resume(): void;
  /** The window's data has moved `count` bytes towards the start. */
  slide(count: number): void;
}
