/**
 * A binary search tree of the positions with each hash, the newest at the root, as in LZMA's SDK. Entering a position
 * splits the tree along the path to it, and that path has the nearest match of every length.
 */
import { STAMP_BASE, clearHeads, multiplierFor } from './hashing.js';
import { matchLength } from './match-length.js';

/** The longest that the tree tells apart. A parser extends a match of this length itself. */
export const MAX_TREE_LENGTH = 258;

export interface TreeSettings {
  /** Positions are hashed by this many bytes, and no shorter match is sure to be found. */
  prefixLength: 3 | 4;
  /** Up to `MAX_WINDOW`. */
  maxDistance: number;
  /** How many nodes a search visits at most. */
  depth: number;
}

/** Two roots a position, and fewer in a window so large that they would not stay in the cache. A short input gets enough. */
function hashBitsFor(ringBits: number, nodeCount: number): number {
  const forWindow = Math.max(Math.min(20, ringBits + 1), ringBits - 2);
  return Math.min(forWindow, Math.max(17, 32 - Math.clz32(4 * nodeCount)));
}

/** It takes eight bytes for each position of the window, or of the data if that is shorter, and the roots. */
export class BinaryTree {
  /** Lengths and distances in turn, each match longer than the one before. */
  readonly matches = new Int32Array(2 * (MAX_TREE_LENGTH + 2));
  /** The lesser and the greater child of each position in a ring, as stamps. */
  protected children = new Int32Array(0);
  protected roots = new Int32Array(0);
  protected ringMask = 0;
  private multiplier = 0;
  private hashShift = 0;
  private maxDistance = 0;
  private depth = 0;
  /** The distance at which the last position matched in full, or 0. */
  private fullDistance = 0;
  /** A position's stamp is the position plus this. */
  protected stampBase = STAMP_BASE;

  /**
   * Empties the tree, for positions that are entered one after another from 0 on, and stay below 2^28.
   * @param length Of the data to come in `words`, or `Infinity`. A short input needs less of both memory and time.
   */
  reset({ prefixLength, maxDistance, depth }: TreeSettings, words: DataView, length: number): void {
    const ringBits = 32 - Math.clz32(maxDistance);
    const nodeCount = Math.min(1 << ringBits, length);
    const hashBits = hashBitsFor(ringBits, nodeCount);
    if (this.children.length < 2 * nodeCount)
      this.children = new Int32Array(2 * Math.min(1 << ringBits, 2 * nodeCount));
    if (this.roots.length < 1 << hashBits) this.roots = new Int32Array(1 << hashBits);
    this.ringMask = (1 << ringBits) - 1;
    this.multiplier = multiplierFor(prefixLength);
    this.hashShift = 32 - hashBits;
    this.maxDistance = maxDistance;
    this.depth = depth;
    this.fullDistance = 0;
    clearHeads(this.roots, words, length, this.multiplier, this.hashShift);
  }

  /** The caller leaves positions out before the next one that it enters. No match will start at those. */
  skip(): void {
    this.fullDistance = 0;
  }

  /**
   * Enters a position, and lists in `matches` its matches of more than `length` bytes, up to `maxLength`, which may not
   * grow from one position to the next.
   * @returns Twice their number.
   */
  enter(words: DataView, pos: number, length: number, maxLength: number): number {
    const { children, roots, matches, ringMask, maxDistance, fullDistance } = this;
    const stamp = (pos + this.stampBase) | 0;
    const hash = Math.imul(words.getInt32(pos, true), this.multiplier) >>> this.hashShift;
    let node = roots[hash];
    roots[hash] = stamp;
    this.fullDistance = 0;
    // Where the next lesser and greater node go, and how much all nodes between them share with this position.
    let lesser = (stamp & ringMask) << 1;
    let greater = lesser | 1;
    let lesserLength = 0;
    let greaterLength = 0;
    let count = 0;

    for (let depth = this.depth | 0; depth > 0; depth = (depth - 1) | 0) {
      const back = (stamp - node) | 0;
      if (back > maxDistance) break;
      // Both children are fetched now, so that this wait for memory overlaps the one for the node's bytes.
      const pair = (node & ringMask) << 1;
      const lesserChild = children[pair];
      const greaterChild = children[pair | 1];
      // Going on from the last position's match keeps runs and periods linear.
      let same = back === fullDistance ? (maxLength - 1) | 0 : Math.min(lesserLength, greaterLength);
      same = (same + matchLength(words, (pos + same) | 0, (pos + same - back) | 0, (maxLength - same) | 0)) | 0;
      if (same > length) {
        matches[count] = length = same;
        matches[count | 1] = back;
        count = (count + 2) | 0;
      }
      if (same === maxLength) {
        // The two cannot be told apart, so the new one takes the old one's place.
        children[lesser] = lesserChild;
        children[greater] = greaterChild;
        this.fullDistance = back;
        return count;
      }
      if (words.getUint8((pos + same - back) | 0) < words.getUint8((pos + same) | 0)) {
        children[lesser] = node;
        lesser = pair | 1;
        node = greaterChild;
        lesserLength = same;
      } else {
        children[greater] = node;
        greater = pair;
        node = lesserChild;
        greaterLength = same;
      }
    }
    children[lesser] = children[greater] = 0;
    return count;
  }
}
