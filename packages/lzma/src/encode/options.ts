/** The compressors' options, and what each level stands for. */
import { optionError } from '@lz/core/internal';
import type { OptionSpecs } from '@lz/core/internal';
import { MAX_WINDOW } from '@lz/matchfinder/internal';
import { MAX_MATCH, MIN_DICTIONARY } from '../format.js';
import { MAX_LZMA2_LITERAL_BITS, PROPERTY_OPTIONS, type Properties } from '../properties.js';

/** The options of every compressor in this package. */
export interface LevelOptions {
  /** From 0 to 9. Up to 3 matches are chosen quickly, and from 4 by the cheapest path. Default 6. */
  level?: number;
  /** The longest distance, from 4 KiB to 64 MiB. Default: that of xz at this level. A shorter input gets a smaller one. */
  dictionarySize?: number;
}

/** The options of a compressor whose format stores LZMA's properties. With `lc + lp` above 4, 7z reads the data and xz does not. */
export interface LzmaOptions extends LevelOptions {
  /** How many top bits of the byte before are a literal's context, from 0 to 8. Default 3. */
  lc?: number;
  /** How many low bits of the position are a literal's context, from 0 to 4. Default 0. */
  lp?: number;
  /** How many low bits of the position are the context of a packet's kind and length, from 0 to 4. Default 2. */
  pb?: number;
}

export const LEVEL_OPTIONS = {
  level: { type: 'integer', min: 0, max: 9, default: 6, description: '0-3 are quick, 4-9 find the cheapest path' },
  dictionarySize: { type: 'integer', min: MIN_DICTIONARY, max: MAX_WINDOW, description: 'the longest distance' },
} as const satisfies OptionSpecs;

export const LZMA_OPTIONS = /* @__PURE__ */ (() => ({ ...LEVEL_OPTIONS, ...PROPERTY_OPTIONS }))();

interface Level {
  parser: 'fast' | 'optimal';
  dictionarySize: number;
  /** A match this long is taken with no further thought. */
  niceLength: number;
  /** How many candidates a search visits at most. */
  depth: number;
  /** How the optimal parser saves time inside a match. Without it, the parser searches at every position. */
  shortcut?: Shortcut;
}

export interface Shortcut {
  /** No search starts at a position if the next one costs at most this many bits more to reach. */
  bits: number;
  /** Of a stretch with no search, only this many positions at each end enter the finders. */
  edge: number;
}

const KIB = 1 << 10;
const MIB = 1 << 20;

/**
 * The dictionary sizes are those of xz's presets. Its nice lengths of 16 and 32 at levels 4 and 5 are not: on markup and logs
 * they give up to 30% more than level 3 does.
 */
const LEVELS: readonly Level[] = [
  { parser: 'fast', dictionarySize: 256 * KIB, niceLength: 64, depth: 4 },
  { parser: 'fast', dictionarySize: MIB, niceLength: 128, depth: 6 },
  { parser: 'fast', dictionarySize: 2 * MIB, niceLength: MAX_MATCH, depth: 16 },
  { parser: 'fast', dictionarySize: 4 * MIB, niceLength: MAX_MATCH, depth: 48 },
  { parser: 'optimal', dictionarySize: 4 * MIB, niceLength: 64, depth: 24, shortcut: { bits: 3, edge: 4 } },
  { parser: 'optimal', dictionarySize: 8 * MIB, niceLength: 64, depth: 32, shortcut: { bits: 2, edge: 12 } },
  { parser: 'optimal', dictionarySize: 8 * MIB, niceLength: 64, depth: 48 },
  { parser: 'optimal', dictionarySize: 16 * MIB, niceLength: 64, depth: 48 },
  { parser: 'optimal', dictionarySize: 32 * MIB, niceLength: 64, depth: 48 },
  { parser: 'optimal', dictionarySize: 64 * MIB, niceLength: 64, depth: 48 },
];

/** All that the encoder needs to know. */
export interface Plan extends Level, Properties {}

export function planOf({
  level,
  dictionarySize,
  lc,
  lp,
  pb,
}: Properties & { level: number; dictionarySize: number | undefined }): Plan {
  return { ...LEVELS[level], dictionarySize: dictionarySize ?? LEVELS[level].dictionarySize, lc, lp, pb };
}

/** @throws RangeError if LZMA2 cannot hold the properties. */
export function checkForLzma2({ lc, lp }: Properties): void {
  if (lc + lp > MAX_LZMA2_LITERAL_BITS)
    throw optionError(RangeError, 'lc', `+ lp must be at most ${MAX_LZMA2_LITERAL_BITS} in LZMA2, not ${lc + lp}`);
}
