import { refuseStrayOptions, resolveOptions, signalOf } from '@lz/core/internal';

/** The options of every call that may use threads. */
export interface ThreadOptions {
  /** How many threads may work at once. With 1, the calling thread does the work. Default: all cores. */
  threads?: number;
  /** Aborting rejects with the signal's reason. */
  signal?: AbortSignal;
}

const THREADS = { threads: { type: 'integer', min: 1, max: 1024 } } as const;

/**
 * Checks the options as a pool's `map` does.
 * @throws TypeError or RangeError
 * @example
 * checkThreadOptions({ threads: 4 });
 */
export function checkThreadOptions(options: ThreadOptions | undefined): void {
  refuseStrayOptions(options);
  resolveOptions(THREADS, options);
  signalOf(options);
}
