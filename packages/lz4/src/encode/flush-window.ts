/** The history of a stream that flushes short blocks, with a match finder that lasts from one block to the next. */
import { scratch, viewOf } from '@lz/core/internal';
import { HASH_MULTIPLIER, NO_LINK, lowerStamps, matchLength, pushHead } from '@lz/matchfinder/internal';
import { MAX_DISTANCE, MIN_MATCH } from '../format.js';

/** A longer block gains more from the quicker loops over scratch than indexing its history again costs. */
export const MAX_SHORT_BLOCK = 1 << 12;

/** The window slides when the room behind the history is full. */
const ROOM = 2 * MAX_SHORT_BLOCK;
const CAPACITY = MAX_DISTANCE + ROOM;

/** Few heads keep a stream small. A chain then has more hash collisions, so a search gets a few more candidates. */
const HASH_BITS = 14;
const EXTRA_DEPTH = 3;

/** A search that tries one candidate uses only the links of the block itself, so no stream need keep them. */
const PASSING = /* @__PURE__ */ scratch(() => ({ links: new Uint16Array(CAPACITY) }));

/** Each position is linked once and searched in place, so a block costs the same after any history. */
export class FlushWindow {
  distance = 0;
  /** It has slack for reading whole words. */
  readonly bytes = new Uint8Array(CAPACITY + MIN_MATCH);
  readonly words = viewOf(this.bytes);
  private length = 0;
  /** The last position with each hash, plus `NO_LINK`, which puts a cleared head out of reach. */
  private readonly heads = new Int32Array(1 << HASH_BITS);
  /** For each position, the distance to the last one that hashes alike. */
  private readonly ownLinks: Uint16Array | undefined;
  /** Positions before this are linked. */
  private linked = 0;

  /** @param keepsLinks Whether a search may try more than one candidate. */
  constructor(history: Uint8Array, keepsLinks: boolean) {
    this.ownLinks = keepsLinks ? new Uint16Array(CAPACITY) : undefined;
    this.append(history);
    this.link();
  }

  /** The last 64 KiB. The next `append` may overwrite them. */
  get history(): Uint8Array {
    return this.bytes.subarray(Math.max(0, this.length - MAX_DISTANCE), this.length);
  }

  /** Appends data, or its last 64 KiB, and returns where that starts. */
  append(data: Uint8Array): number {
    const kept = data.subarray(-MAX_DISTANCE);
    if (this.length + kept.length > CAPACITY)
      this.keepLast(kept.length > ROOM ? MAX_DISTANCE - kept.length : MAX_DISTANCE);
    const start = this.length;
    this.bytes.set(kept, start);
    this.length += kept.length;
    return start;
  }

  /** Links all that was appended. A search, or `truncate`, must follow with no pause. */
  link(): void {
    const { heads } = this;
    const links = this.ownLinks ?? PASSING.links;
    let pos = this.linked | 0;
    for (const last = (this.length - MIN_MATCH) | 0; pos <= last; pos = (pos + 1) | 0)
      links[pos] = pushHead(heads, this.hashAt(pos), (pos + NO_LINK) | 0);
    this.linked = pos;
  }

  /** Takes back the block that starts at `length`, so that the next one finds only the dictionary before it. */
  truncate(length: number): void {
    const links = this.ownLinks ?? PASSING.links;
    while (this.linked > Math.max(0, length - MIN_MATCH + 1)) {
      const pos = --this.linked;
      this.heads[this.hashAt(pos)] = links[pos] === NO_LINK ? 0 : pos + NO_LINK - links[pos];
    }
    this.length = length;
  }

  /** The search of `NearChains`, written again because that one's tables are scratch. */
  findLonger(pos: number, length: number, maxLength: number, maxDistance: number, depth: number): number {
    const { words } = this;
    const links = this.ownLinks ?? PASSING.links;
    const reach = Math.min(maxDistance, pos) | 0;
    const word = words.getInt32(pos, true);
    if (this.ownLinks) depth += EXTRA_DEPTH;
    improve: while (length < maxLength) {
      const anchor = (pos + length - 3) | 0;
      for (let back = links[anchor]; depth > 0 && back <= reach; back = (back + links[(anchor - back) | 0]) | 0) {
        depth = (depth - 1) | 0;
        if (words.getInt32((pos - back) | 0, true) !== word) continue;
        const found = matchLength(words, pos, (pos - back) | 0, maxLength);
        if (found <= length) continue;
        length = found;
        this.distance = back;
        if (length === maxLength || words.getInt32((pos + length - 3) | 0, true) !== words.getInt32(anchor, true))
          continue improve;
      }
      break;
    }
    return length;
  }

  private hashAt(pos: number): number {
    return Math.imul(this.words.getInt32(pos, true), HASH_MULTIPLIER) >>> (32 - HASH_BITS);
  }

  private keepLast(count: number): void {
    const dropped = this.length - count;
    this.bytes.copyWithin(0, dropped, this.length);
    this.ownLinks?.copyWithin(0, dropped, this.length);
    lowerStamps(this.heads, dropped);
    this.length = count;
    this.linked = Math.max(0, this.linked - dropped);
  }
}
