/** The compressor's state machine: it cuts the input into segments, at places that chunking cannot change. */
import { LsbWriter } from '@lz/bitio';
import { NO_BYTES, type Checksum, type Input, type Output, type Steps } from '@lz/core/internal';
import { writeStored } from './block-writer.js';
import type { Plan } from './plan.js';
import { compressSegment } from './segment.js';
import { SEGMENT_LENGTH, historyOf } from './workspace.js';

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
  readonly unended?: boolean;
  readonly updateSum?: Checksum;
  readonly initialSum?: number;
}

/** See "Kept instances" in docs/architecture.md. */
const KEPT: object[] = [];

/** Writes one DEFLATE stream, and returns the checksum of its input. */
export function* deflate(input: Input, output: Output, job: DeflateJob): Steps<number> {
  const { plan, flushes, updateSum } = job;
  const writer = new LsbWriter(NO_BYTES);
  const history = historyOf(plan.maxDistance, job.dictionary);
  KEPT[0] ??= new LsbWriter(NO_BYTES);
  KEPT[1] = plan;
  let sum = job.initialSum ?? 0;

  for (;;) {
    const untilFlush = flushes[0] ? flushes[0].offset - input.offset : Infinity;
    const length = Math.min(untilFlush, input.available, SEGMENT_LENGTH) | 0;
    const flush = length === untilFlush ? flushes.shift() : undefined;
    // Even a full segment waits for the byte after it, which tells whether it is the last.
    const last = !flush && length === input.available;
    if (last && input.advance()) continue;
    if (last && !input.closed) {
      yield 'input';
      continue;
    }

    if (updateSum) sum = updateSum(sum, input.view, input.pos, input.pos + length);
    const segment = input.take(length);
    if (length || last) {
      if (plan.level === 0) {
        writeStored(writer, output, segment, last && !job.unended);
      } else {
        const start = history.load(segment);
        compressSegment(writer, output, start, start + length, plan, last && !job.unended);
        if (!last) history.save(start + length);
      }
    }
    if (last ? job.unended : flush) writeStored(writer, output, NO_BYTES, false);
    if (last) return sum;
    if (flush?.mode === 'full') history.forget();
    yield 'output';
  }
}
