import { NO_BYTES, viewOf } from '@lz/core/internal';
import { HashChain, hashFor, pushHead } from './hash-chain.js';
import { SECOND_MULTIPLIER, clearHeads, copyInto, lowerStamps } from './hashing.js';
import { matchLength } from './match-length.js';

/** A chain by four or five bytes over a window that the caller fills and slides. It keeps its heads, so no byte is linked twice. */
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
   * @param prefixLength In a large window, matches of four bytes save little and make the chains long.
   */
  reset(words: DataView, length: number, maxDistance: number, prefixLength: 4 | 5 = 4): void {
    const { multiplier, shift } = hashFor(4, maxDistance);
    const capacity = Math.min(length, words.byteLength);
    if (this.links.length < capacity) this.links = new Int32Array(capacity);
    if (this.heads.length < 1 << (32 - shift)) this.heads = new Int32Array(1 << (32 - shift));
    else clearHeads(this.heads, words, prefixLength === 4 ? length : Infinity, multiplier, shift);
    this.prefixLength = prefixLength;
    this.words = words;
    this.multiplier = multiplier;
    this.shift = shift;
    this.linked = 0;
  }

  /** In place of `reset`: goes on from where `other` is, over a window that starts with the same bytes. */
  copyFrom(other: SlidingChain, words: DataView): void {
    this.links = copyInto(this.links, other.links, other.linked);
    this.heads = copyInto(this.heads, other.heads);
    this.words = words;
    this.prefixLength = other.prefixLength;
    this.multiplier = other.multiplier;
    this.shift = other.shift;
    this.linked = other.linked;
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

  /**
   * As `findLonger`, for formats in which a distance costs its bits. A longer match replaces the best so far only if its
   * further bytes, at `byteGain` bits each, pay for its distance. Otherwise a deeper search would often return a worse match.
   */
  findCheaper(
    pos: number,
    length: number,
    maxLength: number,
    maxDistance: number,
    depth: number,
    byteGain: number,
  ): number {
    const { words, links } = this;
    pos |= 0;
    length |= 0;
    maxLength |= 0;
    depth |= 0;
    const reach = Math.min(maxDistance, pos) | 0;
    const word = words.getInt32(pos, true);
    let bestLength = length;
    let bestGain = 0;
    improve: while (length < maxLength) {
      const lastWord = (pos + length - 3) | 0;
      const anchor = Math.max(pos, (lastWord + 4 - this.prefixLength) | 0) | 0;
      for (let back = links[anchor], next: number; back <= reach && depth > 0; back = next) {
        next = (back + links[(anchor - back) | 0]) | 0;
        depth = (depth - 1) | 0;
        if (words.getInt32((pos - back) | 0, true) !== word) continue;
        const found = matchLength(words, pos, (pos - back) | 0, maxLength);
        if (found <= length) continue;
        length = found;
        const gain = (Math.imul(found, byteGain) + Math.clz32(back)) | 0;
        if (gain > bestGain) {
          bestGain = gain;
          bestLength = found;
          this.distance = back;
        }
        if (length === maxLength || words.getInt32((pos + length - 3) | 0, true) !== words.getInt32(lastWord, true))
          continue improve;
      }
      break;
    }
    return bestLength;
  }

  /** The caller has moved its data `count` bytes towards the start. */
  slide(count: number): void {
    this.links.copyWithin(0, count, this.linked);
    this.linked = Math.max(0, this.linked - count);
    lowerStamps(this.heads, count);
  }

  protected override linkStretch(heads: Int32Array, from: number, to: number, multiplier: number, shift: number): void {
    if (this.prefixLength === 4) return super.linkStretch(heads, from, to, multiplier, shift);
    const { words, links } = this;
    for (let pos = from | 0; pos < to; pos = (pos + 1) | 0) {
      const fifth = Math.imul(words.getUint8((pos + 4) | 0), SECOND_MULTIPLIER);
      links[pos] = pushHead(heads, (Math.imul(words.getInt32(pos, true), multiplier) + fifth) >>> shift, pos);
    }
  }
}
