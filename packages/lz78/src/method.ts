import type { OptionSpecs, Settings } from '@lz/core/internal';
import type { FramedMethod } from '@lz/frame/internal';
import { LZ78_NAME } from './identity.js';

const OPTIONS = {
  maxEntries: { type: 'integer', min: 2, max: 1 << 20, default: 65536, description: 'phrases, the empty one included' },
  whenFull: {
    type: 'choice',
    values: ['reset', 'freeze', 'lru'],
    default: 'reset',
    description: 'empty the dictionary, keep it, or replace the least recently used phrase',
  },
} as const satisfies OptionSpecs;

export type Lz78Settings = Settings<typeof OPTIONS>;

/** A token is a phrase's index, in as many bits as the entries so far need, and a byte. */
export const METHOD: FramedMethod<typeof OPTIONS> = {
  name: LZ78_NAME,
  summary: 'LZ78: a known phrase and the next byte in every token',
  options: OPTIONS,
  stored: ['maxEntries', 'whenFull'],
};
