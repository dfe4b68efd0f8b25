/** The options of an extraction, and what its steps share. */
import type { Lifetime } from '@lz/async/internal';
import { callbackOf } from '@lz/container/internal';
import { optionError, resolveOptions } from '@lz/core/internal';
import { readSettingsOf, type OpenOptions, type ReadSettings } from '../../read-options.js';
import type { Reader } from '../../reader.js';
import type { EntryError } from '../../visit.js';
import { patternsOf } from '../patterns.js';
import type { Progress, Tally } from '../progress.js';

/** The options of `extract`. */
export interface ExtractOptions extends OpenOptions {
  /** Drops so many folders from the start of each name. */
  strip?: number;
  /** Names or globs: only those entries, and what is under them. One that matches nothing is `LZ_NOT_FOUND`. */
  include?: string | readonly string[];
  /** Globs to leave out, with what is under them. One with no slash matches at any depth. */
  exclude?: string | readonly string[];
  /** Replaces files that are there. By default each is `LZ_EXISTS`. */
  overwrite?: boolean;
  /** Also makes symbolic links that point outside the folder. Nothing is written through one. */
  outsideLinks?: boolean;
  /** Takes every whole entry of a damaged ZIP archive, and keeps new files although a codec's checksum fails. It needs `onError`. */
  salvage?: boolean;
  onProgress?: (progress: Progress) => void;
  /** Gets the error of each bad entry, and the work goes on. Without it the first rejects, and nothing is extracted. */
  onError?: (error: EntryError) => void;
}

const OPTIONS = {
  strip: { type: 'integer', min: 0, max: Number.MAX_SAFE_INTEGER, default: 0 },
  overwrite: { type: 'boolean', default: false },
  outsideLinks: { type: 'boolean', default: false },
  salvage: { type: 'boolean', default: false },
} as const;

export interface ExtractSettings extends ReadSettings, Pick<ExtractOptions, 'onProgress' | 'onError'> {
  strip: number;
  /** Undefined for all entries. */
  include: string[] | undefined;
  exclude: string[];
  overwrite: boolean;
  outsideLinks: boolean;
}

export function extractSettingsOf(options: ExtractOptions): ExtractSettings {
  const settings = { ...readSettingsOf(options), ...resolveOptions(OPTIONS, options) };
  const onError = callbackOf('onError', options.onError);
  if (settings.salvage && !onError)
    throw optionError(TypeError, 'salvage', 'needs onError, which hears of what is lost');
  return {
    ...settings,
    include: options.include === undefined ? undefined : patternsOf('include', options.include),
    exclude: patternsOf('exclude', options.exclude),
    onProgress: callbackOf('onProgress', options.onProgress),
    onError,
    onDamage: onError,
  };
}

/** What the caller throws must stop the work, and not be taken for one more error of the archive. */
export function endingOnThrow(onError: (error: EntryError) => void, lifetime: Lifetime): (error: EntryError) => void {
  return (error) => {
    lifetime.check();
    try {
      onError(error);
    } catch (thrown) {
      void lifetime.end(thrown);
      throw thrown;
    }
  };
}

export interface Job {
  reader: Reader;
  settings: ExtractSettings;
  tally: Tally;
  /** Whether a file is one that is being read, by its identity. */
  isInput(identity: string): boolean;
  /** Reports an error, or without `onError` throws it. */
  fail(this: void, error: EntryError): void;
}
