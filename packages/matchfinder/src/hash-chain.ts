/** Hash chains for distances up to `MAX_WINDOW`. As in `window.ts`, a stretch is linked ahead of the search. */
import { fitFor, NO_BYTES, scratch, viewOf } from '@lz/core/internal';
import { STAMP_BASE, clearHeads, multiplierFor } from './hashing.js';
import { matchLength } from './match-length.js';

/** Enough for windows under 256 KiB. */
const MAX_SHARED_HEADS = 1 << 18;

/** A stretch is linked with no pause, so the heads are scratch. The size is their number. */
const LINKING = /* @__PURE__ */ scratch((count) => ({ heads: new Int32Array(count) }), MAX_SHARED_HEADS);

/** Eight heads a position keep a small window's chains clean. A large window gets fewer, as the cache runs out. */
function hashBitsFor(maxDistance: number): number {
  const windowBits = 32 - Math.clz32(maxDistance);
  if (windowBits <= 16) return Math.min(16, windowBits + 3);
  return Math.max(Math.min(20, windowBits), windowBits - 2);
}

/** A prefix's hash is `Math.imul(word, multiplier) >>> shift`. A short one is its own hash. */
export function hashFor(prefixLength: number, maxDistance: number): { multiplier: number; shift: number } {
  const hashBits = hashBitsFor(maxDistance);
  const prefixBits = 8 * prefixLength;
  return prefixBits <= Math.min(16, hashBits)
    ? { multiplier: 1 << (32 - prefixBits), shift: 32 - prefixBits }
    : { multiplier: multiplierFor(prefixLength), shift: 32 - hashBits };
}

const POSITIONS_PER_CALL = 2048;

/** Only collisions make a search for a prefix go round, and data made to collide must not make it slow. */
export const MAX_COLLISIONS = 64;

/** Makes `pos` the head for `hash`, and returns the distance to the one before. */
const pushHead = (heads: Int32Array, hash: number, pos: number): number => {
  const stamp = (pos + STAMP_BASE) | 0;
  const distance = (stamp - heads[hash]) | 0;
  heads[hash] = stamp;
  return distance;
};

/** The chains of a stretch, by the first one to four bytes of each position. It takes four bytes a position. */
export class HashChain {
  /** Of the match that the last search found. */
  distance = 0;
  protected readonly prefixLength: number;
  private readonly owner: object;
  protected words = viewOf(NO_BYTES);
  /** For each position, the distance to the last one whose prefix hashes alike. */
  protected links = new Int32Array(0);

  /** @param owner Chains of one owner share the heads of a long window. */
  constructor(prefixLength: number, owner?: object) {
    this.prefixLength = prefixLength;
    this.owner = owner ?? this;
  }

  /** Links the first `length` bytes of `words`, which need four bytes of slack, for searches up to `maxDistance`. */
  link(words: DataView, length: number, maxDistance: number): void {
    const { prefixLength } = this;
    // Its next stretch is likely to fill the caller's buffer.
    if (this.links.length < length) this.links = new Int32Array(Math.min(words.byteLength, 2 * length));
    this.words = words;

    const { multiplier, shift } = hashFor(prefixLength, maxDistance);
    const { heads } = fitFor(LINKING, 1 << (32 - shift), this.owner);
    const count = Math.max(0, length - prefixLength + 1);
    clearHeads(heads, words, count, multiplier, shift);
    this.linkRange(heads, 0, count, multiplier, shift);
    this.links.fill(STAMP_BASE, count, length);
  }

  /** Looks for the nearest match of the prefix at `pos`. Returns the prefix's length, or 0. */
  findPrefix(pos: number, maxDistance: number): number {
    const { words, links, prefixLength } = this;
    const word = words.getInt32(pos, true);
    const unusedBits = (32 - (prefixLength << 3)) | 0;
    let back = links[pos];
    for (let tries = MAX_COLLISIONS; back <= maxDistance && tries > 0; tries = (tries - 1) | 0) {
      if ((words.getInt32((pos - back) | 0, true) ^ word) << unusedBits === 0) {
        this.distance = back;
        return prefixLength;
      }
      back = (back + links[(pos - back) | 0]) | 0;
    }
    return 0;
  }

