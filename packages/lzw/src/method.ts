import { optionError, type OptionSpecs } from '@lz/core/internal';
import type { FramedMethod } from '@lz/frame/internal';
import { LZW_NAME } from './identity.js';

const OPTIONS = {
  maxEntries: { type: 'integer', min: 257, max: 1 << 20, description: 'the size of the dictionary; by default 65536' },
  bits: { type: 'integer', min: 9, max: 20, description: 'the same, as a power of two' },
  width: {
    type: 'choice',
    values: ['variable', 'fixed'],
    default: 'variable',
    description: 'codes grow with the dictionary, or not',
  },
  whenFull: {
    type: 'choice',
    values: ['reset', 'freeze'],
    default: 'reset',
    description: 'empty the dictionary, or keep it',
  },
} as const satisfies OptionSpecs;

export const METHOD: FramedMethod<typeof OPTIONS> = {
  name: LZW_NAME,
  summary: 'LZW: only the codes of known phrases',
  options: OPTIONS,
  stored: ['maxEntries', 'width', 'whenFull'],
  settle(settings) {
    const { bits, maxEntries = 1 << (bits ?? 16) } = settings;
    if (bits !== undefined && maxEntries !== 1 << bits)
      throw optionError(RangeError, 'maxEntries', `must be ${1 << bits} with bits ${bits}`);
    settings.maxEntries = maxEntries;
  },
};
