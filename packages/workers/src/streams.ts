/** A threaded codec's function from chunks to pieces, as a pair of web streams. */
import {
  onAbort,
  pace,
  partsOf,
  textChunker,
  toBytes,
  type ByteSource,
  type Bytes,
  type StreamPair,
} from '@lz/core/internal';
import type { ChunkTransform } from './adapters.js';
import type { ThreadOptions } from './thread-options.js';

interface Stoppable {
  stop(reason: unknown): void;
}

/**
 * The writable side. A signal or a source that lives on holds it, so it holds the readable side strongly only while a read
 * waits. A readable that has been dropped is then garbage-collected, with the codec's memory.
 */
class WritableSide<Chunk> implements Stoppable {
  readonly writable: WritableStream<Chunk>;
  otherSide: { deref(): Stoppable | undefined } | undefined = undefined;
  awaitedSide: Stoppable | undefined = undefined;
  stopListening = (): void => {};
  private readonly reader: ReadableStreamDefaultReader<Uint8Array>;
  private inlet!: TransformStreamDefaultController<Uint8Array>;
  private sink!: WritableStreamDefaultController;

  constructor(takesText: boolean) {
    const chunker = textChunker();
    // Chunks are copied, so a write can end before its bytes are used; the room lets a short input be closed unread.
    const input = new TransformStream<Chunk, Uint8Array>(
      {
        start: (controller) => void (this.inlet = controller),
        async transform(chunk, inlet): Promise<void> {
          for (const part of partsOf(chunk)) {
            for (const bytes of takesText ? chunker(part) : [toBytes(part, 'chunk')]) inlet.enqueue(bytes.slice());
            await pace();
          }
        },
        flush: (inlet) => chunker(undefined, true).forEach((bytes) => inlet.enqueue(bytes)),
      },
      undefined,
      { highWaterMark: 1 << 16, size: (bytes) => bytes.length },
    );
    this.reader = input.readable.getReader();
    const writer = input.writable.getWriter();
    this.writable = new WritableStream<Chunk>({
      start: (controller): void => {
        this.sink = controller;
        // `abort` itself waits for a pending write, which a stalled reader would never let finish.
        const aborting = (controller as Partial<WritableStreamDefaultController>).signal;
        aborting?.addEventListener('abort', () => void Promise.resolve(aborting.reason).then((why) => this.stop(why)));
      },
      write: (chunk) => writer.write(chunk),
      close: () => writer.close(),
      abort: (reason) => this.stop(reason),
    });
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    for (let next; !(next = await this.reader.read()).done;) yield next.value;
  }

  async discardRest(): Promise<void> {
    while (!(await this.reader.read()).done);
  }

  listenTo(signal: AbortSignal | undefined): void {
    this.stopListening = onAbort(signal, () => this.stop(signal!.reason));
  }

  /** Fails both sides. */
  stop(reason: unknown): void {
    // Until an error's stack is read, V8 keeps the objects of its frames, such as a decoder with its window.
    if (reason instanceof Error) void reason.stack;
    this.stopListening();
    this.sink.error(reason);
    this.inlet.error(reason);
    this.otherSide?.deref()?.stop(reason);
  }
}

class ReadableSide<Chunk> implements Stoppable {
  readonly readable: ReadableStream<Bytes>;
  private readonly input: WritableSide<Chunk>;
  /** Dropped at the end, so that the codec's memory is freed even if the streams are kept. */
  private pieces: AsyncGenerator<Bytes> | undefined;
  private outlet!: ReadableStreamDefaultController<Bytes>;

  constructor(input: WritableSide<Chunk>, pieces: AsyncGenerator<Bytes>) {
    this.input = input;
    this.pieces = pieces;
    this.readable = new ReadableStream<Bytes>(
      {
        start: (controller) => void (this.outlet = controller),
        pull: () => this.pull(),
        cancel: (reason) => input.stop(reason),
      },
      { highWaterMark: 0 },
    );
    input.otherSide = typeof WeakRef === 'function' ? new WeakRef(this) : { deref: () => this };
  }

  stop(reason: unknown): void {
    this.outlet.error(reason);
    this.pieces?.return(undefined).catch(() => {});
    this.pieces = undefined;
  }

  private async pull(): Promise<void> {
    const { input } = this;
    input.awaitedSide = this;
    try {
      const next = await this.pieces!.next();
      if (!next.done) return this.outlet.enqueue(next.value);
      this.pieces = undefined;
      input.stopListening();
      this.outlet.close();
      // With `trailing: 'ignore'` the writer may have more, and must not be left waiting.
      await input.discardRest();
    } catch (reason) {
      input.stop(reason);
    } finally {
      input.awaitedSide = undefined;
    }
  }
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
    const input = new WritableSide<Chunk>(takesText);
    const { readable } = new ReadableSide(input, transform(input.chunks(), options));
    input.listenTo(options?.signal);
    return { readable, writable: input.writable };
  };
}
