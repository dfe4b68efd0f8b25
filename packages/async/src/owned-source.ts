/** Reads what a caller gives piece by piece: an iterable, an async iterable, a Node stream or a web stream. */
import { kindOf, partsOf, textChunker, toBytes } from '@lz/core/internal';
import type { Lifetime } from './lifetime.js';

export type Sequence<Item> = Iterable<Item> | AsyncIterable<Item> | ReadableStream<Item>;

interface NodeReadable {
  on(event: 'error' | 'readable', listener: () => void): unknown;
  destroy(): unknown;
  readableDidRead?: boolean;
  readableEnded?: boolean;
  readableFlowing?: boolean | null;
}

type AnyIterator<Item> = Iterator<Item> | AsyncIterator<Item>;

const hasMethod = (value: unknown, name: string | symbol): boolean =>
  typeof (value as Record<string | symbol, unknown> | undefined)?.[name] === 'function';

const isWebStream = (value: unknown): value is ReadableStream => hasMethod(value, 'getReader');
const isNodeStream = (value: unknown): value is NodeReadable => hasMethod(value, 'on') && hasMethod(value, 'destroy');

export const isAsyncSequence = (value: unknown): value is AsyncIterable<unknown> | ReadableStream =>
  isWebStream(value) || hasMethod(value, Symbol.asyncIterator);

/** Bytes and text are iterable too, but nobody means their elements. */
export const isSyncSequence = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' && !ArrayBuffer.isView(value) && hasMethod(value, Symbol.iterator);

/** Streams and iterators that have given us something. Read again, they would seem to be empty. */
const SPENT = /* @__PURE__ */ new WeakSet<object>();

/** Only `Response` tells whether a web stream has been read, and it is asked only of one that has nothing more to lose. */
function wasReadFrom(closed: ReadableStream): boolean {
  try {
    if (typeof Response === 'function' && closed instanceof ReadableStream) new Response(closed);
    return false;
  } catch {
    return true;
  }
}

/** A source that belongs to a call from the moment it is given: read or not, it is closed when the call ends. */
export class OwnedSource<Item> {
  private readonly source: Sequence<Item>;
  private readonly lifetime: Lifetime;
  private readonly release: () => void;
  private reader: ReadableStreamDefaultReader<Item> | undefined = undefined;
  private iterator: AnyIterator<Item> | undefined = undefined;
  private isWaiting = false;

  constructor(source: Sequence<Item>, lifetime: Lifetime) {
    this.source = source;
    this.lifetime = lifetime;
    if (isNodeStream(source)) {
      // Unheard, an error before its turn would end the process. It is thrown when the stream is read.
      source.on('error', () => {});
      // One with a `data` listener or a pipe would flow past us. This holds it, and they hear each chunk as we read it.
      if (source.readableFlowing) source.on('readable', () => {});
    }
    this.release = lifetime.hold((reason) => this.close(reason));
  }

  /** @param title What messages call the source. */
  async *read(title: string): AsyncGenerator<Item> {
    this.lifetime.check();
    const iterator = await this.open(title);
    for (;;) {
      this.lifetime.check();
      this.isWaiting = true;
      const next = await this.lifetime.wait(iterator.next());
      this.isWaiting = false;
      if (next.done) break;
      SPENT.add(this.iterator ?? this.source);
      yield next.value;
    }
    this.reader?.releaseLock();
    this.release();
  }

  private async open(title: string): Promise<AnyIterator<Item>> {
    const { source } = this;
    let iterator: AnyIterator<Item>;
    let isSpent: boolean | undefined;
    // Not every runtime can iterate over a web stream, and none can leave one while it waits.
    if (isWebStream(source)) {
      if (source.locked) throw new TypeError(`${title} is a stream that something else is reading`);
      const reader = (this.reader = source.getReader());
      const isClosed = (await Promise.race([reader.closed, Promise.resolve('open')])) !== 'open';
      if (isClosed) reader.releaseLock();
      isSpent = isClosed && (SPENT.has(source) || wasReadFrom(source));
      iterator = isClosed ? [].values() : { next: () => reader.read() as Promise<IteratorResult<Item>> };
    } else {
      iterator = this.iterator =
        Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
      // The language's own iterators cannot start again. Another may have been reset by the call above.
      const isBuiltIn = Symbol.toStringTag in iterator;
      isSpent =
        (isBuiltIn && SPENT.has(iterator)) || (isNodeStream(source) && source.readableEnded && source.readableDidRead);
    }
    if (isSpent) throw new TypeError(`${title} has already been read`);
    return iterator;
  }

  private async close(reason: unknown): Promise<void> {
    const { source, reader } = this;
    if (isNodeStream(source)) return void source.destroy();
    let closing;
    if (isWebStream(source)) closing = (reader ?? source).cancel(reason);
    else closing = (this.iterator ?? (source as Partial<AnyIterator<Item>>)).return?.();
    // A generator that waits for input that never comes would never close either, and a branch of `tee` waits for the other.
    if (this.isWaiting || isWebStream(source)) Promise.resolve(closing).catch(() => {});
    else await closing;
  }
}

/** The bytes of chunks, in short parts with the event loop's turns between. A part may be reused once the next is asked for. */
export async function* bytesOf(
  chunks: AsyncIterable<unknown> | Iterable<unknown>,
  lifetime: Lifetime,
  takesText: boolean,
  partLength?: number,
): AsyncGenerator<Uint8Array> {
  const chunker = textChunker();
  for await (const chunk of chunks) {
    for (const part of partsOf(chunk, partLength)) {
      await lifetime.pace();
      for (const bytes of takesText ? chunker(part) : [toBytes(part, 'chunk')]) yield bytes;
    }
  }
  yield* chunker(undefined, true);
}

/**
 * Takes over the `chunks` argument of a call, and gives its bytes as `bytesOf` does.
 * @throws TypeError at once, if it is no sequence.
 */
export function takeChunks(chunks: unknown, lifetime: Lifetime, takesText: boolean): AsyncGenerator<Uint8Array> {
  if (!isAsyncSequence(chunks) && !isSyncSequence(chunks))
    throw new TypeError(`chunks must be a stream, or an iterable or async iterable of bytes, not ${kindOf(chunks)}`);
  return bytesOf(new OwnedSource(chunks, lifetime).read('the input'), lifetime, takesText);
}
