import { NO_BYTES, concatBytes } from '@lz/core/internal';

/** Chunks whose start can be looked at before they are read. A chunk may be reused once the next is asked for. */
export class Peekable implements AsyncIterable<Uint8Array> {
  private readonly chunks: AsyncIterator<Uint8Array>;
  private peeked = NO_BYTES;
  /** It is thrown again, since a generator that has failed seems to have ended. */
  private failure: { error: unknown } | undefined = undefined;

  constructor(chunks: AsyncIterable<Uint8Array>) {
    this.chunks = chunks[Symbol.asyncIterator]();
  }

  /** At least the first `length` bytes, if there are so many. They are not consumed. */
  async peek(length: number): Promise<Uint8Array> {
    if (this.peeked.length >= length) return this.peeked;
    const pieces = [this.peeked];
    try {
      for (let have = this.peeked.length, chunk; have < length && (chunk = await this.next()); have += chunk.length)
        pieces.push(new Uint8Array(chunk));
    } finally {
      this.peeked = concatBytes(pieces);
    }
    return this.peeked;
  }

  /** Leaving the loop closes nothing, and another loop goes on from there. */
  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    let chunk: Uint8Array | undefined = this.peeked;
    this.peeked = NO_BYTES;
    for (; chunk; chunk = await this.next()) if (chunk.length > 0) yield chunk;
  }

  /** Ends whatever makes the chunks. */
  async close(): Promise<void> {
    await this.chunks.return?.();
  }

  private async next(): Promise<Uint8Array | undefined> {
    if (this.failure) throw this.failure.error;
    try {
      const next = await this.chunks.next();
      return next.done ? undefined : next.value;
    } catch (error) {
      this.failure = { error };
      throw error;
    }
  }
}
