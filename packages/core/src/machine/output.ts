import { NO_BYTES, NO_VIEW, viewOf } from '../bytes.js';
import { LzError } from '../error.js';
import { MAX_SPARE_LENGTH } from '../spare.js';
import type { Input } from './input.js';
import type { Steps } from './steps.js';

/** Continues a checksum over `view[start, end)`. */
export type Checksum = (sum: number, view: DataView, start: number, end: number) => number;

/** For a frame with no checksum, which may follow one that has. */
export const noChecksum: Checksum = (sum) => sum;

/** Where a coder's sliding buffer comes from, for a codec that wants it in a kernel's memory. */
export interface OutputMemory {
  /**
   * A buffer of at least `length` bytes. The one before must stay readable, since its history is copied over.
   * @param fullLength What the buffer grows to in a long stream.
   */
  allocate(length: number, fullLength: number): Uint8Array;
  /** The stream has ended, and all its output has been taken. */
  release(): void;
}

/** A machine's output: it writes `bytes[pos, end)` and moves `pos`. All four fields may change when it asks for room. */
export abstract class Output {
  bytes = NO_BYTES;
  view = NO_VIEW;
  pos = 0;
  end = 0;
  /** How many bytes before `pos` must stay in `bytes`, for matches to copy from. */
  history = 0;
  /** The size that the input claims for the output. Only a bounded hint. */
  sizeHint = 0;
  /** The decompressor's `outputLength` option. */
  exactLength: number | undefined = undefined;
  /** The most that may be written in all. */
  limit = Infinity;
  /** Whether other code can run while the machine is paused. In a one-shot call none can, so scratch may hold its state. */
  pauses = false;
  /** A table in scratch that the machine needs after a pause. While it is set, a coder puts it aside and back. */
  carried: Int32Array | undefined = undefined;
  /** How much scratch a one-shot call may take for a result of unknown size. A codec that has less to spare lowers it. */
  spareLength = MAX_SPARE_LENGTH;
  /** Only a coder uses it. */
  memory: OutputMemory | undefined = undefined;

  protected readonly input: Input;
  /** The stream offset of `bytes[0]`. */
  protected base = 0;
  /** Bytes before this have been handed on. */
  protected taken = 0;
  private updateSum: Checksum | undefined = undefined;
  private sum = 0;
  /** Bytes before this are in `sum`. */
  private summed = 0;

  constructor(input: Input) {
    this.input = input;
  }

  /** How many bytes have been written. */
  get length(): number {
    return this.base + this.pos;
  }

  overLimit(): LzError {
    const limit = this.limit === this.exactLength ? 'outputLength' : 'maxOutputLength';
    return new LzError('LZ_LIMIT', `the output is longer than ${this.limit} bytes`, this.input.offset, { limit });
  }

  /**
   * Makes room for `wanted` bytes, or for as many as the limits allow. A decoder calls it only when it has a byte to
   * write, since no room at all is `LZ_LIMIT`.
   */
  reserve(wanted: number): void {
    if (this.length === this.limit) throw this.overLimit();
    wanted = Math.min(wanted, this.limit - this.length);
    if (this.end - this.pos < wanted) this.renew(wanted);
  }

  /** As `reserve`, but a stream first pauses for its output to be taken, which is what bounds its memory. */
  *makeRoom(wanted: number): Steps {
    if (this.end - this.pos >= wanted) return;
    if (this.pauses) yield 'output';
    this.reserve(wanted);
  }

  /** Copies bytes out without pausing, so they may be in scratch. */
  append(source: Uint8Array): void {
    for (let from = 0; from < source.length;) {
      if (this.pos === this.end) this.reserve(source.length - from);
      const room = this.end - this.pos;
      // For a few bytes, a view costs more than the copy.
      const piece = from === 0 && source.length <= room ? source : source.subarray(from, from + room);
      from += room;
      this.bytes.set(piece, this.pos);
      this.pos += piece.length;
    }
  }

  /** Puts a preset dictionary before the first byte: matches can reach it, but it is not output. */
  preset(dictionary: Uint8Array): void {
    this.bytes = dictionary;
    this.pos = this.end = this.taken = this.summed = dictionary.length;
    this.base = -dictionary.length;
  }

  /** Sums all that is written from here on. */
  startChecksum(checksum: Checksum, initial: number): void {
    this.updateSum = checksum;
    this.sum = initial;
    this.summed = this.pos;
  }

  currentChecksum(): number {
    if (this.updateSum && this.summed < this.pos)
      this.sum = this.updateSum(this.sum, this.view, this.summed, this.pos) | 0;
    this.summed = this.pos;
    return this.sum >>> 0;
  }

  /** Finds room for `wanted` bytes, through `moveTo`. */
  protected abstract renew(wanted: number): void;

  /** How many bytes before `pos` a new buffer must take over. */
  protected get kept(): number {
    return Math.max(Math.min(this.history, this.pos), this.pos - this.taken);
  }

  /** Goes on in `bytes`, which may be the present buffer. */
  protected moveTo(bytes: Uint8Array, view = viewOf(bytes)): void {
    this.currentChecksum();
    const dropped = this.pos - this.kept;
    if (dropped < this.pos) bytes.set(this.bytes.subarray(dropped, this.pos));
    this.bytes = bytes;
    this.view = view;
    this.base += dropped;
    this.taken -= dropped;
    this.summed = this.pos -= dropped;
    this.end = Math.min(bytes.length, this.limit - this.base) | 0;
  }
}
