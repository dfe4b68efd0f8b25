import { appendUpToLength, viewOf, type Output } from '@lz/core/internal';

/** Output is made this much at a time. */
const ROOM = 1 << 16;

const BYTES = /* @__PURE__ */ new Uint8Array(2 * ROOM + 32);

/** Shared by all decoders: a stream's window, then room for new output, then slack. */
export const SLIDE = /* @__PURE__ */ viewOf(BYTES);

/** A decoder's window, which starts filled with one byte. It is at most 32 KiB, and no match is longer. */
export class SlidingWindow {
  private readonly window: Uint8Array;

  constructor(size: number, fill: number) {
    this.window = new Uint8Array(size).fill(fill);
  }

  /**
   * Lets `decode` write from `start` up to `end` in `SLIDE`, and gives that out.
   * @param decode Returns where it stopped.
   * @returns How many bytes it made.
   */
  step(output: Output, decode: (start: number, end: number) => number): number {
    const start = this.window.length;
    BYTES.set(this.window);
    const end = decode(start, start + ROOM);
    this.window.set(BYTES.subarray(end - start, end));
    appendUpToLength(output, BYTES.subarray(start, end));
    return end - start;
  }
}
