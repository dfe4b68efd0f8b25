/** A threaded codec is a function from chunks to pieces. These make its one-shot calls. */
import { Lifetime, joinPaced, takeChunks } from '@lz/async/internal';
import {
  DEFAULT_MAX_OUTPUT,
  isLzError,
  overlay,
  partsOf,
  signalOf,
  textChunker,
  textOrBytes,
  toBytes,
  type ByteSource,
  type Bytes,
  type DecompressOptions,
} from '@lz/core/internal';
import { checkThreadOptions, type ThreadOptions } from './thread-options.js';
import { spanUntilDropped } from './until-dropped.js';

/** Input in pieces. A chunk may be reused once the next is asked for. */
export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** One direction of a threaded codec. It checks its options at once, and its pieces own their buffers. */
export type ChunkTransform<Options> = (chunks: Chunks, options?: Options) => AsyncGenerator<Bytes>;

/**
 * Runs the body of a `ChunkTransform`. `work` gets the input as bytes, and the input is closed however the output ends.
 * It also gets the options for a pool's `map`, whose signal stops the workers at that moment.
 * @example
 * return runChunks({ chunks, options, takesText: true }, (input, threading) => join(POOL.map(cut(input), threading)));
 */
export function runChunks(
  { chunks, options, takesText }: { chunks: Chunks; options: ThreadOptions | undefined; takesText: boolean },
  work: (input: AsyncIterable<Uint8Array>, threading: ThreadOptions) => AsyncIterable<Bytes>,
): AsyncGenerator<Bytes> {
  checkThreadOptions(options);
  const lifetime = new Lifetime(signalOf(options));
  const input = takeChunks(chunks, lifetime, takesText);
  const ending = new AbortController();
  lifetime.hold((reason) => ending.abort(reason));
  return spanUntilDropped(lifetime, work(input, { threads: options?.threads, signal: ending.signal }));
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
