/**
 * gzip on threads. The output is one ordinary member, the same for every number of threads. As in pigz, each
 * piece is primed with the input before it, and the pieces' CRCs are combined. Any gzip can be decompressed, but only
 * BGZF on threads.
 *
 * @example
 * import * as gzip from '@lz/deflate/parallel';
 * const packed = await gzip.compress(bytes, { threads: 4 });
 */
import {
  combineCrc32,
  defineDecompressor,
  optionError,
  overlay,
  resolveOptions,
  type ByteSource,
  type Bytes,
  type OptionSpecs,
} from '@lz/core/internal';
import { createPool, type Chunks, type PoolSetup, type ThreadOptions } from '@lz/workers';
import {
  defineParallelCompress,
  defineSizedDecompress,
  defineParallelStream,
  lendFor,
  runChunks,
} from '@lz/workers/internal';
import { FULL_BLOCK_DATA } from './containers/bgzf-format.js';
import { gzipDecoder, type GzipDecompressOptions } from './containers/gzip-reader.js';
import { HEADER_OPTIONS, gzipHeader, gzipTrailer, type GzipOptions } from './containers/gzip-writer.js';
import { TUNING_OPTIONS, type DeflateOptions } from './deflate/plan.js';
import { SEGMENT_LENGTH } from './deflate/workspace.js';
import { WINDOW_SIZE } from './format.js';
import { claimedLength, decodeOn } from './parallel/decompress.js';
import { MAX_COMPRESSED_LENGTH, type CompressedPiece, type Piece } from './parallel/pieces.js';
import type { Run } from './parallel/runs.js';
import { asTasks, runTask, type Result, type Task } from './parallel/tasks.js';

/** The options of `@lz/deflate/gzip`'s compressor, and those of threads. */
export interface ParallelGzipOptions extends GzipOptions, ThreadOptions {
  /** Writes BGZF, as `bgzip` does: small independent members that an index can point to. It has no header fields. */
  bgzf?: boolean;
}

/** The options beyond those of `@lz/deflate/gzip`. */
export const extraOptions = {
  bgzf: { type: 'boolean', default: false, description: 'write BGZF, as bgzip does' },
} as const satisfies OptionSpecs;

const WORKER: Omit<PoolSetup<Task, Result>, 'weigh'> = {
  file: './gzip-worker.js',
  base: import.meta.url,
  spawn: () => new Worker(new URL('./gzip-worker.js', import.meta.url), { type: 'module' }),
  handler: runTask,
  lentTo: (task) => task.bytes,
};

const POOL = /* @__PURE__ */ createPool<Task, Result>({ ...WORKER, weigh: (task) => task.bytes.length / 4e6 });

const DECODING_POOL = /* @__PURE__ */ createPool<Task, Result>({
  ...WORKER,
  weigh: (task) => (task as Run).dataLength / 3e6,
  callerWorks: true,
});

async function* cutPieces(chunks: Chunks, options: DeflateOptions, bgzf: boolean): AsyncGenerator<Piece> {
  const pieceLength = bgzf ? 8 * FULL_BLOCK_DATA : SEGMENT_LENGTH;
  const bytes = new Uint8Array(WINDOW_SIZE + pieceLength);
  let historyLength = 0;
  let filled = 0;
  const lendFilled = (): Uint8Array => lendFor(bytes.subarray(0, filled), MAX_COMPRESSED_LENGTH);
  for await (const chunk of chunks) {
    for (let pos = 0; pos < chunk.length;) {
      // A full piece goes out only once it is known not to be the last.
      if (filled === historyLength + pieceLength) {
        yield { bytes: lendFilled(), historyLength, last: false, options, bgzf };
        historyLength = bgzf ? 0 : WINDOW_SIZE;
        bytes.copyWithin(0, filled - historyLength, filled);
        filled = historyLength;
      }
      const part = chunk.subarray(pos, pos + historyLength + pieceLength - filled);
      bytes.set(part, filled);
      filled += part.length;
      pos += part.length;
    }
  }
  yield { bytes: lendFilled(), historyLength, last: true, options, bgzf };
}

/**
 * From chunks, each of which may be reused once the next is asked for, to the pieces of one file.
 * @example
 * await pipeline(compressChunks(createReadStream('a')), createWriteStream('a.gz'));
 */
export function compressChunks(chunks: Chunks, options?: ParallelGzipOptions): AsyncGenerator<Bytes> {
  const tuning = resolveOptions(TUNING_OPTIONS, options);
  const header = gzipHeader(options, tuning.level);
  const { bgzf } = resolveOptions(extraOptions, options);
  const field = bgzf && Object.keys(HEADER_OPTIONS).find((name) => options?.[name as keyof GzipOptions] !== undefined);
  if (field) throw optionError(TypeError, field, 'cannot be set with bgzf, whose header is fixed');
  return runChunks({ chunks, options, takesText: true }, async function* (input, threading) {
    let crc = 0;
    let length = 0;
    const tasks = asTasks(cutPieces(input, tuning, bgzf));
    for await (const [{ bytes, historyLength }, result] of POOL.map(tasks, threading)) {
      const piece = result as CompressedPiece;
      if (!bgzf && historyLength === 0) yield header;
      yield piece.bytes.slice();
      crc = combineCrc32(crc, piece.crc, bytes.length - historyLength);
      length += bytes.length - historyLength;
    }
    if (!bgzf) yield gzipTrailer(crc, length);
  });
}

function decode(
  chunks: Chunks,
  options: (GzipDecompressOptions & ThreadOptions) | undefined,
  keep: (data: Uint8Array) => Bytes,
): AsyncGenerator<Bytes> {
  // It checks the options.
  defineDecompressor(gzipDecoder)(options);
  return runChunks({ chunks, options, takesText: false }, (input, threading) =>
    decodeOn(DECODING_POOL, input, overlay(options, threading), keep),
  );
}

/**
 * As `compressChunks`, the other way. The bytes and the errors are those of `@lz/deflate/gzip`.
 * @example
 * await pipeline(decompressChunks(createReadStream('a.bam')), createWriteStream('a'));
 */
export function decompressChunks(
  chunks: Chunks,
  options?: GzipDecompressOptions & ThreadOptions,
): AsyncGenerator<Bytes> {
  return decode(chunks, options, (data) => data.slice());
}

/**
 * Compresses bytes, or text as UTF-8.
 * @example
 * const packed = await compress(bytes, { threads: 4 });
 */
export const compress = /* @__PURE__ */ defineParallelCompress(compressChunks);
/**
 * Compresses a web stream, to the bytes of `compress`.
 * @example
 * const packed = source.pipeThrough(compressStream({ threads: 4 }));
 */
export const compressStream = /* @__PURE__ */ defineParallelStream(compressChunks);
/**
 * Decompresses bytes. Bad data rejects with `LzError`.
 * @example
 * const bytes = await decompress(packed, { threads: 4 });
 */
export const decompress = /* @__PURE__ */ defineSizedDecompress<GzipDecompressOptions & ThreadOptions>(
  (chunks, options) => decode(chunks, options, (data) => data as Bytes),
  claimedLength,
);
/**
 * Decompresses a web stream.
 * @example
 * const plain = source.pipeThrough(decompressStream({ threads: 4 }));
 */
export const decompressStream = /* @__PURE__ */ defineParallelStream<GzipDecompressOptions & ThreadOptions, ByteSource>(
  decompressChunks,
  false,
);
