/** The memory of the Burrows–Wheeler transform. A block is transformed without pausing, so all streams share it. */

/** Row numbers take 20 bits. */
export const MAX_LENGTH = 1 << 20;

/** The text whose suffixes are sorted, from index 1 on: `TEXT[suffix]` is the byte before a suffix. */
export const TEXT = /* @__PURE__ */ new Uint8Array(MAX_LENGTH + 8);

/**
 * Suffixes from 0 on, whose upper part holds the shorter text of the next level. Behind them, as a stack, each level's
 * LMS positions (half its length) and the deepest level's bucket bounds (twice its alphabet).
 */
export const WORK = /* @__PURE__ */ new Int32Array(3 * MAX_LENGTH + 1024);

/**
 * Marks a suffix whose left neighbour the present pass must not place. Suffix 0 has no neighbour, and looks like an
 * empty slot, which does no harm.
 */
export const SKIP = 1 << 31;
