/** The calling thread checks the structure of the frames, and threads decode each block as a frame of its own. */
import { LzError, isLzError, type Bytes, type Codec, type Coder, type DecompressOptions } from '@lz/core/internal';
import { splitFrames, type SplitBlock } from '@lz/core/internal/frame';
import type { ThreadOptions } from '@lz/workers';
import { lend, reclaim, runChunks, type Chunks } from '@lz/workers/internal';
import { POOL } from './pool.js';
import type { FrameResult, FrameTask } from './tasks.js';

type BlockTask = FrameTask & Pick<SplitBlock, 'shift'>;

/** The splitter copies every block that it is given at once, so a long chunk is given in parts. */
const PART_LENGTH = 1 << 18;

/** A fault in a frame that was split off, at its place in the whole input. */
function shifted({ code, message, offset }: Exclude<FrameResult, Uint8Array>, shift: number): LzError {
  return new LzError(code, message, offset + shift);
}

/** A wrong method or parameter is a fault even where no block follows. */
function checkHeader(codec: Codec, emptyFrame: Bytes, shift: number): void {
  try {
    codec.decompress(emptyFrame);
  } catch (error) {
    throw isLzError(error) ? shifted(error, shift) : error;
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
      for (const { frame, length, shift } of found.splice(0)) yield { method, bytes: lend(frame), length, shift };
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
  return runChunks({ chunks, options, takesText: false }, async function* (input) {
    for await (const [task, result] of POOL.map(cutBlocks(input, codec.info.name, splitter, found), options)) {
      if ('code' in result) throw shifted(result, task.shift);
      const piece = result.slice();
      reclaim(task.bytes);
      yield piece;
    }
  });
}
