import { MsbWriter } from '@lz/bitio';
import { optionError } from '@lz/core/internal';
import type { Block, FramedMethod } from '@lz/frame/internal';
import { A1Writer, decodeA1 } from './a1.js';
import { A2Writer, decodeA2 } from './a2.js';
import { LZFG_NAME } from './identity.js';
import { parse } from './parse.js';
import { LIMITS, OPTIONS, windowOf, type LzfgSettings } from './settings.js';

export const METHOD: FramedMethod<typeof OPTIONS> = {
  name: LZFG_NAME,
  summary: 'LZFG A1 and A2: runs of literals and copies, with no flag for each byte',
  options: OPTIONS,
  stored: ['variant', 'window'],
  settle(settings) {
    const { variant } = settings;
    const { maxWindow } = LIMITS[variant];
    const window = (settings.window = windowOf(settings));
    if (window > maxWindow)
      throw optionError(RangeError, 'window', `must be from 1 to ${maxWindow} for ${variant}, not ${window}`);
  },
};

export function encode(input: Uint8Array, settings: LzfgSettings, spare: Uint8Array): Uint8Array {
  const bits = new MsbWriter(spare);
  parse(input, settings, settings.variant === 'a1' ? new A1Writer(bits) : new A2Writer(bits, windowOf(settings)));
  bits.align();
  return bits.take();
}

export function decode(source: Block, target: Block, settings: LzfgSettings): number {
  return (settings.variant === 'a1' ? decodeA1 : decodeA2)(source, target, windowOf(settings));
}
