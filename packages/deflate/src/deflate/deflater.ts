/** The compressor's state machine: it cuts the input into segments, at places that chunking cannot change. */
import { NO_BYTES, type Checksum, type Input, type Output, type Steps } from '@lz/core';
import { BlockWriter } from './block-writer.js';
import type { Plan } from './plan.js';
import { compressSegment } from './segment.js';
import { History, SEGMENT_LENGTH } from './workspace.js';

export type FlushMode = 'sync' | 'full';

/** A flush that is due once the input up to `offset` is compressed. */
export interface Flush {
  readonly offset: number;
  readonly mode: FlushMode;
}

export interface DeflateJob {
  readonly plan: Plan;
  /** A queue that the coder adds to. */
  readonly flushes: Flush[];
  readonly dictionary?: Uint8Array;
  /** The stream goes on elsewhere: it ends as after a flush, with no last block. */
  readonly open?: boolean;
  readonly checksum?: Checksum;
  readonly initialSum?: number;
}

/** Never used: V8 drops the code that it compiled for a class whenever a collection finds no instance of it alive. */
const KEPT: object[] = [];

/** Writes one DEFLATE stream, and returns the checksum of its input. */
export function* deflate(input: Input, output: Output, job: DeflateJob): Steps<number> {
  const { plan, flushes, checksum } = job;
  const writer = new BlockWriter(output);
  const history = new History(plan.maxDistance, job.dictionary);
  KEPT[0] ??= [new BlockWriter(undefined as never), new History(0)];
  KEPT[1] = plan;
  let sum = job.initialSum ?? 0;

  for (;;) {
    const untilFlush = flushes.length > 0 ? flushes[0].offset - input.offset : Infinity;
    const length = Math.min(untilFlush, input.available, SEGMENT_LENGTH) | 0;
    const flush = length === untilFlush ? flushes.shift() : undefined;
    // Even a full segment waits for the byte after it, which tells whether it is the last.
    const last = !flush && length === input.available;
    if (last && input.advance()) continue;
    if (last && !input.closed) {
      yield 'input';
      continue;
    }

    if (checksum) sum = checksum(sum, input.view, input.pos, input.pos + length);
    const segment = input.take(length);
    if (length > 0 || last) {
      if (plan.parser === 'none') {
        writer.writeStored(segment, last && !job.open);
      } else {
        const start = history.load(segment);
        compressSegment(start, start + length, plan, writer, last && !job.open);
        if (!last) history.save(start + length);
      }
    }
    if (last ? job.open : flush) writer.writeStored(NO_BYTES, false);
    if (last) return sum;
    if (flush?.mode === 'full') history.clear();
    yield 'output';
  }
}
