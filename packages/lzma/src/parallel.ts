/**
 * xz on threads, in independent blocks that have their sizes. Any xz file can be decoded, and one with such blocks, as
 * `xz -T2` writes them too, on threads.
 *
 * @example
 * import * as xz from '@lz/lzma/parallel';
 * const packed = await xz.compress(bytes, { threads: 4 });
 */
import { defineDecompressor, maxWindowSizeOf, passBytes, readAll } from '@lz/core/internal';
import type { ByteSource, Bytes, Steps, WindowOptions } from '@lz/core/internal';
import { createPool, type Chunks, type ThreadOptions } from '@lz/workers';
import {
  Backlog,
  defineParallelCompress,
  defineParallelStream,
  defineSizedDecompress,
  runChunks,
  throughCoder,
} from '@lz/workers/internal';
import type { LzmaDecoder } from './decode/decoder.js';
import { StretchCutter } from './parallel/stretches.js';
import {
  maxEncodedLength,
  runTask,
  type EncodedBlock,
  type PlainBlock,
  type Result,
  type SizedBlock,
  type Task,
} from './parallel/tasks.js';
import type { BlockHeader } from './xz/block-header.js';
import { claimedLength, type BlockSizes } from './xz/block-index.js';
import { decodeBlock, type BlockBody } from './xz/block-reader.js';
import type { CheckName } from './xz/checks.js';
import { xzSettingsOf, type XzOptions, type XzSettings } from './xz/options.js';
import { decoderWith } from './xz/reader.js';
import { streamEnd, streamHeader } from './xz/writer.js';

export type { ThreadOptions };

const MIB = 1 << 20;
/** What is given out at a time, of a block that a thread has decoded. */
const PIECE_LENGTH = 1 << 18;

const POOL = /* @__PURE__ */ createPool<Task, Result>({
  file: './xz-worker.js',
  base: import.meta.url,
  spawn: () => new Worker(new URL('./xz-worker.js', import.meta.url), { type: 'module' }),
  handler: runTask,
  // Workers pay from about a third of a megabyte to encode. Decoding takes its time mostly by the packed bytes.
  weigh: (task) =>
    'settings' in task ? task.bytes.length / 3e5 : task.bytes.length / 1e6 + (task.block?.header.size ?? 0) / 3e7,
  sizeOf: (task) => ('settings' in task ? 0 : (task.block?.header.size ?? 0)),
  isLong: (task) => ('settings' in task ? task.bytes.length >= MIB : (task.block?.header.size ?? 0) >= 4 * MIB),
  lentTo: (task) => task.bytes,
});

/** Three dictionaries, as xz has it, but no more than 8 MiB or one dictionary, so that a middling file has work for all. */
function defaultBlockSize(dictionarySize: number): number {
  return Math.max(MIB, dictionarySize, Math.min(3 * dictionarySize, 8 * MIB));
}

/**
 * With no `blockSize`, the last two blocks are of one length, so that a short last one leaves no thread idle. That holds
 * one more block in memory, which is worth it only at the slow levels.
 */
async function* cutBlocks(chunks: Chunks, settings: XzSettings): AsyncGenerator<PlainBlock> {
  const { blockSize = defaultBlockSize(settings.plan.dictionarySize) } = settings;
  const heldBack = settings.blockSize === undefined && settings.plan.parser === 'optimal' ? blockSize : 0;
  const backlog = new Backlog();
  const block = (length: number): PlainBlock => ({ bytes: backlog.lend(length, maxEncodedLength(length)), settings });
  for await (const chunk of chunks) {
    backlog.add(chunk);
    while (backlog.length >= blockSize + heldBack) yield block(blockSize);
  }
  if (backlog.length > blockSize) yield block(Math.ceil(backlog.length / 2));
  if (backlog.length > 0) yield block(backlog.length);
}

/**
 * From chunks, each of which may be reused once the next is asked for, to the pieces of one stream. Given a `blockSize`,
 * the bytes are those of `@lz/lzma/xz`.
 * @example
 * await pipeline(compressChunks(createReadStream('a')), createWriteStream('a.xz'));
 */
export function compressChunks(chunks: Chunks, options?: XzOptions & ThreadOptions): AsyncGenerator<Bytes> {
  const settings = xzSettingsOf(options);
  return runChunks({ chunks, options, takesText: true }, async function* (input, threading) {
    const blocks: BlockSizes[] = [];
    for await (const [, result] of POOL.map(cutBlocks(input, settings), threading)) {
      const { bytes, ...sizes } = result as EncodedBlock;
      if (blocks.push(sizes) === 1) yield streamHeader(settings.check);
      yield bytes.slice();
    }
    if (blocks.length === 0) yield streamHeader(settings.check);
    yield streamEnd(settings.check, blocks);
  });
}

/**
 * As `compressChunks`, the other way. The ordinary decoder reads the whole file, and takes a thread's work where it
 * arrives at that block, so the bytes and the errors are those of one thread.
 * @example
 * await pipeline(decompressChunks(createReadStream('a.xz')), createWriteStream('a'));
 */
export function decompressChunks(chunks: Chunks, options?: WindowOptions & ThreadOptions): AsyncGenerator<Bytes> {
  let ready: { block: SizedBlock; data: Uint8Array } | undefined;

  function* readBlock(decoder: LzmaDecoder, header: BlockHeader, check: CheckName): Steps<BlockBody> {
    const { input, output } = decoder;
    if (ready?.block.offset !== input.offset) return yield* decodeBlock(decoder, header, check);
    const { block, data } = ready;
    for (let pos = 0; pos < data.length; pos += PIECE_LENGTH) {
      const piece = data.subarray(pos, pos + PIECE_LENGTH);
      yield* output.makeRoom(piece.length);
      output.append(piece);
    }
    yield* passBytes(input, block.length);
    return block.header;
  }

  const coder = defineDecompressor(decoderWith(readBlock))(options);
  const maxWindowSize = maxWindowSizeOf(options);
  const { maxOutputLength = Infinity, outputLength = Infinity, threads } = options ?? {};
  return runChunks({ chunks, options, takesText: false }, async function* (input, threading) {
    const cutter = new StretchCutter(input, maxWindowSize, Math.min(maxOutputLength, outputLength));
    for await (const [{ bytes, block }, data] of threads === 1 ? [] : POOL.map(cutter.stretches(), threading)) {
      ready = block && data && { block, data: data as Uint8Array };
      coder.write(bytes);
      yield* readAll(coder);
      ready = undefined;
      if (coder.done) return;
    }
    yield* throughCoder(coder, cutter.rest());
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
export const decompress = /* @__PURE__ */ defineSizedDecompress(decompressChunks, claimedLength);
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
export const decompressStream = /* @__PURE__ */ defineParallelStream<WindowOptions & ThreadOptions, ByteSource>(
  decompressChunks,
  false,
);
