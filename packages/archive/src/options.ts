/** What the options of all calls have in common. */
import {
  isByteSource,
  kindOf,
  optionError,
  refuseStrayOptions,
  resolveOptions,
  signalOf,
  toBytes,
  type Abortable,
  type ByteSource,
  type OptionSpecs,
} from '@lz/core/internal';
import { callbackOf } from '@lz/container/internal';

type Secret = string | ByteSource;

/** A warning, as data. */
export interface Warning {
  /** The name of the entry or the path that it concerns, if it concerns one. */
  entry?: string;
  /** The message without that name. */
  reason: string;
}

/** The options of every call. */
export interface CommonOptions extends Abortable {
  /** Text, which counts as UTF-8, or bytes; or a function that gives one of them when it is first needed. */
  password?: Secret | (() => Secret | undefined | Promise<Secret | undefined>);
  /** Hears of what has been accepted or skipped with no loss of data. */
  onWarning?: (message: string, details: Warning) => void;
  /** Options of the codec, such as `dictionary`. */
  codecOptions?: object;
  /** How many threads may work at once. Default: all cores. */
  threads?: number;
}

/** For `lz`, whose options are words that can be parsed only once the codec is known. */
export type CodecOptionsFor = (specs: OptionSpecs, owner: string) => object;

export interface CommonSettings {
  signal: AbortSignal | undefined;
  threads: number | undefined;
  /** Undefined if none has been given. */
  loadPassword: (() => Promise<string | Uint8Array | undefined>) | undefined;
  warn(this: void, reason: string, entry?: string): void;
  codecOptions: CodecOptionsFor;
}

const THREADS = { threads: { type: 'integer', min: 1, max: 1024 } } as const;

/** Other libraries' names for options. Ignored, each would have other files written than are meant, or in another way. */
const MISTAKEN_NAMES: Readonly<Record<string, string | undefined>> = {
  ignore: 'exclude',
  excludes: 'exclude',
  includes: 'include',
  stripComponents: 'strip',
  map: 'strip, or openArchive',
  force: 'overwrite',
  onEntry: 'onProgress',
  onwarn: 'onWarning',
  gzip: "a name such as a.tar.gz, or format: 'tar.gz'",
  store: "method: 'store'",
  zlib: 'level',
  follow: 'the paths that the links lead to',
  dereference: 'the paths that the links lead to',
};

const LIMITS = ['maxEntries', 'maxOutputLength', 'maxWindowSize', 'maxHeldLength'];

function refuseMistakes(options: object): void {
  const others: Record<string, unknown> = {};
  for (const name in options) {
    const value = options[name as keyof object] as unknown;
    if (value === undefined || name === 'password' || name === 'encryption') continue;
    if (Object.hasOwn(MISTAKEN_NAMES, name))
      throw optionError(TypeError, name, `is no option; use ${MISTAKEN_NAMES[name]}`);
    if ((/^max/i.test(name) || name === 'outputLength') && !LIMITS.includes(name))
      throw optionError(TypeError, name, `is no option; the limits are ${LIMITS.join(', ')}`);
    others[name] = value;
  }
  refuseStrayOptions(others);
}

function checkedSecret(secret: unknown): string | Uint8Array {
  if (typeof secret !== 'string' && !isByteSource(secret))
    throw optionError(TypeError, 'password', `must be text, bytes or a function that gives one, not ${kindOf(secret)}`);
  const own = typeof secret === 'string' ? secret : toBytes(secret).slice();
  if (own.length === 0) throw optionError(RangeError, 'password', 'must not be empty');
  return own;
}

function passwordLoaderOf({ password }: CommonOptions): CommonSettings['loadPassword'] {
  if (password === undefined) return undefined;
  if (typeof password === 'function')
    return async () => {
      const secret = await password();
      return secret === undefined ? undefined : checkedSecret(secret);
    };
  const secret = checkedSecret(password);
  return () => Promise.resolve(secret);
}

export function commonSettingsOf(options: CommonOptions): CommonSettings {
  const { threads } = resolveOptions(THREADS, options);
  refuseMistakes(options);
  const onWarning = callbackOf('onWarning', options.onWarning);
  const { codecOptions = {} } = options;
  if (typeof codecOptions !== 'object' || codecOptions === null)
    throw optionError(TypeError, 'codecOptions', `must be a plain object, not ${kindOf(codecOptions)}`);
  refuseStrayOptions(codecOptions);
  return {
    signal: signalOf(options),
    threads,
    loadPassword: passwordLoaderOf(options),
    warn: (reason, entry) => onWarning?.(entry === undefined ? reason : `${entry}: ${reason}`, { entry, reason }),
    codecOptions: () => codecOptions,
  };
}
