/**
 * Framed methods on threads. A frame's blocks are independent, so output and errors are those of one thread.
 *
 * @example
 * import * as lzss from '@lz/lzss';
 * import { onThreads } from '@lz/registry/parallel';
 * const packed = await onThreads(lzss).compress(bytes, { threads: 4 });
 */
import type { ByteSource, Bytes, Codec, DecompressOptions, StreamPair } from '@lz/core/internal';
import type { ThreadOptions } from '@lz/workers';
import {
  defineParallelCompress,
  defineParallelDecompress,
  defineParallelStream,
  type Chunks,
} from '@lz/workers/internal';
import { byName } from './by-name.js';
import { ALL_FACTS } from './packages.js';
import { compressChunks } from './parallel/compress.js';
import { decompressChunks } from './parallel/decompress.js';

export type { ThreadOptions };

type Decoding = DecompressOptions & ThreadOptions;

/** A framed codec's calls on threads. Each takes the codec's options, `threads` and `signal`. */
export interface ThreadedCodec<Options extends object = object> {
  /** Compresses bytes, or text as UTF-8. The input must not change until the call has ended. */
  compress(input: ByteSource | string, options?: Options & ThreadOptions): Promise<Bytes>;
  /** Decompresses bytes. Bad data rejects with `LzError`. */
  decompress(input: ByteSource, options?: Decoding): Promise<Bytes>;
  /** Compresses a web stream: `source.pipeThrough(compressStream())`. */
  compressStream(options?: Options & ThreadOptions): StreamPair<ByteSource | string>;
  /** Decompresses a web stream: `source.pipeThrough(decompressStream())`. */
  decompressStream(options?: Decoding): StreamPair;
  /** From chunks, each of which may be reused once the next is asked for, to the pieces of one frame. */
  compressChunks(chunks: Chunks, options?: Options & ThreadOptions): AsyncGenerator<Bytes>;
  /** As `compressChunks`, the other way. */
  decompressChunks(chunks: Chunks, options?: Decoding): AsyncGenerator<Bytes>;
}

/**
 * The calls of a framed codec on threads. A method's `loadParallel()` gives the same.
 * @throws RangeError for a codec that is not one of the registry's framed methods.
 * @example
 * const bytes = await onThreads(lzss).decompress(packed, { threads: 2 });
 */
export function onThreads<Options extends object>(codec: Codec<Options>): ThreadedCodec<Options>;
export function onThreads<Options extends object>(codec: Codec<Options>, misplaced?: unknown): ThreadedCodec<Options> {
  if (typeof misplaced === 'object') throw new TypeError('onThreads takes no options; pass them to each call');
  const { name, framed } = byName(ALL_FACTS, codec.info.name);
  if (!framed) throw new RangeError(`codec must be that of a framed method, not of ${name}`);
  const encode = (chunks: Chunks, options?: Options & ThreadOptions): AsyncGenerator<Bytes> =>
    compressChunks(codec, chunks, options);
  const decode = (chunks: Chunks, options?: Decoding): AsyncGenerator<Bytes> =>
    decompressChunks(codec, chunks, options);
  return {
    compress: defineParallelCompress(encode),
    decompress: defineParallelDecompress(decode),
    compressStream: defineParallelStream(encode),
    decompressStream: defineParallelStream<Decoding, ByteSource>(decode, false),
    compressChunks: encode,
    decompressChunks: decode,
  };
}
