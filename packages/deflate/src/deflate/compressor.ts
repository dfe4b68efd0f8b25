import { FlushableCompressor, refuseStrayOptions, type Compressor, type Machine } from '@lz/core/internal';
import type { Flushing } from './deflater.js';
import { FlushQueue, type FlushMode } from './flush-queue.js';

/** A compressor that can also flush. */
export interface DeflateCompressor extends Compressor {
  /**
   * Makes all that was written so far readable, ending on a byte boundary with `00 00 FF FF`. After `'full'`, no match
   * reaches back across the flush. Default `'sync'`.
   */
  flush(mode?: FlushMode): void;
}

/** An encoder that also obeys a queue of flushes. */
export type FlushableEncoder<Options> = (options: Options | undefined, flushing?: Flushing) => Machine;

export function defineFlushableCompressor<Options>(
  encoder: FlushableEncoder<Options>,
): (options?: Options) => DeflateCompressor {
  return (options) => {
    refuseStrayOptions(options);
    const flushes = new FlushQueue();
    return new FlushableCompressor(encoder(options, flushes), flushes, ['sync', 'full']);
  };
}
