import type { Input, Steps } from '@lz/core/internal';
import { wideBytes } from '@lz/matchfinder/wide';
import { parseStretch, type Rules } from '../parse.js';

const STRETCH = 1 << 17;

/**
 * Parses all of a stream, and calls `onTokens` with twice their number whenever `TOKENS` has some.
 * @param history What the decoder's window holds at the start, as far as matches may use it.
 */
export function* parseStream(
  input: Input,
  rules: Rules,
  history: Uint8Array,
  onTokens: (count: number) => void,
): Steps {
  const bytes = wideBytes();
  while ((yield* input.has(STRETCH + rules.maxMatch)) || input.available > 0) {
    const data = input.bytes.subarray(input.pos, input.pos + Math.min(input.available, STRETCH + rules.maxMatch));
    const start = history.length;
    bytes.set(history);
    bytes.set(data, start);
    const { count, pos } = parseStretch(start, start + Math.min(data.length, STRETCH), start + data.length, rules);
    input.pos += pos - start;
    history = bytes.slice(Math.max(0, pos - rules.window), pos);
    onTokens(count);
    yield 'output';
  }
}
