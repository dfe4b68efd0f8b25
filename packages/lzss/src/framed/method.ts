import { bitsFor } from '@lz/bitio';
import { optionError, type OptionSpecs, type Settings } from '@lz/core/internal';
import type { FramedMethod } from '@lz/frame/internal';
import type { BitLayout } from '../bit-tokens.js';
import { LZSS_NAME } from '../identity.js';
import { SEARCH_OPTIONS } from '../parse.js';

const OPTIONS = {
  window: { type: 'integer', min: 1, max: 1 << 20, default: 32768, description: 'the longest distance' },
  lookahead: { type: 'integer', min: 1, max: 65535, default: 34, description: 'the longest match' },
  minMatch: { type: 'integer', min: 1, max: 255, default: 3, description: 'the shortest match' },
  finder: SEARCH_OPTIONS.finder,
  parse: SEARCH_OPTIONS.parse,
} as const satisfies OptionSpecs;

export type LzssSettings = Settings<typeof OPTIONS>;

export const METHOD: FramedMethod<typeof OPTIONS> = {
  name: LZSS_NAME,
  summary: 'LZSS: a flag bit, then a byte or a distance and a length',
  options: OPTIONS,
  stored: ['window', 'lookahead', 'minMatch'],
  settle({ lookahead, minMatch }) {
    if (lookahead < minMatch)
      throw optionError(RangeError, 'lookahead', `must be from minMatch (${minMatch}) to 65535, not ${lookahead}`);
  },
};

export function layoutOf({ window, lookahead, minMatch }: LzssSettings): BitLayout {
  return { distanceBits: bitsFor(window), lengthBits: bitsFor(lookahead - minMatch + 1), lengthBase: minMatch };
}
