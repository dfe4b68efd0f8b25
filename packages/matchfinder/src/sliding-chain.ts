import { NO_BYTES, viewOf } from '@lz/core/internal';
import { HashChain, hashFor } from './hash-chain.js';
import { clearHeads, lowerStamps } from './hashing.js';

/** A chain by four bytes over a window that the caller fills and slides. It keeps its heads, so no byte is linked twice. */
export class SlidingChain extends HashChain {
  private heads = new Int32Array(0);
  private multiplier = 0;
  private shift = 0;
  /** Positions before this are linked. */
  private linked = 0;

  constructor() {
    super(4);
  }

  /**
   * Empties the chain. `words` is the whole window, with four bytes of slack.
   * @param length Of all data to come, if it is in `words` already; otherwise `Infinity`.
   */
  reset(words: DataView, length: number, maxDistance: number): void {
    const { multiplier, shift } = hashFor(4, maxDistance);
    const capacity = Math.min(length, words.byteLength);
    if (this.links.length < capacity) this.links = new Int32Array(capacity);
    if (this.heads.length < 1 << (32 - shift)) this.heads = new Int32Array(1 << (32 - shift));
    else clearHeads(this.heads, words, length, multiplier, shift);
    this.words = words;
    this.multiplier = multiplier;
    this.shift = shift;
    this.linked = 0;
  }

  /** Lets go of the window, for a chain that outlives it. */
  release(): void {
    this.words = viewOf(NO_BYTES);
  }

  /** Links every position whose prefix lies before `end`. A search may then compare bytes up to there. */
  linkUpTo(end: number): void {
    const stop = end - this.prefixLength + 1;
    this.linkRange(this.heads, this.linked, stop, this.multiplier, this.shift);
    this.linked = Math.max(this.linked, stop);
  }

  /** The caller has moved its data `count` bytes towards the start. */
  slide(count: number): void {
    this.links.copyWithin(0, count, this.linked);
    this.linked = Math.max(0, this.linked - count);
    lowerStamps(this.heads, count);
  }
}
