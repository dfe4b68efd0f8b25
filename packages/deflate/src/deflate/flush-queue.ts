import type { Flushing } from './deflater.js';
import { LinkedHistory } from './linked-history.js';

export type FlushMode = 'sync' | 'full';

/** The flushes that a coder has been asked for, and its machine has not yet reached. */
export class FlushQueue implements Flushing {
  private readonly flushes: { offset: number; mode: FlushMode }[] = [];

  get nextOffset(): number {
    return this.flushes[0]?.offset ?? Infinity;
  }

  /** Asks for a flush once the input up to `offset` is compressed. */
  add(offset: number, mode: FlushMode): void {
    this.flushes.push({ offset, mode });
  }

  newHistory(size: number, dictionary: Uint8Array | undefined): LinkedHistory {
    return new LinkedHistory(size, dictionary);
  }

  done(history: LinkedHistory): void {
    if (this.flushes.shift()?.mode === 'full') history.forget();
  }
}
