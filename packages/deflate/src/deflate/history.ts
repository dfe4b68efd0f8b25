import { NO_BYTES } from '@lz/core/internal';
import { WINDOW, linkAll, type MatchCache } from '@lz/matchfinder/internal';
import type { Plan } from './plan.js';
import { fitWorkspace } from './workspace.js';

/** A level that makes more passes also searches the tree deeper. */
const DEPTH_PER_PASS = 24;

/** The last window of one stream's input. Only its bytes are kept, and they are linked again with each segment. */
export class History {
  /** Whether `link` copies links that it has kept. Those are by a hash of their own, so no others may stand in for them. */
  hasLinks?: boolean;
  protected readonly size: number;
  protected bytes: Uint8Array;
  /** How many bytes are in `WINDOW`. */
  protected loaded = 0;

  constructor(size: number, dictionary = NO_BYTES) {
    this.size = size;
    this.bytes = dictionary.subarray(-size);
  }

  /**
   * Puts the history in `WINDOW`, and a segment behind it.
   * @param isLast No segment follows.
   * @returns Where the segment starts.
   */
  load(segment: Uint8Array, isLast: boolean): number {
    const start = this.bytes.length;
    this.loaded = start + segment.length;
    fitWorkspace(this.loaded);
    WINDOW.bytes.set(this.bytes);
    WINDOW.bytes.set(segment, start);
    if (!isLast) this.bytes = this.keep(WINDOW.bytes.subarray(Math.max(0, this.loaded - this.size), this.loaded));
    return start;
  }

  /** Links what is loaded, by the first three or four bytes of each position. */
  link(prefixLength: 3 | 4): void {
    linkAll(this.loaded, prefixLength);
  }

  /** Caches all matches of the loaded segment, which starts at `start`. */
  findMatches(cache: MatchCache, start: number, { maxDistance, niceLength, passes }: Plan): void {
    const { loaded } = this;
    cache.tree.reset({ prefixLength: 3, maxDistance, depth: DEPTH_PER_PASS * passes }, WINDOW.words, loaded);
    cache.fill(WINDOW.words, 0, start, loaded, loaded, niceLength);
  }

  /** A copy of the next segment's history. */
  protected keep(latest: Uint8Array): Uint8Array {
    return latest.slice();
  }
}
