import { optionError, resolveOptions, type OptionSpecs } from '@lz/core/internal';
import { LZMA_OPTIONS, checkForLzma2, planOf, type LzmaOptions, type Plan } from '../encode/options.js';
import { MAX_DELTA_DISTANCE } from '../filters/delta.js';
import { FILTERS, type Filter, type FilterName } from '../filters/filters.js';
import { MAX_LZMA2_LITERAL_BITS } from '../properties.js';
import type { CheckName } from './checks.js';

/** The compressor's options. `lc + lp` is at most 4. */
export interface XzOptions extends LzmaOptions {
  /** What each block's data is checked with. Default `'crc64'`. */
  check?: 'none' | 'crc32' | 'crc64' | 'sha256';
  /** What the data goes through first: differences for samples, or a branch filter for a processor's programs. Default `'none'`. */
  filter?: 'none' | 'delta' | 'x86' | 'powerpc' | 'ia64' | 'arm' | 'armthumb' | 'sparc' | 'arm64' | 'riscv';
  /** How many bytes back the delta filter looks, from 1 to 256. Default 1. */
  deltaDistance?: number;
  /** The address that a branch filter gives each block's first byte. Default 0. */
  startOffset?: number;
  /** Cuts the data into independent blocks of this length, with their sizes, which threads can decode. Default: one block. */
  blockSize?: number;
}

export const XZ_OPTIONS = /* @__PURE__ */ (() =>
  ({
    ...LZMA_OPTIONS,
    lc: { ...LZMA_OPTIONS.lc, max: MAX_LZMA2_LITERAL_BITS },
    check: {
      type: 'choice',
      values: ['none', 'crc32', 'crc64', 'sha256'],
      default: 'crc64',
      description: 'what the data is checked with',
    },
    filter: {
      type: 'choice',
      values: ['none', ...(Object.keys(FILTERS) as FilterName[])],
      default: 'none',
      description: 'for samples, or programs',
    },
    deltaDistance: { type: 'integer', min: 1, max: MAX_DELTA_DISTANCE, default: 1, description: 'of the delta filter' },
    startOffset: { type: 'integer', min: 0, max: 0xffffffff, default: 0, description: 'of a branch filter' },
    blockSize: { type: 'integer', min: 1, max: 1 << 30, description: 'write independent blocks of this length' },
  }) as const satisfies OptionSpecs)();

/** All that a block is written by. */
export interface BlockSettings {
  plan: Plan;
  check: CheckName;
  filter: Filter | undefined;
}

export interface XzSettings extends BlockSettings {
  blockSize: number | undefined;
}

export function xzSettingsOf(options: XzOptions | undefined): XzSettings {
  const settings = resolveOptions(XZ_OPTIONS, options);
  checkForLzma2(settings);
  const { check, filter: name, deltaDistance, startOffset, blockSize } = settings;
  if (name !== 'none' && startOffset % FILTERS[name].alignment !== 0)
    throw optionError(
      RangeError,
      'startOffset',
      `must be a multiple of ${FILTERS[name].alignment} for ${name}, not ${startOffset}`,
    );
  const filter = name === 'none' ? undefined : { name, value: name === 'delta' ? deltaDistance : startOffset };
  return { plan: planOf(settings), check, filter, blockSize };
}
