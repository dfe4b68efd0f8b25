import { NO_BYTES, concatBytes } from '../bytes.js';
import { SNIFF_LENGTH } from '../sniff.js';
import { Input, MAX_IN_VIEW } from './input.js';

/** How much of the next chunk is copied behind the unread rest of the last one. */
const JOIN_LENGTH = 1 << 17;

/** A coder's input. Chunks are read where they lie, and copied only to join them or to outlive them. */
export class StreamInput extends Input {
  /** Chunks that are not yet in view, from `next` on. They still belong to the caller. */
  private queue: Uint8Array[] = [];
  private next = 0;
  private own = NO_BYTES;

  constructor() {
    super(NO_BYTES);
    this.closed = false;
  }

  /** Lets go of all memory, once the machine has stopped. The counts stay. */
  static drop(input: StreamInput): void {
    input.queue = [];
    input.next = 0;
    input.own = NO_BYTES;
    input.show(NO_BYTES);
  }

  push(chunk: Uint8Array): void {
    if (this.written < SNIFF_LENGTH) this.head = concatBytes([this.head, chunk.subarray(0, SNIFF_LENGTH)]);
    if (chunk.length > 0) this.queue.push(chunk);
    this.written += chunk.length;
  }

  override advance(): boolean {
    if (this.next === this.queue.length) return false;
    const joining = this.pos < this.end;
    const most = joining ? JOIN_LENGTH : MAX_IN_VIEW;
    let chunk = this.queue[this.next];
    if (chunk.length > most) {
      this.queue[this.next] = chunk.subarray(most);
      chunk = chunk.subarray(0, most);
    } else if (++this.next * 2 >= this.queue.length) {
      this.queue = this.queue.slice(this.next);
      this.next = 0;
    }
    if (joining) {
      this.keepUnread(chunk.length);
      this.own.set(chunk, this.end);
      this.end += chunk.length;
    } else {
      this.show(chunk);
    }
    return true;
  }

  /** Has the unread bytes in our own memory, with room for `extra` more. Growing by a factor keeps tiny chunks linear. */
  keepUnread(extra: number): void {
    if (this.bytes === this.own && this.end + extra <= this.own.length) return;
    const unread = this.bytes.subarray(this.pos, this.end);
    const wanted = unread.length + (unread.length >> 1) + extra;
    if (this.own.length < wanted) this.own = new Uint8Array(wanted + (unread.length >> 1) + 256);
    this.own.set(unread);
    this.show(this.own);
    this.end = unread.length;
  }
}
