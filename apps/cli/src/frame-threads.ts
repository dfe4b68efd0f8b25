/** Framed methods on threads. Each block goes to a worker as a frame of its own. */
import { LzError, type Bytes } from '@lz/core';
import { DEFAULT_BLOCK_SIZE, FrameJoiner, createFrameSplitter, type SplitBlock } from '@lz/core/internal/frame';
import type { Method, ParallelCodec } from '@lz/registry';
import { createPool, lend, reclaim, type Chunks, type ThreadOptions } from '@lz/workers';
import { runFrameTask, type FrameResult, type FrameTask } from './frame-task.js';

const POOL = createPool<FrameTask, FrameResult>({
  file: './frame-worker.js',
  base: import.meta.url,
  spawn: () => new Worker(new URL('./frame-worker.js', import.meta.url), { type: 'module' }),
  handler: runFrameTask,
  weigh: (task) => (task.length + 1000) / 6e6,
});

async function* cutBlocks(chunks: Chunks, method: string, options: { blockSize?: number }): AsyncGenerator<FrameTask> {
  const block = new Uint8Array(options.blockSize ?? DEFAULT_BLOCK_SIZE);
  let length = 0;
  for await (const chunk of chunks) {
    for (let pos = 0; pos < chunk.length;) {
      if (length === block.length) {
        yield { method, options, bytes: lend(block), length };
        length = 0;
      }
      const part = chunk.subarray(pos, (pos += block.length - length));
      block.set(part, length);
      length += part.length;
    }
  }
  yield { method, options, bytes: lend(block.subarray(0, length)), length };
}

async function* splitFrames(
  chunks: Chunks,
  method: string,
  options: object,
): AsyncGenerator<FrameTask & { shift: number }> {
  const blocks: SplitBlock[] = [];
  const splitter = createFrameSplitter((block) => blocks.push(block), options);
  function* found(): Generator<FrameTask & { shift: number }> {
    try {
      splitter.read();
    } finally {
      for (const { frame, length, shift } of blocks.splice(0)) yield { method, bytes: lend(frame), length, shift };
    }
  }
  for await (const chunk of chunks) {
    splitter.write(chunk);
    yield* found();
  }
  splitter.end();
  yield* found();
}

export function framesOnThreads({ name }: Method): ParallelCodec {
  return {
    async *compressChunks(chunks, options: ThreadOptions & { blockSize?: number } = {}): AsyncGenerator<Bytes> {
      const joiner = new FrameJoiner();
      for await (const [task, result] of POOL.map(cutBlocks(chunks, name, options), options)) {
        yield joiner.add(result as Uint8Array);
        reclaim(task.bytes);
      }
      yield joiner.finish();
    },
    async *decompressChunks(chunks, options: ThreadOptions = {}): AsyncGenerator<Bytes> {
      for await (const [task, result] of POOL.map(splitFrames(chunks, name, options), options)) {
        if ('code' in result) throw new LzError(result.code, result.message, result.offset + task.shift);
        yield result.slice();
        reclaim(task.bytes);
      }
    },
  };
}
