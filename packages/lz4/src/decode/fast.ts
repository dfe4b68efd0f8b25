import type { Input, Output } from '@lz/core/internal';
import { copyMatch, copySixteen } from '@lz/matchfinder/internal';
import { LITERALS_SHIFT, LONG_LENGTH, MIN_MATCH, MORE_LENGTH } from '../format.js';

/** What a sequence with short lengths may read or write, with all that the copies take too much. */
export const MARGIN = 48;

/**
 * Decodes sequences that start before the two stops, which leave a `MARGIN`. It ends at one that is not valid, is too
 * long for the margins, or copies from before `floor`, and leaves that whole to the careful loop.
 * @param pause Where in the output to end the call, which keeps calls short.
 */
export function decodeQuickly(
  input: Input,
  inputStop: number,
  output: Output,
  outputStop: number,
  floor: number,
  pause: number,
): void {
  const source = input.view;
  const { view } = output;
  let start = input.pos | 0;
  let pos = output.pos | 0;
  while (start < inputStop && pos < pause) {
    const token = source.getUint8(start);
    let at = (start + 1) | 0;
    let length = token >> LITERALS_SHIFT;

    // @inline
    const extend = (): void => {
      let more = MORE_LENGTH;
      // Past the output's stop, a length is of no use here, and could overflow.
      for (; more === MORE_LENGTH && at < inputStop && length < ((outputStop - pos) | 0); at = (at + 1) | 0) {
        more = source.getUint8(at);
        length = (length + more) | 0;
      }
      if (more === MORE_LENGTH) length = -1;
    };

    if (length < LONG_LENGTH) {
      copySixteen(source, at, view, pos);
    } else {
      extend();
      if (length < 0 || length > ((inputStop - at) | 0) || length > ((outputStop - pos) | 0)) break;
      for (let done = 0; done < length; done = (done + 16) | 0)
        copySixteen(source, (at + done) | 0, view, (pos + done) | 0);
    }
    let to = (pos + length) | 0;
    at = (at + length) | 0;
    const distance = source.getUint16(at, true);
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
  input.pos = start;
  output.pos = pos;
}
