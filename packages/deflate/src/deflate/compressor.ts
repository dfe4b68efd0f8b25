import { MachineCompressor, type Compressor, type Machine } from '@lz/core/internal';
import type { Flush, FlushMode, Flushing } from './deflater.js';
import { LinkedHistory } from './linked-history.js';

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

class FlushableCompressor extends MachineCompressor implements DeflateCompressor {
  private readonly flushes: Flush[];

  constructor(machine: Machine, flushes: Flush[]) {
    super(machine);
    this.flushes = flushes;
  }

  flush(mode: FlushMode = 'sync'): void {
    if (mode !== 'sync' && mode !== 'full') throw new RangeError("the flush mode must be 'sync' or 'full'");
    if (this.input.closed) throw new TypeError('flush() after end()');
    this.flushes.push({ offset: this.input.written, mode });
  }
}

export function defineFlushableCompressor<Options>(
  encoder: FlushableEncoder<Options>,
): (options?: Options) => DeflateCompressor {
  return (options) => {
    const flushes: Flush[] = [];
    return new FlushableCompressor(encoder(options, { queue: flushes, History: LinkedHistory }), flushes);
  };
}
