import { NO_BYTES, errorWith, isLzError, scratch, viewOf, type LzError } from '@lz/core/internal';
import { UNTOUCHED_TAIL, hasCallInTail, positionOf, translateCalls } from '../e8.js';
import { FRAME_LENGTH, MAX_MATCH } from '../format.js';
import type { StreamSettings } from '../options.js';
import { BlockReader, sourceOf, type Source } from './block-reader.js';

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
  /** How far the window is known to be filled with the present frame, from looking ahead. */
  private known = 0;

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

  /**
   * After reading `length` bytes of a frame that may be longer: a call in the last ten is translated only if the frame
   * goes on, so this decodes a little further where that matters. Nothing is consumed.
   * @returns `'cut'` if the source ends inside a block first, and `'open'` if it ends between two.
   */
  lookAhead(source: Source, length: number): 'done' | 'open' | 'cut' {
    const { start, window } = this;
    if (length === FRAME_LENGTH || this.blocks.translationSize === 0) return 'done';
    if (!hasCallInTail(window.bytes.subarray(start, start + length))) return 'done';
    const blocks = this.blocks.fork();
    const stop = start + Math.min(FRAME_LENGTH, length + UNTOUCHED_TAIL);
    const rest = sourceOf(source.bytes.subarray(source.pos, source.end));
    let isFilled = false;
    let fault: LzError | undefined;
    try {
      isFilled = blocks.read(rest, window, stop, start + FRAME_LENGTH);
    } catch (error) {
      if (!isLzError(error)) throw error;
      fault = errorWith(error, { offset: source.offset + error.offset });
    }
    // What follows a stream's last block need not be another.
    if (!blocks.hasPossibleOffsets && this.blocks.blockEnd < stop) {
      this.known = this.blocks.blockEnd;
      return 'done';
    }
    if (!isFilled && !blocks.betweenBlocks) {
      if (fault) throw fault;
      return 'cut';
    }
    this.known = blocks.out;
    return isFilled || fault ? 'done' : 'open';
  }

  /** Ends the frame, and returns up to `most` of its bytes, which are valid until any frame is next taken. */
  take(source: Source, most: number): Uint8Array {
    const { blocks, start } = this;
    const decoded = FRAME.bytes.subarray(0, this.known > 0 ? this.known - start : Math.min(most, blocks.out - start));
    decoded.set(this.window.bytes.subarray(start, start + decoded.length));
    translateCalls(decoded, positionOf(this.offset, this.settings), blocks.translationSize, true);
    const frame = decoded.subarray(0, most);
    this.known = 0;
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
