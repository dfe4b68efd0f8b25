/**
 * A binary search tree of the positions with each hash, the newest at the root. Entering a position splits the tree
 * along the path to it, and that path has the nearest match of every length.
 */
import { matchLength } from './match-length.js';

/** The longest distance is less than this. */
const RING = 1 << 21;

/** The lesser and the greater child of each position in the ring, as stamps. */
const CHILDREN = /* @__PURE__ */ new Int32Array(2 * RING);
const ROOTS = /* @__PURE__ */ new Int32Array(1 << 20);

/** Lengths and distances in turn, each match longer than the one before. */
export const MATCHES = /* @__PURE__ */ new Int32Array(2 * 260);

export const treeMatches = (): Int32Array => MATCHES;

/** The longest that the tree tells apart. A parser extends a match of this length itself. */
export const MAX_TREE_LENGTH = 258;

const SETUP = /* @__PURE__ */ new Int32Array(7);
/** Added to positions to make stamps. Raising it puts all earlier ones out of reach. */
const EPOCH = 0;
const RING_MASK = 1;
const MULTIPLIER = 2;
const HASH_SHIFT = 3;
const MAX_DISTANCE = 4;
const DEPTH = 5;
/** The distance at which the last position matched in full, or 0. */
const FULL_DISTANCE = 6;

/** Empties the tree, for up to 8 Mi positions that are entered one after another, by their first three or four bytes. */
export function resetTree(prefixLength: 3 | 4, maxDistance: number, depth: number): void {
  const bits = 32 - Math.clz32(maxDistance);
  if (SETUP[EPOCH] > 2e9) ROOTS.fill((SETUP[EPOCH] = 0));
  const multiplier = 0x1e35a7bd << (32 - 8 * prefixLength);
  SETUP.set([SETUP[EPOCH] + 5 * RING, (1 << bits) - 1, multiplier, 32 - Math.min(20, bits + 1), maxDistance, depth, 0]);
}

/**
 * Enters a position, and lists in `treeMatches()` its matches of more than `length` bytes, up to `maxLength`, which may
 * not grow from one position to the next.
 * @returns Twice their number.
 */
export function enterTree(words: DataView, pos: number, length: number, maxLength: number): number {
  const children = CHILDREN;
  const mask = SETUP[RING_MASK];
  const maxDistance = SETUP[MAX_DISTANCE];
  const fullDistance = SETUP[FULL_DISTANCE];
  const stamp = (pos + SETUP[EPOCH]) | 0;
  const hash = Math.imul(words.getInt32(pos, true), SETUP[MULTIPLIER]) >>> SETUP[HASH_SHIFT];
  let node = ROOTS[hash];
  ROOTS[hash] = stamp;
  SETUP[FULL_DISTANCE] = 0;
  // Where the next lesser and greater node go, and how much all nodes between them share with this position.
  let lesser = (stamp & mask) << 1;
  let greater = lesser | 1;
  let lesserLength = 0;
  let greaterLength = 0;
  let count = 0;

  for (
    let depth = SETUP[DEPTH], back;
    (back = (stamp - node) | 0) <= maxDistance && depth > 0;
    depth = (depth - 1) | 0
  ) {
    // Going on from the last position's match keeps runs and periods linear.
    let same = back === fullDistance ? (maxLength - 1) | 0 : Math.min(lesserLength, greaterLength);
    same = (same + matchLength(words, (pos + same) | 0, (pos + same - back) | 0, (maxLength - same) | 0)) | 0;
    if (same > length) {
      MATCHES[count] = length = same;
      MATCHES[count | 1] = back;
      count = (count + 2) | 0;
    }
    const pair = (node & mask) << 1;
    if (same === maxLength) {
      // The two cannot be told apart, so the new one takes the old one's place.
      children[lesser] = children[pair];
      children[greater] = children[pair | 1];
      SETUP[FULL_DISTANCE] = back;
      return count;
    }
    if (words.getUint8((pos + same - back) | 0) < words.getUint8((pos + same) | 0)) {
      children[lesser] = node;
      node = children[(lesser = pair | 1)];
      lesserLength = same;
    } else {
      children[greater] = node;
      node = children[(greater = pair)];
      greaterLength = same;
    }
  }
  children[lesser] = children[greater] = 0;
  return count;
}
