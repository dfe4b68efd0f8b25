import { appendUpToLength, scratch, viewOf, type Output } from '@lz/core/internal';

/** Output is made this many windows at a time, so that moving the window does not tell; but within these bounds. */
const WINDOWS_PER_STEP = 32;
const MIN_ROOM = 1 << 13;
const MAX_ROOM = 1 << 16;

/** For copies that run over. */
const SLACK = 32;

/** A stream's window, then room for new output, then slack. The size is that of the first two. */
export const SLIDE = /* @__PURE__ */ scratch((length) => {
  const bytes = new Uint8Array(length + SLACK);
  return { bytes, view: viewOf(bytes) };
}, 2 * MAX_ROOM);

/** A decoder's window, which starts filled with one byte. It is at most 32 KiB, and no match is longer. */
export class SlidingWindow {
  /** How many bytes a step can make. */
  readonly room: number;
  private readonly window: Uint8Array;

  constructor(size: number, fill: number) {
    this.room = Math.max(MIN_ROOM, Math.min(MAX_ROOM, WINDOWS_PER_STEP * size));
    this.window = new Uint8Array(size).fill(fill);
  }

  /**
   * Lets `decode` write from `start` up to `end` in `SLIDE`, and gives that out.
   * @param decode Returns where it stopped.
   * @returns How many bytes it made.
   */
  step(output: Output, decode: (start: number, end: number) => number): number {
    const start = this.window.length;
    const { bytes } = SLIDE.fit(start + this.room);
    bytes.set(this.window);
    const end = decode(start, start + this.room);
    this.window.set(bytes.subarray(end - start, end));
    appendUpToLength(output, bytes.subarray(start, end));
    return end - start;
  }
}
