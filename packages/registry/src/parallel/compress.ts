/** Threads make a frame of each piece of the input, and the calling thread joins their blocks into one. */
import { resolveOptions, type Bytes, type Codec } from '@lz/core/internal';
import { FrameJoiner } from '@lz/frame/internal';
import type { ThreadOptions } from '@lz/workers';
import { lendFor, reclaim, runChunks, type Chunks } from '@lz/workers/internal';
import { POOL } from './pool.js';
import type { FrameTask } from './tasks.js';

/** Blocks that are shorter go to a thread several at a time. */
const MIN_PIECE_LENGTH = 1 << 16;

/** There is always a last piece, if only an empty one: its frame has the header. */
async function* cutPieces(chunks: Chunks, method: string, settings: { blockSize: number }): AsyncGenerator<FrameTask> {
  const piece = new Uint8Array(Math.ceil(MIN_PIECE_LENGTH / settings.blockSize) * settings.blockSize);
  let length = 0;
  // Only a frame of tiny blocks is much longer than its data.
  const task = (): FrameTask => ({ method, settings, bytes: lendFor(piece.subarray(0, length), 2 * length), length });
  for await (const chunk of chunks) {
    for (let pos = 0; pos < chunk.length;) {
      const part = chunk.subarray(pos, pos + piece.length - length);
      piece.set(part, length);
      pos += part.length;
      length += part.length;
      if (length < piece.length) continue;
      yield task();
      length = 0;
    }
  }
  yield task();
}

export function compressChunks(codec: Codec, chunks: Chunks, options?: ThreadOptions): AsyncGenerator<Bytes> {
  // Only the codec knows which options are wrong together.
  codec.createCompressor(options);
  // These can be sent to a worker, which a signal cannot.
  const settings = resolveOptions(codec.info.options, options) as { blockSize: number };
  return runChunks({ chunks, options, takesText: true }, async function* (input, threading) {
    const joiner = new FrameJoiner();
    for await (const [task, frame] of POOL.map(cutPieces(input, codec.info.name, settings), threading)) {
      const piece = joiner.add(frame as Uint8Array);
      reclaim(task.bytes);
      if (piece.length > 0) yield piece;
    }
    yield joiner.finish();
  });
}
