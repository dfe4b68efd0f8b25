import { afterTurn, pace, partsOf } from './pace.js';
import { onAbort, signalOf, type Abortable } from './signal.js';
import type { Bytes } from './bytes.js';
import { checkAdapterArguments } from './adapter-arguments.js';
import type { Coder, StreamPair } from './types.js';

/** Output made before it is asked for, so that a short input can be written and closed before anything is read. */
const READ_AHEAD = 1 << 16;

interface Waiter {
  /** Gives the coder more. False if it has had all. */
  feed(): boolean;
  resolve(): void;
  reject(reason: unknown): void;
}

/**
 * A coder as a pair of web streams. Unlike a `TransformStream` it can pause inside a chunk: a write is pending until
 * the reader has pulled its output. Timers run between the coder's steps.
 */
export function toStreamPair<Chunk>(coder: Coder<Chunk>, options?: Abortable): StreamPair<Chunk> {
  checkAdapterArguments(coder, options);
  return streamPairOf(coder, signalOf(options));
}

function streamPairOf<Chunk>(given: Coder<Chunk>, signal: AbortSignal | undefined): StreamPair<Chunk> {
  // Dropped when the streams stop, so that its memory is freed even if they are kept.
  let coder: Coder<Chunk> | undefined = given;
  // Held here and not in the readable, which would drop them on an error.
  const pieces: Bytes[] = [];
  let buffered = 0;
  let failure: { reason: unknown } | undefined;
  let writer: Waiter | undefined;
  let reading = false;
  let resting = false;
  let readableOpen = true;
  let stopListening = (): void => {};
  let source: ReadableStreamDefaultController<Bytes>;
  let sink: WritableStreamDefaultController;

  function produce(): void {
    try {
      while (coder && writer && !failure && !resting && (buffered < READ_AHEAD || coder.done)) {
        const rest = pace();
        if (rest) {
          resting = true;
          return void rest.then(wake);
        }
        const piece = coder.read();
        if (piece) {
          pieces.push(piece);
          buffered += piece.length;
        } else if (!writer.feed()) {
          writer.resolve();
          writer = undefined;
        }
      }
    } catch (reason) {
      failure = { reason };
    }
  }

  function wake(): void {
    resting = false;
    pump();
  }

  function stop(reason: unknown): void {
    failure = { reason };
    // Until an error's stack is read, V8 keeps the objects of its frames, such as a decoder with its window.
    if (reason instanceof Error) void reason.stack;
    coder = undefined;
    pieces.length = 0;
    stopListening();
    if (readableOpen) source.error(reason);
    readableOpen = false;
    writer?.reject(reason);
    writer = undefined;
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
    if (pieces.length > 0) {
      // The good output waits for its reader. If there is none yet, the writer would wait for ever with it.
      if (failure) afterTurn(() => readable.locked || writer?.reject(failure!.reason));
    } else if (failure) {
      stop(failure.reason);
    } else if (coder?.done && readableOpen) {
      readableOpen = false;
      stopListening();
      source.close();
    }
  }

  /** Resolves once the coder has used all parts. */
  function submit<Part>(parts: Iterator<Part>, give: (part: Part) => void): Promise<void> {
    const feed = (): boolean => {
      const next = parts.next();
      if (!next.done) give(next.value);
      return !next.done;
    };
    return new Promise((resolve, reject) => {
      writer = { feed, resolve, reject };
      try {
        feed();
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
      const aborting = (controller as Partial<WritableStreamDefaultController>).signal;
      aborting?.addEventListener('abort', () => void Promise.resolve(aborting.reason).then(stop));
    },
    write: (chunk) => submit(partsOf(chunk), (part) => coder?.write(part)),
    close: () => submit([undefined].values(), () => coder?.end()),
    abort: stop,
  });
  stopListening = onAbort(signal, () => stop(signal!.reason));
  return { readable, writable };
}

/** Makes a codec's `compressStream` or `decompressStream`. */
export function defineStream<Options, Chunk>(
  createCoder: (options?: Options) => Coder<Chunk>,
): (options?: Options & Abortable) => StreamPair<Chunk> {
  return (options) => streamPairOf(createCoder(options), signalOf(options));
}
