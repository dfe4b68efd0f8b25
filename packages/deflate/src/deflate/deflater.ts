/** The compressor's state machine: it cuts the input into segments, at places that chunking cannot change. */
import { LsbWriter } from '@lz/bitio';
import { NO_BYTES, keepAlive, type Checksum, type Input, type Output, type Steps } from '@lz/core/internal';
import { writeStored } from './block-writer.js';
import { History } from './history.js';
import type { OwnedTables } from './parse-optimal.js';
import { planFor, type Plan } from './plan.js';
import { compressSegment, type StreamState } from './segment.js';
import { SEGMENT_LENGTH } from './workspace.js';

/** What a coder with `flush` gives its machine. A bundle with only the one-shot call has none of it. */
export interface Flushing {
  /** The offset in the input of the next flush, or `Infinity`. */
  readonly nextOffset: number;
  newHistory(size: number, dictionary: Uint8Array | undefined): History;
  /** The next flush has been written. @param history What `newHistory` gave. */
  done(history: History): void;
}

export interface DeflateJob {
  readonly plan: Plan;
  readonly flushing?: Flushing;
  readonly dictionary?: Uint8Array;
  /** The stream goes on elsewhere: it ends as after a flush, with no last block. */
  readonly unended?: boolean;
  /** For streams that are the pieces of one. */
  readonly owned?: OwnedTables;
  readonly updateSum?: Checksum;
  readonly initialSum?: number;
}

function newState({ plan, flushing, dictionary, owned = {} }: DeflateJob): StreamState {
  const history = flushing?.newHistory(plan.maxDistance, dictionary) ?? new History(plan.maxDistance, dictionary);
  return { plan, writer: new LsbWriter(NO_BYTES), history, owned };
}

const idleState = (): StreamState => newState({ plan: planFor(undefined) });

/** Writes one DEFLATE stream, and returns the checksum of its input. */
export function* deflate(input: Input, output: Output, job: DeflateJob): Steps<number> {
  const { plan, flushing, updateSum } = job;
  keepAlive(idleState);
  const stream = newState(job);
  const { writer, history } = stream;
  let sum = job.initialSum ?? 0;

  for (;;) {
    const untilFlush = (flushing?.nextOffset ?? Infinity) - input.offset;
    const length = Math.min(untilFlush, input.available, SEGMENT_LENGTH) | 0;
    const flush = length === untilFlush;
    // Even a full segment waits for the byte after it, which tells whether it is the last.
    const last = !flush && length === input.available;
    if (last && input.advance()) continue;
    if (last && !input.closed) {
      yield 'input';
      continue;
    }

    if (updateSum) sum = updateSum(sum, input.view, input.pos, input.pos + length);
    const segment = input.take(length);
    const endsStream = last && !job.unended;
    // Only a stream's end may be an empty segment.
    if (length > 0 || last) {
      if (plan.level === 0) {
        writeStored(writer, output, segment, endsStream);
      } else {
        const pos = history.load(segment, last);
        compressSegment({ pos, end: pos + length, tokenCount: 0 }, stream, output, endsStream);
      }
    }
    if (flush || (last && job.unended)) writeStored(writer, output, NO_BYTES, false);
    if (last) return sum;
    if (flush) flushing?.done(history);
    yield 'output';
  }
}
