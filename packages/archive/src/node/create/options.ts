/** The options of the calls that write an archive. */
import { callbackOf } from '@lz/container/internal';
import { optionError, resolveOptions } from '@lz/core/internal';
import { commonSettingsOf, type CommonOptions, type CommonSettings } from '../../options.js';
import type { EntryError } from '../../visit.js';
import { pathOf, type Path } from '../files/names.js';
import { patternsOf } from '../patterns.js';
import type { Progress } from '../progress.js';

/** The options of `update` and `remove`. `create` takes them too. */
export interface WriteOptions extends CommonOptions {
  /** The folder that the paths start from, and that the names are relative to. Default: the working folder. */
  cwd?: Path;
  /** Globs to leave out, with what is under them. One with no slash matches at any depth. */
  exclude?: string | readonly string[];
  /** For ZIP and CAB, the entries' method. For a tar, the codec around it, where the extension or `format` leaves that open. */
  method?: string;
  /** In the range of that method, which also has the default. */
  level?: number;
  /** With a `password`: `'aes-256'` (default), `'aes-192'`, `'aes-128'`, or the weak `'zipcrypto'`. */
  encryption?: string;
  /** Lets `update` add unencrypted entries to an archive that has encrypted ones. By default that is `LZ_PASSWORD`. */
  allowPlain?: boolean;
  onProgress?: (progress: Progress) => void;
  /** Gets the error of each file that cannot be stored, and the work goes on. Without it the first rejects, and no archive is written. */
  onError?: (error: EntryError) => void;
}

/** The options of `create`. */
export interface CreateOptions extends WriteOptions {
  /** An extension without its first dot, such as `'zip'` or `'tar.gz'`. A stream needs it. Default: the path's own. */
  format?: string;
  /** Replaces an archive that is there, unless any file fails. By default that is `LZ_EXISTS`. */
  overwrite?: boolean;
}

const OPTIONS = {
  format: { type: 'string' },
  method: { type: 'string' },
  level: { type: 'integer', min: -Infinity, max: Infinity },
  encryption: { type: 'string' },
  overwrite: { type: 'boolean', default: false },
  allowPlain: { type: 'boolean', default: false },
} as const;

export interface WriteSettings
  extends CommonSettings, Pick<CreateOptions, keyof typeof OPTIONS | 'onProgress' | 'onError'> {
  cwd: string;
  exclude: string[];
  /** No time is written that is later than this, and no owner. */
  sourceDate: Date | undefined;
  /** Whether `onProgress` gets `totalBytes`, which takes a walk of its own. */
  measuresTotal: boolean;
  /** Hears of each entry before it is written. */
  onEntry?: (name: string) => void;
}

/** The time of a reproducible build, as reproducible-builds.org specifies it. */
function sourceDateOf(seconds: string | undefined): Date | undefined {
  if (!seconds) return undefined;
  if (!/^\d{1,12}$/.test(seconds))
    throw new RangeError(`SOURCE_DATE_EPOCH must be a count of seconds, not '${seconds}'`);
  return new Date(1000 * Number(seconds));
}

export function writeSettingsOf(options: CreateOptions): WriteSettings {
  const settings = { ...commonSettingsOf(options), ...resolveOptions(OPTIONS, options) };
  if (settings.encryption !== undefined && !settings.loadPassword)
    throw optionError(TypeError, 'encryption', 'needs a password');
  // Ignored, they would let files into the archive that are meant to stay out.
  const selecting = ['include', 'filter'].find((name) => options[name as keyof object] !== undefined);
  if (selecting) throw optionError(TypeError, selecting, 'cannot be used here; name the paths, and use exclude');
  return {
    ...settings,
    cwd: options.cwd === undefined ? '.' : pathOf(options.cwd, 'cwd'),
    exclude: patternsOf('exclude', options.exclude),
    sourceDate: sourceDateOf(process.env.SOURCE_DATE_EPOCH),
    measuresTotal: options.onProgress !== undefined,
    onProgress: callbackOf('onProgress', options.onProgress),
    onError: callbackOf('onError', options.onError),
  };
}
