import type { Input } from './input.js';
import type { Output } from './output.js';
import type { Steps } from './steps.js';

/** Consumes `count` bytes as they come, and copies them to `output`, if there is one, with no pause for it. */
export function* passBytes(input: Input, count: number, output?: Output): Steps {
  while (count > 0) {
    yield* input.need(1);
    const piece = input.take(Math.min(count, input.available));
    output?.append(piece);
    count -= piece.length;
  }
}
