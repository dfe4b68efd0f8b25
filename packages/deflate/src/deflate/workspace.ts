/** The compressor's view of the window that all streams share: a stream's history, then one segment of its input. */
import { NO_BYTES } from '@lz/core/internal';
import {
  canExtendWindow,
  claimWindow,
  enterPosition as sharedEnterPosition,
  extendWindow,
  matchLength as sharedMatchLength,
  windowBytes,
  windowLinks,
  windowShortLinks,
  windowWords,
} from '@lz/matchfinder';
import { MAX_STORED } from '../format.js';

/** Longer segments link their history less often, and hold more input back. A multiple of the longest stored block. */
export const SEGMENT_LENGTH = 8 * MAX_STORED;

// V8 compiles a constant of this package into a loop, but loads and checks an import at every use.
export const WINDOW = /* @__PURE__ */ windowBytes();
export const WORDS = /* @__PURE__ */ windowWords();
export const LINKS = /* @__PURE__ */ windowLinks();
export const SHORT_LINKS = /* @__PURE__ */ windowShortLinks();
export const enterPosition = sharedEnterPosition;
export const matchLength = sharedMatchLength;

/** The last window of one stream's input. */
export interface History {
  /**
   * Puts a segment in the window, behind this history. A stream that flushes often finds the history there, already
   * linked. Links depend only on the data, so the output is the same either way.
   * @returns Where the segment starts.
   */
  load(segment: Uint8Array): number;
  /** Takes what is before `end` in the window as the history of the next segment. */
  save(end: number): void;
  forget(): void;
}

export function historyOf(size: number, dictionary = NO_BYTES): History {
  let bytes = dictionary.subarray(-size);
  let { length } = bytes;
  /** Stands for this stream as the window's owner, until the history is forgotten. */
  let claim = {};
  return {
    load(segment) {
      if (!canExtendWindow(claim, segment.length)) {
        claimWindow(claim);
        extendWindow(bytes.subarray(0, length));
      }
      return extendWindow(segment);
    },
    save(end) {
      if (bytes.length < size) bytes = new Uint8Array(size);
      length = Math.min(end, size);
      bytes.set(WINDOW.subarray(end - length, end));
    },
    forget() {
      length = 0;
      claim = {};
    },
  };
}
