/** What the finders share: how the bytes at a position are hashed, and the table of the last position with each hash. */

/** libdeflate's. A hash is the top bits of a word's product with it. */
export const HASH_MULTIPLIER = 0x1e35a7bd;

/** For the bytes after a prefix's first word, whose product with it is added to that word's. */
export const SECOND_MULTIPLIER = 0x9e3779b1 | 0;

/** The multiplier that hashes only the first `prefixLength` bytes of a word: each factor of 256 drops the last one. */
export const multiplierFor = (prefixLength: number): number => HASH_MULTIPLIER << (32 - 8 * prefixLength);

/** The longest distance that the hash chain and the binary tree take. */
export const MAX_WINDOW = 1 << 26;

/** A table of heads holds stamps: positions plus this. So a head of 0 is out of reach, and needs no test of its own. */
export const STAMP_BASE = 1 << 28;

/** Clearing one head by its hash costs about as much as filling this many. */
export const HEADS_PER_STORE = 32;

/**
 * Clears the heads that the first `count` positions of `words` will look at, where a hash is
 * `Math.imul(word, multiplier) >>> shift`. For a short input that is a few, so a short call never clears a large table.
 */
export function clearHeads(heads: Int32Array, words: DataView, count: number, multiplier: number, shift: number): void {
  const headCount = 1 << (32 - shift);
  if (count * HEADS_PER_STORE > headCount) heads.fill(0, 0, headCount);
  else for (let pos = 0; pos < count; pos++) heads[Math.imul(words.getInt32(pos, true), multiplier) >>> shift] = 0;
}

/** Takes `count` from each stamp. One that would fall below 0 was out of reach, and stays so. */
export function lowerStamps(stamps: Int32Array, count: number): void {
  for (let index = 0; index < stamps.length; index++) {
    const lowered = (stamps[index] - count) | 0;
    stamps[index] = lowered & ~(lowered >> 31);
  }
}
