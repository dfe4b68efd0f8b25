import { bitsFor } from '@lz/bitio';
import type { Input, Steps } from '@lz/core/internal';
import { parseStretch, type Rules } from '../parse.js';
import { stretchFor } from '../stretch.js';

/** A stretch is this many windows long, so that linking its history again does not tell; but within these bounds. */
const WINDOWS_PER_STRETCH = 32;
const MIN_STRETCH = 1 << 12;
const MAX_STRETCH = 1 << 17;

/**
 * Parses all of a stream, and calls `onTokens` with the tokens of each stretch, and twice their number.
 * @param history What the decoder's window holds at the start, as far as matches may use it.
 */
export function* parseStream(
  input: Input,
  rules: Rules,
  history: Uint8Array,
  onTokens: (tokens: Int32Array, count: number) => void,
): Steps {
  const stretchLength = Math.max(MIN_STRETCH, Math.min(MAX_STRETCH, WINDOWS_PER_STRETCH << bitsFor(rules.window)));
  const wanted = stretchLength + rules.maxMatch;
  while ((yield* input.has(wanted)) || input.available > 0) {
    const data = input.bytes.subarray(input.pos, input.pos + Math.min(input.available, wanted));
    const start = history.length;
    const stretch = stretchFor(rules.window + data.length, rules.window, rules);
    stretch.bytes.set(history);
    stretch.bytes.set(data, start);
    const stop = start + Math.min(data.length, stretchLength);
    const { count, pos } = parseStretch(stretch, start, stop, start + data.length, rules);
    input.pos += pos - start;
    history = stretch.bytes.slice(Math.max(0, pos - rules.window), pos);
    onTokens(stretch.tokens, count);
    yield 'output';
  }
}
