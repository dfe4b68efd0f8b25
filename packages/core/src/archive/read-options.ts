import { signalOf, type Abortable } from '../async/signal.js';
import { LzError, optionError } from '../error.js';
import { kindOf } from '../kind-of.js';
import { DEFAULT_MAX_OUTPUT } from '../one-shot.js';
import { resolveOptions } from '../options.js';
import { refuseStrayOptions } from '../stray-options.js';
import { nameDecoderFor } from './code-pages.js';

/** The options of every archive reader. */
export interface ReadOptions {
  /**
   * For names that the archive does not mark as Unicode: a code page such as `'cp850'` or `'cp932'`, a label of
   * `TextDecoder` such as `'shift_jis'`, or a function that decodes.
   */
  encoding?: string | ((bytes: Uint8Array) => string);
  /** Whether times with no zone are those of the local clock, or of UTC. Default true. */
  localTime?: boolean;
  /** More is `LZ_LIMIT`. Of all entries in a one-call form, and of one in an open archive. Default 1 GiB, and none for streams. */
  maxOutputLength?: number;
}

const CLOCK_OPTION = { localTime: { type: 'boolean', default: true } } as const;
const LIMIT_OPTION = { maxOutputLength: { type: 'integer', min: 0, max: Infinity } } as const;

/** The option that selects a reader's entries. */
export interface FilterOption<Entry> {
  /** Selects the entries to give. Its result counts as in `Array.filter`, and may not be a promise. */
  filter?: (entry: Entry) => unknown;
}

export interface ReadSettings {
  /** Decodes by the `encoding` option, if there is one. */
  decodeName: ((bytes: Uint8Array) => string) | undefined;
  localTime: boolean;
  /** Of the whole reader. */
  signal?: AbortSignal;
  /** For data that is held whole. No entry gives more than it declares, so the declared sizes are enough to check. */
  checkSize(size: number, entry: string): void;
  /** For data that is given in pieces, which has no limit by default. */
  checkStreamedSize(size: number, entry: string): void;
}

export const outputTooLong = (maxLength: number, entry?: string): LzError =>
  new LzError('LZ_LIMIT', `the output is longer than ${maxLength} bytes`, 0, { entry, limit: 'maxOutputLength' });

const checkerOf =
  (maxLength: number): ReadSettings['checkSize'] =>
  (size, entry) => {
    if (size > maxLength) throw outputTooLong(maxLength, entry);
  };

/** @param takesCipher The reader uses the option `cipher`. */
export function readSettings(options: ReadOptions | undefined, takesCipher = false): ReadSettings {
  refuseStrayOptions(options, takesCipher);
  const { localTime } = resolveOptions(CLOCK_OPTION, options);
  const { maxOutputLength } = resolveOptions(LIMIT_OPTION, options);
  return {
    decodeName: options?.encoding === undefined ? undefined : nameDecoderFor(options.encoding),
    localTime,
    signal: signalOf(options as Abortable | undefined),
    checkSize: checkerOf(maxOutputLength ?? DEFAULT_MAX_OUTPUT),
    checkStreamedSize: checkerOf(maxOutputLength ?? Infinity),
  };
}

/** The options of reading one entry. */
export interface EntryReadOptions {
  /** More of this entry is `LZ_LIMIT`. The reader's own limit holds too. */
  maxOutputLength?: number;
}

/** The check of one entry's size against the options that it is read with. */
export function entryLimitOf(options: EntryReadOptions | undefined): ReadSettings['checkSize'] {
  // As a callback of `map`, a reader's method is given an index.
  const given = typeof options === 'number' ? undefined : options;
  refuseStrayOptions(given);
  return checkerOf(resolveOptions(LIMIT_OPTION, given).maxOutputLength ?? Infinity);
}

/** An option that is a function, or unset. */
export function callbackOf<Callback>(name: string, value: Callback | undefined): Callback | undefined {
  if (value === undefined || typeof value === 'function') return value;
  throw optionError(TypeError, name, `must be a function, not ${kindOf(value)}`);
}

export function filterOf<Entry>(options: FilterOption<Entry> | undefined): (entry: Entry) => boolean {
  const filter = callbackOf('filter', options?.filter || undefined);
  return (entry) => {
    const answer = !filter || filter.call(options, entry);
    if (typeof (answer as Partial<PromiseLike<unknown>> | undefined)?.then !== 'function') return Boolean(answer);
    // Its rejection would otherwise end the process.
    Promise.resolve(answer).catch(() => {});
    throw optionError(TypeError, 'filter', 'must give its answer at once, not a promise');
  };
}
