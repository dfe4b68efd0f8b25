/**
 * The fast loop works on copies in scratch, a round at a time. Its arrays are then constants and stay in the cache, which
 * gains more than the copying costs.
 */
import { scratch, viewOf, type Input, type Output } from '@lz/core/internal';
import { copyMatch, copySixteen } from '@lz/matchfinder/internal';
import { LITERALS_SHIFT, LONG_LENGTH, MAX_DISTANCE, MIN_MATCH, MORE_LENGTH } from '../format.js';

/** What a sequence with short lengths may read or write, with all that the copies take too much. */
const MARGIN = 48;

/** The most that a round reads or writes, and about what one call of the loop writes. */
const ROUND_INPUT = 1 << 17;
const ROUND_OUTPUT = 1 << 18;
const CALL_LENGTH = 1 << 14;

/** Scratch has the history, then a round's output, and then its input. */
const OUTPUT_AT = MAX_DISTANCE;
const INPUT_AT = OUTPUT_AT + ROUND_OUTPUT;
export const ROUND_AREA_LENGTH = INPUT_AT + ROUND_INPUT;

const MEMORY = /* @__PURE__ */ scratch(() => {
  const bytes = new Uint8Array(ROUND_AREA_LENGTH);
  return { bytes, view: viewOf(bytes) };
});

/** Positions in scratch. */
interface Progress {
  start: number;
  pos: number;
}

/**
 * Decodes sequences that start before the two stops, which leave a `MARGIN`. It ends at one that is not valid, is too
 * long for the margins, or copies from before `floor`, and leaves that whole.
 * @param pause Where in the output to end the call, which keeps calls short.
 */
function decodeQuickly(progress: Progress, inputStop: number, outputStop: number, floor: number, pause: number): void {
  const { view } = MEMORY;
  let start = progress.start | 0;
  let pos = progress.pos | 0;
  inputStop |= 0;
  outputStop |= 0;
  floor |= 0;
  pause |= 0;
  while (start < inputStop && pos < pause) {
    const token = view.getUint8(start);
    let at = (start + 1) | 0;
    let length = token >> LITERALS_SHIFT;

    // @inline
    const extend = (): void => {
      let more = MORE_LENGTH;
      // Past the output's stop, a length is of no use here, and could overflow.
      for (; more === MORE_LENGTH && at < inputStop && length < ((outputStop - pos) | 0); at = (at + 1) | 0) {
        more = view.getUint8(at);
        length = (length + more) | 0;
      }
      if (more === MORE_LENGTH) length = -1;
    };

    if (length < LONG_LENGTH) {
      copySixteen(view, at, view, pos);
    } else {
      extend();
      if (length < 0 || length > ((inputStop - at) | 0) || length > ((outputStop - pos) | 0)) break;
      for (let done = 0; done < length; done = (done + 16) | 0)
        copySixteen(view, (at + done) | 0, view, (pos + done) | 0);
    }
    let to = (pos + length) | 0;
    at = (at + length) | 0;
    const distance = view.getUint16(at, true);
    at = (at + 2) | 0;
    let from = (to - distance) | 0;
    length = token & LONG_LENGTH;
    if (length === LONG_LENGTH) {
      extend();
      if (length < 0 || length > ((outputStop - to) | 0)) break;
    }
    if (from < floor || distance === 0) break;
    pos = (to + length + MIN_MATCH) | 0;
    start = at;
    if (distance < 16) {
      copyMatch(view, to, distance, (length + MIN_MATCH) | 0);
      continue;
    }
    do {
      copySixteen(view, from, view, to);
      from = (from + 16) | 0;
      to = (to + 16) | 0;
    } while (to < pos);
  }
  progress.start = start;
  progress.pos = pos;
}

/** The loop with its scratch, in TypeScript or in the kernel. */
export interface FastLoop {
  readonly memory: { readonly bytes: Uint8Array };
  readonly decodeQuickly: typeof decodeQuickly;
}

export const PLAIN_LOOP: FastLoop = { memory: MEMORY, decodeQuickly };

/**
 * Decodes as many sequences as it quickly can, and leaves the next to the careful loop.
 * @param inputRoom How much may be read at most, and `outputRoom` how much written.
 * @param written How much of the output matches may copy. Before that lies the dictionary.
 */
export function decodeRound(
  loop: FastLoop,
  input: Input,
  inputRoom: number,
  output: Output,
  outputRoom: number,
  written: number,
  dictionary: Uint8Array,
): void {
  outputRoom = Math.min(outputRoom, output.end - output.pos, ROUND_OUTPUT);
  inputRoom = Math.min(inputRoom, input.available, outputRoom, ROUND_INPUT);
  if (inputRoom <= MARGIN) return;
  const { bytes } = loop.memory;
  const kept = Math.min(written, MAX_DISTANCE);
  const preset = dictionary.subarray(Math.max(0, dictionary.length + kept - MAX_DISTANCE));
  const floor = OUTPUT_AT - kept - preset.length;
  bytes.set(preset, floor);
  bytes.set(output.bytes.subarray(output.pos - kept, output.pos), OUTPUT_AT - kept);
  bytes.set(input.bytes.subarray(input.pos, input.pos + inputRoom), INPUT_AT);

  const progress = { start: INPUT_AT, pos: OUTPUT_AT };
  const outputStop = OUTPUT_AT + outputRoom - MARGIN;
  for (let pause = 0; progress.pos >= pause && progress.pos < outputStop;) {
    pause = Math.min(outputStop, progress.pos + CALL_LENGTH);
    loop.decodeQuickly(progress, INPUT_AT + inputRoom - MARGIN, outputStop, floor, pause);
  }
  input.pos += progress.start - INPUT_AT;
  output.append(bytes.subarray(OUTPUT_AT, progress.pos));
}
