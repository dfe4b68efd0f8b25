import { optionError, resolveOptions, type OptionSpecs, type Settings } from '@lz/core/internal';
import { FRAME_LENGTH, MAX_WINDOW_BITS } from './format.js';

export const BLOCK_OPTIONS = {
  level: {
    type: 'integer',
    min: 1,
    max: 9,
    default: 6,
    description: '1 and 2 are greedy, 3 to 7 lazy, 8 and 9 optimal',
  },
  windowBits: { type: 'integer', min: 15, max: MAX_WINDOW_BITS, default: 21, description: 'log2 of the window' },
  e8: { type: 'boolean', default: true, description: 'translate the targets of x86 calls' },
} as const satisfies OptionSpecs;

export const STREAM_OPTIONS = {
  windowBits: { type: 'integer', min: 15, max: MAX_WINDOW_BITS, default: 21, description: 'log2 of the window' },
  resetInterval: {
    type: 'integer',
    min: 0,
    max: 1 << 30,
    default: 0,
    description: 'bytes between fresh starts, as in CHM',
  },
  e8Restart: {
    type: 'boolean',
    default: false,
    description: 'count the positions of x86 calls from the last reset, as in CHM',
  },
} as const satisfies OptionSpecs;

/** What both sides must agree on: no stream says it. */
export type StreamSettings = Settings<typeof STREAM_OPTIONS>;
export type EncoderSettings = Settings<typeof BLOCK_OPTIONS> & StreamSettings;

export function streamSettings(options: object | undefined): StreamSettings {
  const settings = resolveOptions(STREAM_OPTIONS, options);
  if (settings.resetInterval % FRAME_LENGTH !== 0)
    throw optionError(RangeError, 'resetInterval', 'must be a multiple of 32768, from 0 to 1073741824');
  return settings;
}

export const encoderSettings = (options: object | undefined): EncoderSettings => ({
  ...resolveOptions(BLOCK_OPTIONS, options),
  ...streamSettings(options),
});
