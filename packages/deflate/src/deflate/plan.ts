/** The compressor's options, and what each level does. */
import { resolveOptions, type ByteSource, type OptionSpecs } from '@lz/core/internal';
import { MAX_MATCH, MIN_MATCH } from '../format.js';

export interface DeflateOptions {
  /** From 0 (stored) and 1 (fastest) to 12 (smallest). Levels from 10 on are for data that is compressed once and served often. Default 6. */
  level?: number;
  /** `'fixed'` uses the fixed codes, `'huffman-only'` no matches, and `'rle'` only matches at distance 1. */
  strategy?: 'default' | 'fixed' | 'huffman-only' | 'rle';
  /** Whether a match gives way to a better one that starts just after it. Default: from level 4 on. */
  lazy?: boolean;
  /** A match this long, 3 to 258, ends the search. Default: by level. */
  niceLength?: number;
  /** Matches reach back at most 2^windowBits bytes, 8 to 15. Default 15. */
  windowBits?: number;
  /** Data that the input is likely to repeat. The decompressor needs the same. Its last 32 KiB are used. */
  dictionary?: ByteSource | string;
}

export const TUNING_OPTIONS = {
  level: { type: 'integer', min: 0, max: 12, default: 6 },
  strategy: {
    type: 'choice',
    values: ['default', 'fixed', 'huffman-only', 'rle'],
    default: 'default',
  },
  lazy: { type: 'boolean' },
  niceLength: { type: 'integer', min: MIN_MATCH, max: MAX_MATCH },
  windowBits: { type: 'integer', min: 8, max: 15, default: 15 },
} as const satisfies OptionSpecs;

export const RUN_PARSER = 0;
export const HASHED_PARSER = 1;
export const CHAIN_PARSER = 2;

export interface Plan {
  readonly level: number;
  readonly maxDistance: number;
  /** The hashed and the optimal parser do not heed it. */
  readonly maxMatch: number;
  /** Level 0 uses none. */
  readonly parser: typeof RUN_PARSER | typeof HASHED_PARSER | typeof CHAIN_PARSER;
  readonly dynamicCodes: boolean;
  /** How many candidates a search tries. Time grows with it on repetitive data. */
  readonly depth: number;
  /** The same where matches are long: there every chain is full, and a byte more is worth little. */
  readonly redundantDepth: number;
  /** The option `niceLength`, or the level's. */
  readonly goodLength: number;
  /** How many bytes later a better match may start. */
  readonly lazySteps: number;
  /** How often each block is parsed again by its cheapest path. */
  readonly passes: number;
}

/** By level. Levels from 10 on start from the parse of 6. */
const DEPTHS = [0, 2, 3, 10, 10, 18, 42, 80, 200, 600];
const REDUNDANT_DEPTHS = [0, 2, 3, 6, 6, 8, 18, 48, 200, 600];
/** From level 7 on it is the longest match. */
const NICE_LENGTHS = [0, 32, 32, 48, 48, 96, 128];

export function planFor(options: DeflateOptions | undefined): Plan {
  const { level, strategy, lazy, niceLength, windowBits } = resolveOptions(TUNING_OPTIONS, options);
  const row = level > 9 ? 6 : level;
  const maxMatch = strategy === 'huffman-only' ? 0 : MAX_MATCH;
  const finder = level === 1 && !lazy && !niceLength ? HASHED_PARSER : CHAIN_PARSER;
  return {
    level,
    maxDistance: 1 << windowBits,
    maxMatch,
    parser: maxMatch && strategy !== 'rle' ? finder : RUN_PARSER,
    dynamicCodes: strategy !== 'fixed',
    depth: DEPTHS[row],
    redundantDepth: REDUNDANT_DEPTHS[row],
    goodLength: niceLength ?? NICE_LENGTHS[level] ?? MAX_MATCH,
    lazySteps: (lazy ?? level > 3) ? (level > 4 ? 2 : 1) : 0,
    passes: level > 9 && strategy === 'default' ? 1 << (level - 10) : 0,
  };
}
