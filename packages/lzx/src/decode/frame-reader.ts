import { NO_BYTES, scratch, viewOf } from '@lz/core/internal';
import { translateCalls } from '../e8.js';
import { FRAME_LENGTH, MAX_MATCH } from '../format.js';
import type { StreamSettings } from '../options.js';
import { BlockReader, type Source } from './block-reader.js';

const SLACK = MAX_MATCH + 16;

/** Calls are translated back in a copy, since matches need the window as it is. */
const FRAME = /* @__PURE__ */ scratch(() => ({ bytes: new Uint8Array(FRAME_LENGTH) }));

/** Reads a stream frame by frame, in a window that grows to twice its size and then slides. */
export class FrameReader {
  readonly blocks: BlockReader;
  private readonly settings: StreamSettings;
  private window = { bytes: NO_BYTES, view: viewOf(NO_BYTES) };
  /** Where the present frame starts, in the window and in the stream. */
  private start = 0;
  private offset = 0;

  constructor(settings: StreamSettings) {
    this.settings = settings;
    this.blocks = new BlockReader(settings.windowBits);
  }

  /** Goes on with a frame of `length` bytes. False if the source is used up first. */
  read(source: Source, length: number): boolean {
    if (this.start + FRAME_LENGTH + SLACK > this.window.bytes.length) this.makeRoom();
    // A short frame is the last, and may cut a match.
    return this.blocks.read(source, this.window, this.start + length, this.start + FRAME_LENGTH);
  }

  /** Ends the frame, and returns up to `most` of its bytes, which are valid until any frame is next taken. */
  take(source: Source, most: number): Uint8Array {
    const { blocks, start } = this;
    const frame = FRAME.bytes.subarray(0, Math.min(most, blocks.out - start));
    frame.set(this.window.bytes.subarray(start, start + frame.length));
    translateCalls(frame, this.offset, blocks.translationSize, true);
    blocks.endFrame(source);
    this.start = blocks.out;
    this.offset += frame.length;
    if (this.offset % this.settings.resetInterval === 0) blocks.restart();
    return frame;
  }

  private makeRoom(): void {
    const size = 1 << this.settings.windowBits;
    const kept = this.window.bytes.subarray(Math.max(0, this.start - size), this.start);
    const wanted = Math.min(2 * size, 4 * (kept.length + (FRAME_LENGTH >> 2))) + FRAME_LENGTH + SLACK;
    const bytes = wanted > this.window.bytes.length ? new Uint8Array(wanted) : this.window.bytes;
    bytes.set(kept);
    this.window = { bytes, view: viewOf(bytes) };
    this.blocks.out = this.start = kept.length;
  }
}
