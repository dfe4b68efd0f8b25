import type { EntryReadOptions, FilterOption, ReadOptions } from '@lz/core/archive';
import {
  DEFAULT_MAX_OUTPUT,
  LzError,
  kindOf,
  maxOutputLengthOf,
  optionError,
  outputTooLong,
  refuseLimits,
  refuseStrayOptions,
  resolveOptions,
  signalOf,
  type Abortable,
} from '@lz/core/internal';
import { nameDecoderFor } from './code-pages.js';

const CLOCK_OPTION = { localTime: { type: 'boolean', default: true } } as const;
const LIMIT_OPTION = { maxOutputLength: { type: 'integer', min: 0, max: Infinity } } as const;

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

const checkerOf =
  (maxLength: number): ReadSettings['checkSize'] =>
  (size, entry) => {
    if (size > maxLength) throw outputTooLong(maxLength, entry);
  };

const UNLIMITED = /* @__PURE__ */ checkerOf(Infinity);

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

/** The check of one entry's size against the options that it is read with. */
export function entryLimitOf(options: EntryReadOptions | undefined): ReadSettings['checkSize'] {
  if (options === undefined) return UNLIMITED;
  refuseLimits(options, ['maxWindowSize'], 'pass it to the call that opens the archive');
  return checkerOf(maxOutputLengthOf(options));
}

export const tooManyEntries = (maxEntries: number): LzError =>
  new LzError('LZ_LIMIT', `the archive has more than ${maxEntries} entries`, 0, { limit: 'maxEntries' });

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
