/** The options that shape the ring of Okumura's format. */
import { optionError, resolveOptions, type OptionSpecs, type Settings } from '@lz/core/internal';
import { longestMatch, type Ring } from './ring.js';

export const RING_OPTIONS = {
  ringSize: { type: 'integer', min: 256, max: 32768, default: 4096, description: 'a power of two' },
  lengthBits: { type: 'integer', min: 1, max: 8, description: 'by default, what the position leaves of 16' },
  fill: { type: 'integer', min: 0, max: 255, default: 32, description: 'what the ring holds at the start' },
  start: {
    type: 'integer',
    min: 0,
    max: 32767,
    description: 'first position; by default the size less the longest match',
  },
} as const satisfies OptionSpecs;

/** Both sides need the same. */
export type RingOptions = Partial<Settings<typeof RING_OPTIONS>>;

export function ringOf(options: RingOptions | undefined): Ring {
  const { ringSize, fill, ...given } = resolveOptions(RING_OPTIONS, options);
  if (ringSize & (ringSize - 1))
    throw optionError(RangeError, 'ringSize', `must be a power of two from 256 to 32768, not ${ringSize}`);
  const spareBits = Math.clz32(ringSize) - 15;
  const { lengthBits = spareBits, start = (ringSize - longestMatch(lengthBits)) & (ringSize - 1) } = given;
  if (lengthBits > spareBits)
    throw optionError(RangeError, 'lengthBits', `must be from 1 to ${spareBits} with this ringSize`);
  if (start >= ringSize) throw optionError(RangeError, 'start', `must be from 0 to ${ringSize - 1} with this ringSize`);
  return { ringSize, lengthBits, fill, start };
}
