import { LzError, optionError } from './error.js';
import type { OptionSpecs } from './options.js';
import type { DecompressOptions } from './types.js';

/** The options of a decompressor whose format lets a header ask for a window of any size. */
export interface WindowOptions extends DecompressOptions {
  /** A window grows with the output. If it would have to grow past this, that is `LZ_LIMIT`. Default 256 MiB. zstd keeps at most 512 MiB, and LZMA 1.5 GiB. */
  maxWindowSize?: number;
}

const DEFAULT_SIZE = 0x1000_0000;
export const MAX_WINDOW_SIZE = 0x1_0000_0000;

export const WINDOW_OPTIONS = {
  maxWindowSize: {
    type: 'integer',
    min: 1,
    max: MAX_WINDOW_SIZE,
    default: DEFAULT_SIZE,
    description: 'the largest window',
  },
} as const satisfies OptionSpecs;

/** Checked here and not by `resolveOptions`, which a bundle that only decompresses can then leave out. */
export function maxWindowSizeOf(options: WindowOptions | undefined): number {
  const { maxWindowSize = DEFAULT_SIZE } = options ?? {};
  if (Number.isInteger(maxWindowSize) && maxWindowSize >= 1 && maxWindowSize <= MAX_WINDOW_SIZE) return maxWindowSize;
  throw optionError(
    typeof maxWindowSize === 'number' ? RangeError : TypeError,
    'maxWindowSize',
    `must be an integer from 1 to ${MAX_WINDOW_SIZE}`,
  );
}

export const windowTooLarge = (maxSize: number, offset: number): LzError =>
  new LzError('LZ_LIMIT', `the window is larger than ${maxSize} bytes`, offset, { limit: 'maxWindowSize' });
