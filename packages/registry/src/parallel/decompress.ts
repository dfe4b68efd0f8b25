/**
 * The calling thread checks the structure of the frames, and threads decode each block as a frame of its own. Short blocks
 * share a task, but only those of one chunk of input, so that no output waits for input that it does not need.
 */
import {
  concatBytes,
  errorWith,
  isLzError,
  type Bytes,
  type Codec,
  type Coder,
  type DecompressOptions,
  type LzError,
  type LzErrorData,
} from '@lz/core/internal';
import { splitFrames, type SplitBlock } from '@lz/frame/internal';
import type { ThreadOptions } from '@lz/workers';
import { lendFor, reclaim, runChunks, type Chunks } from '@lz/workers/internal';
import { POOL } from './pool.js';
import { runFrameTask, type FrameTask } from './tasks.js';

interface BlockTask extends FrameTask {
  /** One for each of the frames that are joined in `bytes`. */
  parts: { frameLength: number; length: number; shift: number }[];
}

/** Blocks share a task until it has this much data, since a message to a worker costs more than a short block does. */
const MIN_TASK_LENGTH = 1 << 16;

/** The splitter copies every block that it is given at once, so a long chunk is given in parts. */
const PART_LENGTH = 1 << 18;

/** A fault in a frame that was split off, at its place in the whole input. */
function shifted(fault: LzErrorData, shift: number): LzError {
  return errorWith(fault, { offset: fault.offset + shift });
}

/** A wrong method or parameter is a fault even where no block follows. */
function checkHeader(codec: Codec, emptyFrame: Bytes, shift: number): void {
  try {
    codec.decompress(emptyFrame);
  } catch (error) {
    throw isLzError(error) ? shifted(error, shift) : error;
  }
}

function* tasksOf(method: string, blocks: SplitBlock[]): Generator<BlockTask> {
  for (let start = 0, end = 0; start < blocks.length; start = end) {
    let total = 0;
    while (end < blocks.length && total < MIN_TASK_LENGTH) total += blocks[end++].length;
    const group = blocks.slice(start, end);
    const frames = group.length > 1 ? concatBytes(group.map(({ frame }) => frame)) : group[0].frame;
    const parts = group.map(({ frame, length, shift }) => ({ frameLength: frame.length, length, shift }));
    yield { method, bytes: lendFor(frames, total), length: total, parts };
  }
}

/** For a task that has failed: gives its good blocks, and throws the fault of the first that is bad. */
function* upToFault(codec: Codec, { method, bytes, parts }: BlockTask, fault: LzErrorData): Generator<Bytes> {
  if (parts.length === 1) throw shifted(fault, parts[0].shift);
  // A fault comes with no output, so the blocks are decoded again, one by one.
  let pos = 0;
  for (const { frameLength, length, shift } of parts) {
    const result = runFrameTask(codec, { method, bytes: bytes.slice(pos, (pos += frameLength)), length });
    if ('code' in result) throw shifted(result, shift);
    yield result.slice();
  }
}

/** @param found Where the splitter puts its blocks. */
async function* cutBlocks(
  chunks: Chunks,
  method: string,
  splitter: Coder,
  found: SplitBlock[],
): AsyncGenerator<BlockTask> {
  function* readBlocks(): Generator<BlockTask> {
    try {
      splitter.read();
    } finally {
      // The blocks before a fault are good output.
      yield* tasksOf(method, found.splice(0));
    }
  }
  for await (const chunk of chunks) {
    for (let pos = 0; pos < chunk.length; pos += PART_LENGTH) {
      splitter.write(chunk.subarray(pos, pos + PART_LENGTH));
      yield* readBlocks();
      if (splitter.done) return;
    }
  }
  splitter.end();
  yield* readBlocks();
}

export function decompressChunks(
  codec: Codec,
  chunks: Chunks,
  options?: DecompressOptions & ThreadOptions,
): AsyncGenerator<Bytes> {
  // It checks the options.
  codec.createDecompressor(options);
  const found: SplitBlock[] = [];
  const splitter = splitFrames(
    { onHeader: (frame, shift) => checkHeader(codec, frame, shift), onBlock: (block) => found.push(block) },
    options,
  );
  return runChunks({ chunks, options, takesText: false }, async function* (input, threading) {
    for await (const [task, result] of POOL.map(cutBlocks(input, codec.info.name, splitter, found), threading)) {
      if ('code' in result) {
        yield* upToFault(codec, task, result);
      } else {
        const piece = result.slice();
        reclaim(task.bytes);
        yield piece;
      }
    }
  });
}
