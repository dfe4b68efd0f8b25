/** Drives the kernel's inflater. Each round copies the history and a piece of input in, and the output out. */
import type { Input, Output, Steps } from '@lz/core/internal';
import { WINDOW_SIZE } from '../format.js';
import * as faults from '../inflate/faults.js';
import { KERNEL, MEMORY, bytesAt, copyIn } from './kernel.js';
import {
  AT_HEADER,
  BIT_POSITION,
  ENDED,
  FIRST_FAULT,
  INPUT,
  INPUT_CAPACITY,
  IN_STORED,
  OUTPUT,
  OUTPUT_CAPACITY,
  OUT_POSITION,
  PHASE,
  STORED_LEFT,
  WANTS_INPUT,
} from './layout.js';

/** In the order of the layout's `FAULT_` numbers. */
const MESSAGES = [
  faults.BAD_BLOCK_TYPE,
  faults.BAD_STORED_LENGTH,
  faults.TOO_MANY_SYMBOLS,
  faults.BAD_PRECODE,
  faults.BAD_REPEAT,
  faults.NO_END_CODE,
  faults.BAD_LENGTHS,
  faults.BAD_LITLEN,
  faults.BAD_DISTANCE,
  faults.TOO_FAR,
];

/** A first round takes less, since the stream may be a short one of many. It is more than any header. */
const FIRST_INPUT = 1 << 12;

/**
 * Decodes from the next `length` bytes of the input, and returns why the kernel has stopped.
 * @param start The offset in the output of the first byte that a match may copy.
 */
function runRound(input: Input, output: Output, start: number, length: number): number {
  const { state } = MEMORY;
  const history = Math.min(output.length - start, WINDOW_SIZE);
  const room = output.limit - output.length;
  if (history > 0) copyIn(OUTPUT, output.bytes.subarray(output.pos - history, output.pos));
  copyIn(INPUT, input.bytes.subarray(input.pos, input.pos + length));
  state[OUT_POSITION] = history;
  const status = KERNEL.inflate(length, Math.min(OUTPUT_CAPACITY, history + room));

  input.pos += state[BIT_POSITION] >> 3;
  state[BIT_POSITION] &= 7;
  // The plain loop takes all that it has of a stored block before it meets the limit, and the error tells where that was.
  const isOverLimit = state[OUT_POSITION] - history > room;
  if (isOverLimit && state[PHASE] === IN_STORED) input.pos += Math.min(state[STORED_LEFT], input.available);
  output.append(bytesAt(OUTPUT + history, OUTPUT + state[OUT_POSITION]));
  // Now, while the bytes are in the cache.
  output.currentChecksum();
  return status;
}

/** The twin of the plain `inflate`, for all but Deflate64. */
export function* inflate(input: Input, output: Output, reach = 0): Steps {
  const { state } = MEMORY;
  const start = output.length - reach;
  output.history = WINDOW_SIZE;
  output.carried = state;
  state[PHASE] = AT_HEADER;
  state[BIT_POSITION] = 0;
  yield* input.need(1);
  for (let most = input.available > INPUT_CAPACITY ? FIRST_INPUT : INPUT_CAPACITY; ; most = INPUT_CAPACITY) {
    const hasAll = input.available <= most;
    const status = runRound(input, output, start, Math.min(input.available, most));
    if (status === ENDED) break;
    if (status >= FIRST_FAULT) throw input.error('LZ_CORRUPT', MESSAGES[status - FIRST_FAULT]);
    if (status === WANTS_INPUT && hasAll) yield* input.need(input.available + 1);
    yield 'output';
  }
  output.carried = undefined;
  // The rest of the last byte is padding.
  if (state[BIT_POSITION] > 0) input.pos++;
}
