import { NO_BYTES } from '@lz/core/internal';
import { lendWithRoom } from './slots.js';

/** Large steps leave little garbage, and the system gives only the pages that are written. */
const MAX_STEP = 1 << 28;

/** A copy of the input that is in no task yet. */
export class Backlog {
  /** The stream offset of the first byte. */
  offset = 0;
  length = 0;
  private buffer = NO_BYTES;
  private start = 0;

  add(chunk: Uint8Array): void {
    const needed = this.length + chunk.length;
    if (this.start > 0 || needed > this.buffer.length) {
      const held = this.bytes;
      if (needed > this.buffer.length) this.buffer = new Uint8Array(needed + Math.min(3 * needed, MAX_STEP));
      this.buffer.set(held);
      this.start = 0;
    }
    this.buffer.set(chunk, this.length);
    this.length = needed;
  }

  /** All the bytes, for the calling thread. They are valid until the next `add`. */
  get bytes(): Uint8Array {
    return this.buffer.subarray(this.start, this.start + this.length);
  }

  /** The first `count` bytes, for a task whose answer takes up to `room`. The last `kept` of them also stay, for the next. */
  lend(count: number, room: number, kept = 0): Uint8Array {
    const lent = lendWithRoom(count, room);
    lent.set(this.buffer.subarray(this.start, this.start + count));
    this.start += count - kept;
    this.offset += count - kept;
    this.length -= count - kept;
    return lent;
  }
}
