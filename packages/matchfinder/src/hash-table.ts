/**
 * The quickest finder: a hash table that keeps the last two positions of each hash, and only those that the parser
 * enters. Like the window, it is shared, and used for one stretch of input at a time.
 */

const HASH_BITS = 15;
const HASH_MULTIPLIER = 0x1e35a7bd;
const BUCKETS = /* @__PURE__ */ new Int32Array(1 << HASH_BITS);

/** Makes every candidate `first`, the earliest position that may be matched. */
export function clearHashTable(first: number): void {
  BUCKETS.fill((first << 16) | (first & 0xffff));
}

/**
 * Enters `pos`, whose four bytes are `word`.
 * @returns The low 16 bits of the two positions that were there, the newer in the lower half. They are only candidates:
 *   the caller checks their distance, `(pos - candidate) & 0xffff`, and their bytes.
 */
export const enterPosition = (word: number, pos: number): number => {
  const hash = Math.imul(word, HASH_MULTIPLIER) >>> (32 - HASH_BITS);
  const bucket = BUCKETS[hash];
  BUCKETS[hash] = (bucket << 16) | (pos & 0xffff);
  return bucket;
};
