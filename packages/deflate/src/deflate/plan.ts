/** The compressor's options, and what each level does. */
import { resolveOptions, type ByteSource, type OptionSpecs, type Settings } from '@lz/core/internal';
import { MAX_MATCH, MIN_MATCH } from '../format.js';

/** The options of the DEFLATE and zlib compressors. */
export interface DeflateOptions {
  /** From 0 (stored) and 1 (fastest) to 12 (smallest). Levels from 10 on are for data that is compressed once and served often. Default 6, for which zlib's -1 also stands. */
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

const DEFAULT_LEVEL = 6;

export const TUNING_OPTIONS = {
  level: { type: 'integer', min: -1, max: 12, default: DEFAULT_LEVEL },
  strategy: {
    type: 'choice',
    values: ['default', 'fixed', 'huffman-only', 'rle'],
    default: 'default',
  },
  lazy: { type: 'boolean' },
  niceLength: { type: 'integer', min: MIN_MATCH, max: MAX_MATCH },
  windowBits: { type: 'integer', min: 8, max: 15, default: 15 },
} as const satisfies OptionSpecs;

/** `'runs'` finds matches at distance 1 only, `'hashed'` tries two candidates, and `'chains'` follows hash chains. */
export type Parser = 'runs' | 'hashed' | 'chains';

/** What a level does, unless an option says otherwise. */
interface Level {
  readonly parser: Parser;
  /** How many candidates a search tries. Time grows with it on repetitive data. */
  readonly depth: number;
  /** A match this long ends the search. */
  readonly niceLength: number;
  /** How many bytes later a better match may start. */
  readonly lazySteps: number;
  /** Matches of three bytes are looked for. They gain 2 or 3% on binary data, for a second set of links. */
  readonly shortMatches: boolean;
  /** How often each block is parsed again by its cheapest path. */
  readonly passes: number;
}

/** A row a level, as in zlib and libdeflate. Level 0 stores and parses nothing; 10 to 12 start from a parse like 6's. */
// prettier-ignore
const LEVELS: readonly Level[] = [
  /*  0 */ { parser: 'chains', depth:   0, niceLength:   0, lazySteps: 0, shortMatches: false, passes: 0 },
  /*  1 */ { parser: 'hashed', depth:   2, niceLength:  32, lazySteps: 0, shortMatches: false, passes: 0 },
  /*  2 */ { parser: 'chains', depth:   3, niceLength:  32, lazySteps: 0, shortMatches: false, passes: 0 },
  /*  3 */ { parser: 'chains', depth:  10, niceLength:  48, lazySteps: 0, shortMatches: false, passes: 0 },
  /*  4 */ { parser: 'chains', depth:  15, niceLength:  48, lazySteps: 1, shortMatches: false, passes: 0 },
  /*  5 */ { parser: 'chains', depth:  28, niceLength:  96, lazySteps: 2, shortMatches: false, passes: 0 },
  /*  6 */ { parser: 'chains', depth:  56, niceLength: 128, lazySteps: 2, shortMatches: true,  passes: 0 },
  /*  7 */ { parser: 'chains', depth: 120, niceLength: 258, lazySteps: 2, shortMatches: true,  passes: 0 },
  /*  8 */ { parser: 'chains', depth: 260, niceLength: 258, lazySteps: 2, shortMatches: true,  passes: 0 },
  /*  9 */ { parser: 'chains', depth: 700, niceLength: 258, lazySteps: 2, shortMatches: true,  passes: 0 },
  /* 10 */ { parser: 'chains', depth:  56, niceLength: 258, lazySteps: 2, shortMatches: true,  passes: 1 },
  /* 11 */ { parser: 'chains', depth:  56, niceLength: 258, lazySteps: 2, shortMatches: true,  passes: 2 },
  /* 12 */ { parser: 'chains', depth:  56, niceLength: 258, lazySteps: 2, shortMatches: true,  passes: 4 },
];

/** A level with the other options worked in. */
export interface Plan extends Pick<Level, 'parser' | 'depth' | 'niceLength' | 'shortMatches' | 'lazySteps' | 'passes'> {
  readonly level: number;
  readonly maxDistance: number;
  /** The hashed and the optimal parser do not heed it. */
  readonly maxMatch: number;
  readonly dynamicCodes: boolean;
}

function parserFor(row: Level, { strategy, lazy, niceLength }: Settings<typeof TUNING_OPTIONS>): Parser {
  if (strategy === 'rle' || strategy === 'huffman-only') return 'runs';
  // Only the chain parser heeds these two.
  return lazy || niceLength ? 'chains' : row.parser;
}

function lazyStepsFor(row: Level, lazy: boolean | undefined): number {
  if (lazy === undefined) return row.lazySteps;
  return lazy ? Math.max(1, row.lazySteps) : 0;
}

export function planFor(options: DeflateOptions | undefined): Plan {
  const settings = resolveOptions(TUNING_OPTIONS, options);
  const { strategy } = settings;
  const level = settings.level < 0 ? DEFAULT_LEVEL : settings.level;
  const row = LEVELS[level];
  return {
    level,
    depth: row.depth,
    shortMatches: row.shortMatches,
    maxDistance: 1 << settings.windowBits,
    maxMatch: strategy === 'huffman-only' ? 0 : MAX_MATCH,
    dynamicCodes: strategy !== 'fixed',
    parser: parserFor(row, settings),
    niceLength: settings.niceLength ?? row.niceLength,
    lazySteps: lazyStepsFor(row, settings.lazy),
    passes: strategy === 'default' ? row.passes : 0,
  };
}
