/** The compressor's view of the window that all streams share: a stream's history, then one segment of its input. */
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
export class History {
  private bytes: Uint8Array | undefined;
  private length: number;
  /** Stands for this stream as the window's owner, until the history is cleared. */
  private claim = {};

  private readonly size: number;

  constructor(size: number, dictionary?: Uint8Array) {
    this.size = size;
    this.bytes = dictionary?.subarray(-size);
    this.length = this.bytes?.length ?? 0;
  }

  /**
   * Puts a segment in the window, behind this history. A stream that flushes often finds the history there, already
   * linked. Links depend only on the data, so the output is the same either way.
   * @returns Where the segment starts.
   */
  load(segment: Uint8Array): number {
    if (!canExtendWindow(this.claim, segment.length)) {
      claimWindow(this.claim);
      if (this.bytes) extendWindow(this.bytes.subarray(0, this.length));
    }
    return extendWindow(segment);
  }

  /** Takes what is before `end` in the window as the history of the next segment. */
  save(end: number): void {
    if (!this.bytes || this.bytes.length < this.size) this.bytes = new Uint8Array(this.size);
    this.length = Math.min(end, this.size);
    this.bytes.set(WINDOW.subarray(end - this.length, end));
  }

  clear(): void {
    this.length = 0;
    this.claim = {};
  }
}
