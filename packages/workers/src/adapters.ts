/** A threaded codec is a function from chunks to pieces. These make its one-shot calls and its streams. */
import { DEFAULT_MAX_OUTPUT, isLzError, overlay, textChunker, textOrBytes, toBytes } from '@lz/core/internal';
import type { ByteSource, Bytes, DecompressOptions, StreamPair } from '@lz/core/internal';
import { Lifetime, joinPaced, onAbort, pace, partsOf, signalOf, takeChunks } from '@lz/core/internal/async';
import { checkThreadOptions, type ThreadOptions } from './thread-options.js';

/** Input in pieces. A chunk may be reused once the next is asked for. */
export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** One direction of a threaded codec. It checks its options at once, and its pieces own their buffers. */
export type ChunkTransform<Options> = (chunks: Chunks, options?: Options) => AsyncGenerator<Bytes>;

/**
 * Runs the body of a `ChunkTransform`. `work` gets the input as bytes, and the input is closed however the output ends.
 * @example
 * return runChunks({ chunks, options, takesText: true }, (input) => join(POOL.map(cut(input), options)));
 */
export function runChunks(
  { chunks, options, takesText }: { chunks: Chunks; options: ThreadOptions | undefined; takesText: boolean },
  work: (input: AsyncIterable<Uint8Array>) => AsyncIterable<Bytes>,
): AsyncGenerator<Bytes> {
  checkThreadOptions(options);
  const lifetime = new Lifetime(signalOf(options));
  return lifetime.span(work(takeChunks(chunks, lifetime, takesText)));
}

const join = (pieces: Bytes[], options: unknown): Promise<Bytes> =>
  joinPaced(pieces, new Lifetime(signalOf(options as ThreadOptions | undefined)));

/** Long text is encoded a part at a time, so that timers can run between them. */
function* partsOfText(text: string): Generator<Uint8Array> {
  const chunker = textChunker();
  for (const part of partsOf(text)) yield* chunker(part);
  yield* chunker(undefined, true);
}

/**
 * Makes a `compress` that takes its whole input in one call.
 * @example
 * export const compress = defineParallelCompress(compressChunks);
 */
export function defineParallelCompress<Options>(
  transform: ChunkTransform<Options>,
): (input: ByteSource | string, options?: Options) => Promise<Bytes> {
  return async (input, options) => {
    const pieces: Bytes[] = [];
    const parts = typeof input === 'string' ? partsOfText(input) : partsOf(textOrBytes(input));
    for await (const piece of transform(parts, options)) pieces.push(piece);
    return join(pieces, options);
  };
}

/**
 * Makes a `decompress` with the default limit on its output, and `partial` in its errors.
 * @example
 * export const decompress = defineParallelDecompress(decompressChunks);
 */
export function defineParallelDecompress<Options extends DecompressOptions>(
  transform: ChunkTransform<Options>,
): (input: ByteSource, options?: Options) => Promise<Bytes> {
  return defineSizedDecompress(transform, undefined);
}

/** How far a claimed size is believed: this many times the input. */
const TRUST = 16;

/**
 * As `defineParallelDecompress`, for a format that may tell its output's size.
 * @param claimedLength That much is copied straight to its place, which spares the pieces' fresh pages. Where this is
 * given, each piece need be valid only until the next is asked for.
 */
export function defineSizedDecompress<Options extends DecompressOptions>(
  transform: ChunkTransform<Options>,
  claimedLength: ((input: Uint8Array) => number) | undefined,
): (input: ByteSource, options?: Options) => Promise<Bytes> {
  return async (input, options) => {
    checkThreadOptions(options as ThreadOptions | undefined);
    const maxOutputLength = options?.maxOutputLength ?? DEFAULT_MAX_OUTPUT;
    const bytes = toBytes(input);
    const output = transform(partsOf(bytes), overlay(options, { maxOutputLength } as Partial<Options>));
    const claimed = new Uint8Array(
      Math.min(claimedLength?.(bytes) ?? 0, TRUST * bytes.length, maxOutputLength, DEFAULT_MAX_OUTPUT),
    );
    let filled = 0;
    const rest: Bytes[] = [];
    try {
      for await (const piece of output) {
        if (rest.length === 0 && filled + piece.length <= claimed.length) {
          claimed.set(piece, filled);
          filled += piece.length;
        } else {
          rest.push(claimedLength ? piece.slice() : piece);
        }
      }
    } catch (error) {
      if (isLzError(error)) error.partial = await join([claimed.subarray(0, filled), ...rest], undefined);
      throw error;
    }
    return filled === claimed.length && rest.length === 0
      ? claimed
      : join([claimed.subarray(0, filled), ...rest], options);
  };
}

/**
 * Makes a `compressStream`, or with `takesText` false a `decompressStream`.
 * @example
 * export const compressStream = defineParallelStream(compressChunks);
 */
export function defineParallelStream<Options extends ThreadOptions, Chunk = ByteSource | string>(
  transform: ChunkTransform<Options>,
  takesText = true,
): (options?: Options) => StreamPair<Chunk> {
  return (options) => {
    const chunker = textChunker();
    let inlet: TransformStreamDefaultController<Uint8Array>;
    // Chunks are copied, so a write can end before its bytes are used; the room lets a short input be closed unread.
    const input = new TransformStream<Chunk, Uint8Array>(
      {
        start: (controller) => void (inlet = controller),
        async transform(chunk): Promise<void> {
          for (const part of partsOf(chunk)) {
            for (const bytes of takesText ? chunker(part) : [toBytes(part, 'chunk')]) inlet.enqueue(bytes.slice());
            await pace();
          }
        },
        flush: () => chunker(undefined, true).forEach((bytes) => inlet.enqueue(bytes)),
      },
      undefined,
      { highWaterMark: 1 << 16, size: (bytes) => bytes.length },
    );
    const reader = input.readable.getReader();
    async function* chunks(): AsyncGenerator<Uint8Array> {
      for (let next; !(next = await reader.read()).done;) yield next.value;
    }
    const pieces = transform(chunks(), options);
    const signal = options?.signal;
    let outlet: ReadableStreamDefaultController<Bytes>;
    let sink: WritableStreamDefaultController;
    let stopListening = (): void => {};
    function stop(reason: unknown): void {
      stopListening();
      sink.error(reason);
      inlet.error(reason);
      outlet.error(reason);
      pieces.return(undefined).catch(() => {});
    }

    const readable = new ReadableStream<Bytes>(
      {
        start: (controller) => void (outlet = controller),
        async pull(): Promise<void> {
          try {
            const next = await pieces.next();
            if (!next.done) return outlet.enqueue(next.value);
            stopListening();
            outlet.close();
            // With `trailing: 'ignore'` the writer may have more, and must not be left waiting.
            while (!(await reader.read()).done);
          } catch (reason) {
            stop(reason);
          }
        },
        cancel: stop,
      },
      { highWaterMark: 0 },
    );
    const writer = input.writable.getWriter();
    const writable = new WritableStream<Chunk>({
      start(controller): void {
        sink = controller;
        // `abort` itself waits for a pending write, which a stalled reader would never let finish.
        const aborting = (controller as Partial<WritableStreamDefaultController>).signal;
        aborting?.addEventListener('abort', () => void Promise.resolve(aborting.reason).then(stop));
      },
      write: (chunk) => writer.write(chunk),
      close: () => writer.close(),
      abort: stop,
    });
    stopListening = onAbort(signal, () => stop(signal!.reason));
    return { readable, writable };
  };
}
