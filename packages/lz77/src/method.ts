import { bitsFor } from '@lz/bitio';
import type { OptionSpecs, Settings } from '@lz/core/internal';
import type { FramedMethod } from '@lz/frame/internal';
import { LZ77_NAME } from './identity.js';

const OPTIONS = {
  window: { type: 'integer', min: 1, max: 1 << 20, default: 32768, description: 'the longest distance' },
  lookahead: { type: 'integer', min: 1, max: 65535, default: 31, description: 'the longest match' },
} as const satisfies OptionSpecs;

export type Lz77Settings = Settings<typeof OPTIONS>;

export const METHOD: FramedMethod<typeof OPTIONS> = {
  name: LZ77_NAME,
  summary: 'LZ77: a distance, a length and the next byte in every token',
  options: OPTIONS,
  stored: ['window', 'lookahead'],
};

/** A token is the distance less one (0 with no match), the length, and a byte. */
export function fieldBits({ window, lookahead }: Lz77Settings): { distanceBits: number; lengthBits: number } {
  return { distanceBits: bitsFor(window), lengthBits: bitsFor(lookahead + 1) };
}
