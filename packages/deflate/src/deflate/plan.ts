/** The compressor's options, and what each level does. */
import { resolveOptions, type ByteSource, type OptionSpecs } from '@lz/core';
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

export interface Plan {
  readonly level: number;
  readonly windowBits: number;
  readonly maxDistance: number;
  /** The hashed and the optimal parser do not heed it. */
  readonly maxMatch: number;
  readonly parser: 'none' | 'runs' | 'hashed' | 'chains';
  readonly fixedCodes: boolean;
  /** How many candidates a search tries. Time grows with it on repetitive data. */
  readonly depth: number;
  /** The same where matches are long: there every chain is full, and a byte more is worth little. */
  readonly redundantDepth: number;
  readonly niceLength: number;
  /** How many bytes later a better match may start. */
  readonly lazySteps: number;
  /** Matches of three bytes gain 2 or 3% on binary data, for a second set of links. */
  readonly shortMatches: boolean;
  /** How often each block is parsed again by its cheapest path, and how deep the tree is searched for that. */
  readonly passes: number;
  readonly treeDepth: number;
}

/** By level: depth, depth on redundant data, nice length, lazy steps. Levels from 10 on start from the parse of 6. */
const LEVELS = [
  [0, 0, 0, 0],
  [2, 2, 32, 0],
  [3, 3, 32, 0],
  [10, 6, 48, 0],
  [10, 6, 48, 1],
  [18, 8, 96, 2],
  [42, 18, 128, 2],
  [80, 48, MAX_MATCH, 2],
  [200, 200, MAX_MATCH, 2],
  [600, 600, MAX_MATCH, 2],
];

export function planFor(options: DeflateOptions | undefined): Plan {
  const { level, strategy, lazy, niceLength, windowBits } = resolveOptions(TUNING_OPTIONS, options);
  const [depth, redundantDepth, levelNiceLength, levelLazySteps] = LEVELS[level > 9 ? 6 : level];
  let parser: Plan['parser'] = level === 1 && !lazy && niceLength === undefined ? 'hashed' : 'chains';
  if (strategy === 'huffman-only' || strategy === 'rle') parser = 'runs';
  return {
    level,
    windowBits,
    maxDistance: 1 << windowBits,
    maxMatch: strategy === 'huffman-only' ? 0 : MAX_MATCH,
    parser: level === 0 ? 'none' : parser,
    fixedCodes: strategy === 'fixed',
    depth,
    redundantDepth,
    niceLength: niceLength ?? (level > 9 ? MAX_MATCH : levelNiceLength),
    lazySteps: lazy === undefined ? levelLazySteps : lazy ? Math.max(levelLazySteps, 1) : 0,
    shortMatches: level >= 6,
    passes: level > 9 && strategy === 'default' ? 1 << (level - 10) : 0,
    treeDepth: 24 << (level - 10),
  };
}
