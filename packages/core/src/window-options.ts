import type { OptionSpecs } from './options.js';
import type { DecompressOptions } from './types.js';

/** The options of a decompressor whose format lets a header ask for a window of any size. */
export interface WindowOptions extends DecompressOptions {
  /** A window grows with the output. If it would have to grow past this, that is `LZ_LIMIT`. Default 256 MiB. */
  maxWindowSize?: number;
}

export const WINDOW_OPTIONS = {
  maxWindowSize: {
    type: 'integer',
    min: 1,
    max: 0x1_0000_0000,
    default: 0x1000_0000,
    description: 'the largest window',
  },
} as const satisfies OptionSpecs;
