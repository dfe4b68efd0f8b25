import { Flushes } from '@lz/core/internal';
import type { Flushing } from './deflater.js';
import { LinkedHistory } from './linked-history.js';

export type FlushMode = 'sync' | 'full';

/** The flushes that a coder has been asked for, and its machine has not yet reached. */
export class FlushQueue extends Flushes<FlushMode> implements Flushing {
  newHistory(size: number, dictionary: Uint8Array | undefined): LinkedHistory {
    return new LinkedHistory(size, dictionary);
  }

  done(history: LinkedHistory): void {
    if (this.take() === 'full') history.forget();
  }
}
