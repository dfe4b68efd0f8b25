/** Reduce's options, and its state machine. */
import { appendUpToLength, describeRange, optionError, resolveOptions } from '@lz/core/internal';
import type { Decoder, DecompressOptions, Input, OptionSpecs, Output, Steps } from '@lz/core/internal';
import { ROOM, SOURCE_LENGTH, STAGE, WINDOW_LENGTH, expand, type Progress, type Stop } from './expand.js';
import { FOLLOWERS, readFollowers } from './followers.js';

export const NAME = 'reduce';

/** The decompressor's options. `outputLength` is required too, since the padding of the last byte can look like data. */
export interface ReduceOptions extends DecompressOptions {
  /** 1 to 4: the ZIP method less one. Required. */
  factor?: number;
}

export const OPTIONS = {
  factor: { type: 'integer', min: 1, max: 4, description: 'the ZIP method less one; required' },
} as const satisfies OptionSpecs;

const BYTES_PER_CALL = 4096;

/** Decodes the next input behind a copy of the window, until it has at least `wanted` bytes. */
function expandStaged(input: Input, window: Uint8Array, wanted: number, factor: number, progress: Progress): Stop {
  const staged = Math.min(input.available, SOURCE_LENGTH);
  STAGE.source.set(input.bytes.subarray(input.pos, input.pos + staged));
  STAGE.target.set(window);
  progress.out = WINDOW_LENGTH;
  const stop = (WINDOW_LENGTH + wanted) | 0;
  let reason: Stop = 'output';
  while (reason === 'output' && progress.out < stop)
    reason = expand(8 * staged, Math.min(stop, progress.out + BYTES_PER_CALL), factor, progress);
  window.set(STAGE.target.subarray(progress.out - WINDOW_LENGTH, progress.out));
  input.pos += progress.position >> 3;
  progress.position &= 7;
  return reason;
}

function* readStream(input: Input, output: Output, factor: number, length: number): Steps {
  // An empty entry needs no sets.
  if (length === 0 && !(yield* input.has(1))) return;
  output.carried = FOLLOWERS.table;
  const progress = { position: yield* readFollowers(input), out: 0, last: 0 };
  // Matches that start before the output read zeros.
  const window = new Uint8Array(WINDOW_LENGTH);
  while (output.length < length) {
    const reason = expandStaged(input, window, Math.min(ROOM, length - output.length), factor, progress);
    if (appendUpToLength(output, STAGE.target.subarray(WINDOW_LENGTH, progress.out))) break;
    if (reason === 'invalid') throw input.error('LZ_CORRUPT', 'an index is outside its follower set');
    if (progress.out > WINDOW_LENGTH) yield 'output';
    else yield* input.need(input.available + 1);
  }
  if (progress.position > 0) input.pos++;
}

export const decoder: Decoder<ReduceOptions> = {
  format: NAME,
  open(options) {
    const { factor } = resolveOptions(OPTIONS, options);
    if (factor === undefined)
      throw optionError(TypeError, 'factor', `must be given, as ${describeRange(OPTIONS.factor)}`);
    const length = options?.outputLength;
    if (length === undefined)
      throw optionError(TypeError, 'outputLength', 'must be given, since reduced data has no end mark');
    return (input, output) => readStream(input, output, factor, length);
  },
};
