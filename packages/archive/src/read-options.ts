import { callbackOf, filterOf, nameDecoderFor } from '@lz/container/internal';
import type { FilterOption, ReadOptions } from '@lz/core/archive';
import { WINDOW_OPTIONS, resolveOptions, type LzError } from '@lz/core/internal';
import type { Entry } from '@lz/facts/internal';
import type { Method } from '@lz/registry';
import type { InputOptions } from './input.js';
import { commonSettingsOf, type CommonOptions, type CommonSettings } from './options.js';

/** The options of `openArchive`. `extract` takes them too. */
export interface OpenOptions extends CommonOptions, InputOptions, ReadOptions, FilterOption<Entry> {
  /** More is `LZ_LIMIT`: of all the data that is read, and the names. Without it the only limit is 1 GiB in each `read`. */
  maxOutputLength?: number;
  /** More entries are `LZ_LIMIT`. Default 5 million. */
  maxEntries?: number;
  /** For LZMA, xz and zstd. Default 256 MiB. */
  maxWindowSize?: number;
  /** The most of a stream that is held in memory, for an archive that cannot be read forward. Default 2 GiB. */
  maxHeldLength?: number;
  /** False accepts a tar with no end mark, which is otherwise `LZ_TRUNCATED`. */
  requireEnd?: boolean;
  /** `'ignore'` accepts other data after a tar or a codec's stream. */
  trailing?: 'error' | 'ignore';
  /** Reads what there is of joined ZIP archives or an incomplete cabinet set, with a warning in place of the error. */
  allowPartial?: boolean;
}

const OPTIONS = {
  maxOutputLength: { type: 'integer', min: 0, max: Infinity },
  maxEntries: { type: 'integer', min: 0, max: Infinity, default: 5_000_000 },
  maxHeldLength: { type: 'integer', min: 0, max: 2 ** 32 - 2 ** 21, default: 2 ** 31 },
  maxWindowSize: { ...WINDOW_OPTIONS.maxWindowSize, default: undefined },
  localTime: { type: 'boolean', default: true },
  requireEnd: { type: 'boolean', default: true },
  trailing: { type: 'choice', values: ['error', 'ignore'], default: 'error' },
  allowPartial: { type: 'boolean', default: false },
  name: { type: 'string' },
} as const;

export interface ReadSettings extends CommonSettings {
  decodeName: ((bytes: Uint8Array) => string) | undefined;
  filter: (entry: Entry) => boolean;
  maxOutputLength: number | undefined;
  maxEntries: number;
  maxHeldLength: number;
  maxWindowSize: number | undefined;
  localTime: boolean;
  requireEnd: boolean;
  trailing: 'error' | 'ignore';
  allowPartial: boolean;
  /** If it is given, reading continues after damage between entries. */
  onDamage?: (error: LzError) => void;
  /** Finds every whole entry of a damaged archive. It needs `onDamage`. */
  salvage?: boolean;
  /** A stream is held in memory to read its directory, even where it could be read forward. */
  prefersDirectory?: boolean;
  /** The outermost codec, where the content does not show it. */
  method?: Method;
  /** Only the outermost codec is decoded. */
  outermostOnly?: boolean;
}

export function readSettingsOf(options: OpenOptions): ReadSettings {
  const { encoding } = options;
  callbackOf('openPart', options.openPart);
  return {
    ...commonSettingsOf(options),
    ...resolveOptions(OPTIONS, options),
    decodeName: encoding === undefined ? undefined : nameDecoderFor(encoding),
    filter: filterOf(options),
  };
}
