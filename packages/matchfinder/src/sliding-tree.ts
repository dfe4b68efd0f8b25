import { BinaryTree, type TreeSettings } from './binary-tree.js';
import { STAMP_BASE, lowerStamps } from './hashing.js';

/** With a slide and a position, each under 2^28, stamps stay below 2^30: small integers on every runtime. */
const MAX_STAMP_BASE = 1 << 29;

/** `target` with the entries of `source`; or a new array, if `target` is shorter. */
function copyInto(target: Int32Array<ArrayBuffer>, source: Int32Array): Int32Array<ArrayBuffer> {
  const copy = target.length < source.length ? new Int32Array(source.length) : target;
  copy.set(source);
  return copy;
}

/** A tree over a window that the caller fills and slides, for data of any length. */
export class SlidingTree extends BinaryTree {
  override reset(settings: TreeSettings, words: DataView, length: number): void {
    super.reset(settings, words, length);
    this.stampBase = STAMP_BASE;
  }

  /** In place of `reset`: goes on from where `other` is, over a window that starts with the same bytes. */
  copyFrom(other: SlidingTree): void {
    const [children, roots] = [copyInto(this.children, other.children), copyInto(this.roots, other.roots)];
    Object.assign(this, other, { matches: this.matches, children, roots });
  }

  /** The caller has moved its data `count` bytes towards the start, and kept the last `maxDistance` that were entered. */
  slide(count: number): void {
    this.stampBase += count;
    if (this.stampBase < MAX_STAMP_BASE) return;
    // By whole turns of the ring, so that every node stays where it is.
    const excess = (this.stampBase - STAMP_BASE) & ~this.ringMask;
    lowerStamps(this.roots, excess);
    lowerStamps(this.children, excess);
    this.stampBase -= excess;
  }
}
