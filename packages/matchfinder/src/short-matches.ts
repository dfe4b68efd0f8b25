import { STAMP_BASE, clearHeads, lowerStamps, multiplierFor } from './hashing.js';

/** The last position with each hash of two or three bytes, for the matches that a finder by four bytes passes over. */
export class ShortMatches {
  private heads = new Int32Array(0);
  private shift = 0;
  private readonly multiplier: number;

  constructor(prefixLength: 2 | 3) {
    this.multiplier = multiplierFor(prefixLength);
  }

  /** @param length Of all data to come, if it is in `words` already; otherwise `Infinity`. */
  reset(hashBits: number, words: DataView, length: number): void {
    this.shift = 32 - hashBits;
    if (this.heads.length < 1 << hashBits) this.heads = new Int32Array(1 << hashBits);
    else clearHeads(this.heads, words, length, this.multiplier, this.shift);
  }

  /**
   * Enters the position whose first four bytes are `word`.
   * @returns The distance to the last one that hashes alike. It may be beyond any window, and its bytes may differ.
   */
  enter(word: number, pos: number): number {
    const { heads } = this;
    const hash = Math.imul(word, this.multiplier) >>> this.shift;
    const stamp = (pos + STAMP_BASE) | 0;
    const distance = (stamp - heads[hash]) | 0;
    heads[hash] = stamp;
    return distance;
  }

  /** The caller has moved its data `count` bytes towards the start. */
  slide(count: number): void {
    lowerStamps(this.heads, count);
  }
}
