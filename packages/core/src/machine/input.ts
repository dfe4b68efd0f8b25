import { NO_BYTES, NO_VIEW, viewOf } from '../bytes.js';
import { LzError, type LzErrorCode } from '../error.js';
import type { Steps } from './steps.js';

/** The most that comes into view at once, so that even a position in bits is a small integer. */
export const MAX_IN_VIEW = 1 << 26;

/**
 * A machine's input: it reads `bytes[pos, end)` and moves `pos`. All four fields may change when it asks for more.
 * This class has all of the input from the start; `StreamInput` gets it in chunks.
 */
export class Input {
  bytes = NO_BYTES;
  view = NO_VIEW;
  pos = 0;
  end = 0;
  /** The stream offset of `bytes[0]`. */
  base = 0;
  /** How many bytes have been written, read or not. */
  written: number;
  /** No more will be written. */
  closed = true;
  /** The decompressor's `trailing` option. */
  ignoreTrailing = false;
  /** The input from its start: all of it, or of a stream enough to say what it looks like. */
  head: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.head = bytes;
    this.written = bytes.length;
  }

  /** The stream offset of `pos`. */
  get offset(): number {
    return this.base + this.pos;
  }

  get available(): number {
    return this.end - this.pos;
  }

  /** Brings more bytes into view behind the unread ones. False if there are none, for now. */
  advance(): boolean {
    const seen = this.base + this.end;
    if (seen === this.written) return false;
    this.show(
      seen === 0 && this.written <= MAX_IN_VIEW ? this.head : this.head.subarray(this.offset, seen + MAX_IN_VIEW),
    );
    return true;
  }

  /** Waits until `count` unread bytes are in view. False if the stream ends first. */
  *has(count: number): Steps<boolean> {
    while (this.available < count) {
      if (this.advance()) continue;
      if (this.closed) return false;
      yield 'input';
    }
    return true;
  }

  /** As `has`, but a stream that ends first is `LZ_TRUNCATED`. */
  *need(count: number): Steps {
    if (this.available < count && !(yield* this.has(count))) throw this.truncated();
  }

  /** Consumes `count` bytes that are in view. The result is valid until the machine next asks for input. */
  take(count: number): Uint8Array {
    return this.bytes.subarray(this.pos, (this.pos += count));
  }

  error(code: LzErrorCode, message: string, offset = this.offset): LzError {
    return new LzError(code, message, offset);
  }

  truncated(): LzError {
    return this.error('LZ_TRUNCATED', 'unexpected end of input', this.written);
  }

  /** Goes on in `bytes`, which start with the unread ones. */
  protected show(bytes: Uint8Array): void {
    this.base += this.pos;
    this.bytes = bytes;
    this.view = viewOf(bytes);
    this.pos = 0;
    this.end = bytes.length;
  }
}
