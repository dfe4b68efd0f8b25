import { signalOf, type Abortable } from '../async/signal.js';
import { LzError } from '../error.js';
import { kindOf } from '../kind-of.js';
import { DEFAULT_MAX_OUTPUT } from '../one-shot.js';
import { resolveOptions } from '../options.js';
import { nameDecoderFor } from './code-pages.js';

/** The options of every archive reader. */
export interface ReadOptions {
  /**
   * For names that the archive does not mark as Unicode: a code page such as `'cp850'` or `'cp932'`, a label of
   * `TextDecoder` such as `'shift_jis'`, or a function that decodes.
   */
  encoding?: string | ((bytes: Uint8Array) => string);
  /** Whether times with no zone are those of the local clock, or of UTC. Default: local in ZIP, UTC in a cabinet. */
  localTime?: boolean;
  /** More is `LZ_LIMIT`. Of all entries in a one-call form, and of one in `read`. Default 1 GiB. Streams have no limit. */
  maxOutputLength?: number;
}

const READ_OPTIONS = {
  localTime: { type: 'boolean' },
  maxOutputLength: { type: 'integer', min: 0, max: Infinity, default: DEFAULT_MAX_OUTPUT },
} as const;

export interface ReadSettings {
  /** Decodes by the `encoding` option, if there is one. */
  decodeName: ((bytes: Uint8Array) => string) | undefined;
  localTime?: boolean;
  /** Of the whole reader. */
  signal?: AbortSignal;
  /** No entry gives more than it declares, so the declared sizes are enough to check. */
  checkSize(size: number): void;
}

export function readSettings(options: ReadOptions | undefined): ReadSettings {
  const { localTime, maxOutputLength } = resolveOptions(READ_OPTIONS, options);
  return {
    decodeName: options?.encoding === undefined ? undefined : nameDecoderFor(options.encoding),
    localTime,
    signal: signalOf(options as Abortable | undefined),
    checkSize(size): void {
      if (size > maxOutputLength)
        throw new LzError('LZ_LIMIT', `the output is longer than ${maxOutputLength} bytes (maxOutputLength)`, 0);
    },
  };
}

/** The `filter` option of a one-call form. */
export function filterOf<Entry>(
  options: { filter?: (entry: Entry) => boolean } | undefined,
): (entry: Entry) => boolean {
  if (options?.filter && typeof options.filter !== 'function')
    throw new TypeError(`filter must be a function, not ${kindOf(options.filter)}`);
  // Null, as from `name.match(…)`, leaves an entry out. A function that gives no answer keeps it.
  return (entry) => {
    const answer = options?.filter?.(entry);
    return answer === undefined || Boolean(answer);
  };
}
