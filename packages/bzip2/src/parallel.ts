/**
 * bzip2 on threads. The output is that of `@lz/bzip2`, and any bzip2 file can be decoded.
 *
 * @example
 * import * as bzip2 from '@lz/bzip2/parallel';
 * const packed = await bzip2.compress(bytes, { threads: 4 });
 */
import {
  defineDecompressor,
  readAll,
  resolveOptions,
  type ByteSource,
  type Bytes,
  type DecompressOptions,
} from '@lz/core/internal';
import { createPool, type Chunks, type ThreadOptions } from '@lz/workers';
import {
  defineParallelCompress,
  defineParallelDecompress,
  defineParallelStream,
  lendFor,
  reclaim,
  runChunks,
} from '@lz/workers/internal';
import type { DecodedBlock } from './decode/block.js';
import { decoderWith } from './decode/stream.js';
import type { EncodedBlock, PlainBlock } from './encode/block.js';
import { BlockCutter, BlockJoiner, OPTIONS, type Bzip2Options } from './encode/stream.js';
import { cutAtMarks } from './parallel/stretches.js';
import { runTask, type Result, type Task } from './parallel/tasks.js';

export type { ThreadOptions };

const POOL = /* @__PURE__ */ createPool<Task, Result>({
  file: './bzip2-worker.js',
  base: import.meta.url,
  spawn: () => new Worker(new URL('./bzip2-worker.js', import.meta.url), { type: 'module' }),
  handler: runTask,
  // Workers pay from about two blocks to encode, or four to decode.
  weigh: (task) => ('crc' in task ? task.bytes.length / 1.5e6 : (task.bytes.length + 1000) / 7e5),
  lentTo: (task) => task.bytes,
});

async function* cutBlocks(chunks: Chunks, level: number): AsyncGenerator<PlainBlock> {
  const cutter = new BlockCutter(level);
  // A block that does not compress grows by under a hundredth.
  const owned = ({ bytes, crc }: PlainBlock): PlainBlock => ({
    bytes: lendFor(bytes, bytes.length + (bytes.length >> 3)),
    crc,
  });
  for await (const chunk of chunks) {
    for (let pos = 0; pos < chunk.length;) {
      pos += cutter.take(chunk.subarray(pos));
      if (cutter.full) yield owned(cutter.cut()!);
    }
  }
  const last = cutter.cut();
  if (last) yield owned(last);
}

/**
 * From chunks, each of which may be reused once the next is asked for, to the pieces of one stream.
 * @example
 * await pipeline(compressChunks(createReadStream('a')), createWriteStream('a.bz2'));
 */
export function compressChunks(chunks: Chunks, options?: Bzip2Options & ThreadOptions): AsyncGenerator<Bytes> {
  const { level } = resolveOptions(OPTIONS, options);
  return runChunks({ chunks, options, takesText: true }, async function* (input, threading) {
    const joiner = new BlockJoiner(level);
    for await (const [{ bytes }, block] of POOL.map(cutBlocks(input, level), threading)) {
      const piece = joiner.add(block as EncodedBlock);
      reclaim(bytes);
      yield piece;
    }
    yield joiner.finish();
  });
}

/**
 * As `compressChunks`, the other way. Threads decode from every place that looks like a block's start. The ordinary
 * decoder then reads the file, and uses their work only where it arrives at such a place itself; so a false mark
 * misleads nobody, and every error is that of one thread. The search for marks is lbzip2's idea.
 * @example
 * await pipeline(decompressChunks(createReadStream('a.bz2')), createWriteStream('a'));
 */
export function decompressChunks(chunks: Chunks, options?: DecompressOptions & ThreadOptions): AsyncGenerator<Bytes> {
  let ready: { blockAt?: number; block?: DecodedBlock } = {};
  const decodedAt = (bitOffset: number): DecodedBlock | undefined =>
    bitOffset === ready.blockAt ? ready.block : undefined;
  const coder = defineDecompressor(decoderWith({ decodedAt }))(options);
  return runChunks({ chunks, options, takesText: false }, async function* (input, threading) {
    let overlap = 0;
    for await (const [{ bytes, blockAt }, block] of POOL.map(cutAtMarks(input), threading)) {
      ready = { blockAt, block: block as DecodedBlock | undefined };
      coder.write(bytes.subarray(overlap));
      overlap = 1;
      yield* readAll(coder);
      ready = {};
      if (coder.done) return;
    }
    coder.end();
    yield* readAll(coder);
  });
}

/**
 * Compresses bytes, or text as UTF-8.
 * @example
 * const packed = await compress(bytes, { threads: 4 });
 */
export const compress = /* @__PURE__ */ defineParallelCompress(compressChunks);
/**
 * Decompresses bytes. Bad data rejects with `LzError`.
 * @example
 * const bytes = await decompress(packed, { threads: 4 });
 */
export const decompress = /* @__PURE__ */ defineParallelDecompress(decompressChunks);
/**
 * Compresses a web stream, to the bytes of `compress`.
 * @example
 * const packed = source.pipeThrough(compressStream({ threads: 4 }));
 */
export const compressStream = /* @__PURE__ */ defineParallelStream(compressChunks);
/**
 * Decompresses a web stream.
 * @example
 * const plain = source.pipeThrough(decompressStream({ threads: 4 }));
 */
export const decompressStream = /* @__PURE__ */ defineParallelStream<DecompressOptions & ThreadOptions, ByteSource>(
  decompressChunks,
  false,
);
