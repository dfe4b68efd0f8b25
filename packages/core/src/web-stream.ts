import type { Coder, StreamPair } from './types.js';
import type { Bytes } from './bytes.js';

/** Output made before it is asked for, so that a short input can be written and closed before anything is read. */
const READ_AHEAD = 1 << 16;

interface Waiter {
  resolve(): void;
  reject(reason: unknown): void;
}

/**
 * A coder as a pair of web streams. Unlike a `TransformStream` it can pause inside a chunk: a write is pending until
 * the reader has pulled its output.
 */
export function toStreamPair<Chunk>(coder: Coder<Chunk>): StreamPair<Chunk> {
  // Held here and not in the readable, which would drop them on an error.
  const pieces: Bytes[] = [];
  let buffered = 0;
  let failure: { reason: unknown } | undefined;
  let writer: Waiter | undefined;
  let reading = false;
  let readableOpen = true;
  let source: ReadableStreamDefaultController<Bytes>;
  let sink: WritableStreamDefaultController;

  function produce(): void {
    try {
      while (writer && !failure && (buffered < READ_AHEAD || coder.done)) {
        const piece = coder.read();
        if (piece) {
          pieces.push(piece);
          buffered += piece.length;
        } else {
          writer.resolve();
          writer = undefined;
        }
      }
    } catch (reason) {
      failure = { reason };
    }
  }

  function stop(reason: unknown): void {
    failure = { reason };
    if (readableOpen) source.error(reason);
    readableOpen = false;
    writer?.reject(reason);
    sink.error(reason);
  }

  function pump(): void {
    produce();
    if (reading && pieces.length > 0) {
      const piece = pieces.shift()!;
      reading = false;
      buffered -= piece.length;
      source.enqueue(piece);
    }
    if (pieces.length > 0) return;
    if (failure) {
      stop(failure.reason);
    } else if (coder.done && readableOpen) {
      readableOpen = false;
      source.close();
    }
  }

  function feed(action: () => void): Promise<void> {
    return new Promise((resolve, reject) => {
      writer = { resolve, reject };
      try {
        action();
      } catch (reason) {
        failure ??= { reason };
      }
      pump();
    });
  }

  const readable = new ReadableStream<Bytes>(
    {
      start: (controller) => void (source = controller),
      pull(): void {
        reading = true;
        pump();
      },
      cancel: stop,
    },
    { highWaterMark: 0 },
  );
  const writable = new WritableStream<Chunk>({
    start(controller): void {
      sink = controller;
      // `abort` itself waits for a pending write, which a stalled reader would never let finish.
      const { signal } = controller as Partial<WritableStreamDefaultController>;
      signal?.addEventListener('abort', () => void Promise.resolve(signal.reason).then(stop));
    },
    write: (chunk) => feed(() => coder.write(chunk)),
    close: () => feed(() => coder.end()),
    abort: stop,
  });
  return { readable, writable };
}

/** Makes a codec's `compressStream` or `decompressStream`. */
export function defineStream<Options, Chunk>(
  createCoder: (options?: Options) => Coder<Chunk>,
): (options?: Options) => StreamPair<Chunk> {
  return (options) => toStreamPair(createCoder(options));
}
