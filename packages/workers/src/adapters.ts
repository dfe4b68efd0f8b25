/** A threaded codec is a function from chunks to pieces. These make its one-shot calls and its streams. */
import { DEFAULT_MAX_OUTPUT, concatBytes, isLzError, textChunker, textOrBytes, toBytes } from '@lz/core/internal';
import type { ByteSource, Bytes, DecompressOptions, StreamPair } from '@lz/core/internal';
import type { ThreadOptions } from './thread-options.js';

/** Input in pieces. A chunk may be reused once the next is asked for. */
export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** One direction of a threaded codec. It checks its options at once, and its pieces own their buffers. */
export type ChunkTransform<Options> = (chunks: Chunks, options?: Options) => AsyncGenerator<Bytes>;

const PIECE_LENGTH = 1 << 20;

/** In pieces, so that the calling thread is never busy with the input for long. */
function* piecesOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let pos = 0; pos < bytes.length; pos += PIECE_LENGTH) yield bytes.subarray(pos, pos + PIECE_LENGTH);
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
    for await (const piece of transform(piecesOf(textOrBytes(input)), options)) pieces.push(piece);
    return concatBytes(pieces);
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
  return async (input, options) => {
    const limited = { ...options, maxOutputLength: options?.maxOutputLength ?? DEFAULT_MAX_OUTPUT } as Options;
    const pieces: Bytes[] = [];
    try {
      for await (const piece of transform(piecesOf(toBytes(input)), limited)) pieces.push(piece);
    } catch (error) {
      if (isLzError(error)) error.partial = concatBytes(pieces);
      throw error;
    }
    return concatBytes(pieces);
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
        transform(chunk): void {
          for (const bytes of takesText ? chunker(chunk) : [toBytes(chunk, 'chunk')]) inlet.enqueue(bytes.slice());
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
    const abort = (): void => stop(signal!.reason);
    function stop(reason: unknown): void {
      signal?.removeEventListener('abort', abort);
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
            signal?.removeEventListener('abort', abort);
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
    if (signal?.aborted) abort();
    else signal?.addEventListener('abort', abort);
    return { readable, writable: input.writable };
  };
}
