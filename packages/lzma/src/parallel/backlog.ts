import { lendWithRoom } from '@lz/workers/internal';

/** Copies of the chunks that are in no task yet. */
export class Backlog {
  /** The stream offset of the first byte. */
  offset = 0;
  length = 0;
  private readonly chunks: Uint8Array[] = [];

  add(chunk: Uint8Array): void {
    this.chunks.push(chunk.slice());
    this.length += chunk.length;
  }

  /** The first `count` bytes, for a task whose answer takes up to `room`. */
  lend(count: number, room: number): Uint8Array {
    const lent = lendWithRoom(count, room);
    let used = 0;
    for (let filled = 0; filled < count;) {
      const part = this.chunks[used].subarray(0, count - filled);
      lent.set(part, filled);
      filled += part.length;
      if (part.length === this.chunks[used].length) used++;
      else this.chunks[used] = this.chunks[used].subarray(part.length);
    }
    this.chunks.splice(0, used);
    this.offset += count;
    this.length -= count;
    return lent;
  }
}
