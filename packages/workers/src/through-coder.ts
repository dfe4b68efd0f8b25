import { pace, readAll, type Bytes, type Coder } from '@lz/core/internal';

/** For what threads cannot do: takes the rest of the input through a decompressor on the calling thread, and lets timers run. */
export async function* throughCoder(coder: Coder, chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Bytes> {
  for await (const chunk of chunks) {
    coder.write(chunk);
    for (const piece of readAll(coder)) {
      yield piece;
      await pace();
    }
    if (coder.done) return;
  }
  coder.end();
  yield* readAll(coder);
}
