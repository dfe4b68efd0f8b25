/** Threads decode runs of BGZF blocks. From the first thing that is no sound block, the ordinary decoder takes over. */
import { nextMember, readAll, resumeDecompressor, type Bytes, type Coder, type Decoder } from '@lz/core/internal';
import type { Pool, ThreadOptions } from '@lz/workers';
import { throughCoder } from '@lz/workers/internal';
import { blockLengthAt, dataLengthBefore, missingEndBlock } from '../containers/bgzf-format.js';
import { GZIP_MAGIC } from '../containers/gzip-format.js';
import { gzipDecoder, requireEndOf, type GzipDecompressOptions } from '../containers/gzip-reader.js';
import { RunCutter } from './runs.js';
import { asTasks, type Result, type Task } from './tasks.js';

/** For what follows a block. @param isOpen That block has data, so it cannot be the last. */
const decoderAfterBlock = (isOpen: boolean): Decoder<GzipDecompressOptions> => ({
  format: 'gzip',
  open: (options) =>
    function* (input, output) {
      if (yield* nextMember(input, GZIP_MAGIC)) yield* gzipDecoder.open(options)(input, output);
      else if (isOpen && requireEndOf(options)) throw missingEndBlock(input.offset);
    },
});

/** What all blocks claim to hold; or, if the input is no BGZF, its last member. */
export function claimedLength(input: Uint8Array): number {
  let [pos, total] = [0, 0];
  for (let length; (length = blockLengthAt(input, pos, input.length)) > 0;)
    total += dataLengthBefore(input, (pos += length));
  return pos > 0 ? total : dataLengthBefore(input, input.length);
}

/** @param keep Is given a run's data, which is valid only until the next piece is asked for, and returns what to give out. */
export async function* decodeOn(
  pool: Pool<Task, Result>,
  chunks: AsyncIterable<Uint8Array>,
  options: (GzipDecompressOptions & ThreadOptions) | undefined,
  keep: (data: Uint8Array) => Bytes,
): AsyncGenerator<Bytes> {
  const { maxOutputLength = Infinity, outputLength = Infinity, threads } = options ?? {};
  // An `outputLength` that is too large for the limit is an error before any output.
  const limit =
    outputLength < Infinity && outputLength > maxOutputLength ? -1 : Math.min(maxOutputLength, outputLength);
  const cutter = new RunCutter(chunks);
  const done = { bytesIn: 0, bytesOut: 0 };
  let isOpen = false;
  const resume = (): Coder =>
    resumeDecompressor(done.bytesIn > 0 ? decoderAfterBlock(isOpen) : gzipDecoder, options, done);
  let coder: Coder | undefined;
  for await (const [{ bytes }, result] of threads === 1 ? [] : pool.map(asTasks(cutter.runs()), options)) {
    const data = result as Uint8Array | undefined;
    if (!coder && data && done.bytesOut + data.length <= limit) {
      done.bytesIn += bytes.length;
      done.bytesOut += data.length;
      isOpen = dataLengthBefore(bytes, bytes.length) > 0;
      if (data.length > 0) yield keep(data);
    } else {
      (coder ??= resume()).write(bytes);
      yield* readAll(coder);
    }
    if (coder?.done) return;
  }
  yield* throughCoder(coder ?? resume(), cutter.rest());
}
