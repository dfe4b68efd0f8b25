/** The scratch that a segment is compressed in: the window, with the stream's history and then the segment, and its tokens. */
import { scratch } from '@lz/core/internal';
import { WINDOW, WINDOW_CAPACITY } from '@lz/matchfinder/internal';
import { ALL_SYMBOLS, MAX_STORED } from '../format.js';

/** Longer segments link their history less often, and hold more input back. A multiple of the longest stored block. */
export const SEGMENT_LENGTH = 8 * MAX_STORED;

/** Scratch comes in two sizes, so that it is replaced at most once. This one has room for a history and a message. */
export const SMALL_CAPACITY = 1 << 16;

export const PARSE = /* @__PURE__ */ scratch(
  (length) => ({
    /** `tokens.ts` has their form. */
    tokens: new Int32Array(length),
    /** How often each symbol occurs in the run being parsed. */
    runCounts: new Int32Array(ALL_SYMBOLS),
  }),
  WINDOW_CAPACITY,
);

/** Makes room for `length` bytes of history and segment. */
export function fitWorkspace(length: number): void {
  const capacity = length <= SMALL_CAPACITY ? SMALL_CAPACITY : WINDOW_CAPACITY;
  WINDOW.fit(capacity);
  PARSE.fit(capacity);
}
