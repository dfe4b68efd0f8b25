import { BinaryTree } from './binary-tree.js';

/** Of a position with more, the longest are kept. */
export const MATCHES_PER_POSITION = 12;

/** All matches of a stretch, found once with a tree, for parsers that go over it several times. */
export class MatchCache {
  readonly tree = new BinaryTree();
  /** The matches of position `from + i` are those from `starts[i]` to `starts[i + 1]`. */
  starts = new Int32Array(0);
  /** Each match of a position is longer and further than the one before. */
  lengths = new Uint16Array(0);
  distances = new Int32Array(0);

  /**
   * Enters the positions from `first` to `to` in the tree, and caches the matches of those from `from` on. The data ends
   * at `end`. Inside a match of `niceLength` there are none, which keeps a parse of redundant data quick.
   */
  fill(words: DataView, first: number, from: number, to: number, end: number, niceLength: number): void {
    if (this.starts.length <= to - from) this.starts = new Int32Array(to - from + 1);
    const { tree, starts } = this;
    const { matches } = tree;
    let filled = (starts[0] = 0);
    for (let pos = first, skipUntil = from; pos < to; pos++) {
      const toBeat = pos < skipUntil ? niceLength : 2;
      const count = end - pos < 3 ? 0 : tree.enter(words, pos, toBeat, Math.min(niceLength, end - pos));
      if (filled + MATCHES_PER_POSITION > this.lengths.length) this.grow(to - from);
      for (let at = Math.max(0, count - 2 * MATCHES_PER_POSITION); at < count; at += 2, filled++) {
        this.lengths[filled] = matches[at];
        this.distances[filled] = matches[at + 1];
        if (matches[at] === niceLength) skipUntil = pos + niceLength;
      }
      if (pos >= from) starts[pos - from + 1] = filled;
    }
  }

  /** Room comes as it is needed: most data has far fewer matches than a position may. */
  private grow(positions: number): void {
    const { lengths, distances } = this;
    const capacity = lengths.length + 2 * positions + MATCHES_PER_POSITION;
    this.lengths = new Uint16Array(capacity);
    this.distances = new Int32Array(capacity);
    this.lengths.set(lengths);
    this.distances.set(distances);
  }
}
