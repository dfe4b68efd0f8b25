import { BinaryTree } from './binary-tree.js';

/** Of a position with more, the longest are kept. */
export const MATCHES_PER_POSITION = 12;

/** All matches of a stretch, found once with a tree, for parsers that go over it several times. */
export class MatchCache {
  readonly tree = new BinaryTree();
  /** The matches of position `from + i` are from `starts[i]` to `starts[i + 1]` in `matches`. */
  starts = new Int32Array(0);
  /** As the tree lists them: lengths and distances in turn, each match of a position longer and further than the last. */
  matches = new Int32Array(0);

  /**
   * Enters the positions from `first` to `to` in the tree, and caches the matches of those from `from` on. The data ends
   * at `end`.
   * @param skipLength After a match of `niceLength`, this many positions get none, which keeps a parse of redundant data quick.
   * A parser that extends such a match may go on at any position, and must pass 0.
   */
  fill(
    words: DataView,
    first: number,
    from: number,
    to: number,
    end: number,
    niceLength: number,
    skipLength = niceLength,
  ): void {
    const { tree } = this;
    this.begin(to - from);
    for (let pos = first, skipUntil = from; pos < to; pos++) {
      const toBeat = pos < skipUntil ? niceLength : 2;
      const count = end - pos < 3 ? 0 : tree.enter(words, pos, toBeat, Math.min(niceLength, end - pos));
      if (count > 0 && tree.matches[count - 2] === niceLength) skipUntil = pos + skipLength;
      if (pos >= from) this.keep(pos - from, count);
    }
  }

  /** Empties the cache, for a stretch of `length` positions. */
  begin(length: number): void {
    if (this.starts.length <= length) this.starts = new Int32Array(length + 1);
    this.starts[0] = 0;
  }

  /** Caches the first `count` entries of `tree.matches` for the stretch's next position, which is at `index`. */
  keep(index: number, count: number): void {
    const { tree, starts } = this;
    let filled = starts[index];
    if (filled + count > this.matches.length) {
      // Room comes as it is needed: most data has far fewer matches than a position may.
      const larger = new Int32Array(2 * (filled + count));
      larger.set(this.matches);
      this.matches = larger;
    }
    for (let at = Math.max(0, count - 2 * MATCHES_PER_POSITION); at < count; at++)
      this.matches[filled++] = tree.matches[at];
    starts[index + 1] = filled;
  }
}