  /**
   * For a chain by four bytes: the length of the longest match at `pos`, the nearest on a tie, if that is more than
   * `length` (3 or more); otherwise `length`. It tries at most `depth` candidates.
   *
   * A longer match must hold the last three bytes of the best so far and the one after, so the search follows the chain
   * of those, and passes over all candidates that are merely as good. A chain by five bytes does the same with the last
   * four, and finds a match of four bytes only by chance.
   */
  findLonger(pos: number, length: number, maxLength: number, maxDistance: number, depth: number): number {
    const { words, links } = this;
    pos |= 0;
    length |= 0;
    maxLength |= 0;
    depth |= 0;
    const reach = Math.min(maxDistance, pos) | 0;
    const word = words.getInt32(pos, true);
    improve: while (length < maxLength) {
      const lastWord = (pos + length - 3) | 0;
      const anchor = Math.max(pos, (lastWord + 4 - this.prefixLength) | 0) | 0;
      for (let back = links[anchor], next: number; back <= reach && depth > 0; back = next) {
        // Fetched before the bytes are judged, so that the two waits for memory overlap.
        next = (back + links[(anchor - back) | 0]) | 0;
        depth = (depth - 1) | 0;
        if (words.getInt32((pos - back) | 0, true) !== word) continue;
        const found = matchLength(words, pos, (pos - back) | 0, maxLength);
        if (found > length) {
          length = found;
          this.distance = back;
          // Inside a run the new chain is the same one, and starting it again would take quadratic time.
          if (length === maxLength || words.getInt32((pos + length - 3) | 0, true) !== words.getInt32(lastWord, true))
            continue improve;
        }
      }
      break;
    }
    return length;
  }

  protected linkRange(heads: Int32Array, from: number, to: number, multiplier: number, shift: number): void {
    for (let pos = from; pos < to; pos += POSITIONS_PER_CALL) {
      this.linkStretch(heads, pos, Math.min(to, pos + POSITIONS_PER_CALL), multiplier, shift);
    }
  }

  /** Four positions a turn, since V8 loads each array's address and length again at every turn. */
  private linkStretch(heads: Int32Array, from: number, to: number, multiplier: number, shift: number): void {
    const { words, links } = this;
    multiplier |= 0;
    shift |= 0;
    let pos = from | 0;
    for (const last = (to - 4) | 0; pos <= last; pos = (pos + 4) | 0) {
      const first = Math.imul(words.getInt32(pos, true), multiplier) >>> shift;
      const second = Math.imul(words.getInt32((pos + 1) | 0, true), multiplier) >>> shift;
      const third = Math.imul(words.getInt32((pos + 2) | 0, true), multiplier) >>> shift;
      const fourth = Math.imul(words.getInt32((pos + 3) | 0, true), multiplier) >>> shift;
      links[pos] = pushHead(heads, first, pos);
      links[(pos + 1) | 0] = pushHead(heads, second, (pos + 1) | 0);
      links[(pos + 2) | 0] = pushHead(heads, third, (pos + 2) | 0);
      links[(pos + 3) | 0] = pushHead(heads, fourth, (pos + 3) | 0);
    }
    for (; pos < to; pos++)
      links[pos] = pushHead(heads, Math.imul(words.getInt32(pos, true), multiplier) >>> shift, pos);
  }
}

export type Chains = Omit<HashChains, 'byPrefix'>;

/** A chain for each prefix length, which together give the exact longest match from one byte up. */
export class HashChains {
  /** Of the match that the last search found. */
  distance = 0;
  /** The chain by `n` bytes is at `n - 1`. Each takes memory only once it is linked. */
  readonly byPrefix = [1, 2, 3, 4].map((prefixLength) => new HashChain(prefixLength, this));

  /** Links a stretch by each prefix length from `shortest` to `longest`. */
  link(words: DataView, length: number, maxDistance: number, shortest: number, longest = 4): void {
    for (let prefix = shortest; prefix <= longest; prefix++) this.byPrefix[prefix - 1].link(words, length, maxDistance);
  }

  /** As that of `HashChain`. */
  findLonger(pos: number, length: number, maxLength: number, maxDistance: number, depth: number): number {
    const chain = this.byPrefix[3];
    const found = chain.findLonger(pos, length, maxLength, maxDistance, depth);
    this.distance = chain.distance;
    return found;
  }

  /** The longest match at `pos` of at least `minLength` bytes, or 0. It needs the links by `minLength` to four bytes. */
  findLongest(pos: number, minLength: number, maxLength: number, maxDistance: number, depth: number): number {
    const length = maxLength > 3 ? this.findLonger(pos, 3, maxLength, maxDistance, depth) : 0;
    if (length > 3) return length < minLength ? 0 : length;
    for (let prefix = Math.min(3, maxLength); prefix >= minLength; prefix--) {
      const chain = this.byPrefix[prefix - 1];
      if (chain.findPrefix(pos, maxDistance) === 0) continue;
      this.distance = chain.distance;
      return prefix;
    }
    return 0;
  }
}
