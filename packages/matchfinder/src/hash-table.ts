/**
 * The quickest finder, after libdeflate's fastest level: a hash table that keeps the last two positions of each hash,
 * and only those that the parser enters. It is scratch, for one stretch of input with no pause.
 */
import { scratch } from '@lz/core/internal';
import { HASH_MULTIPLIER } from './hashing.js';

const BUCKET_BITS = 15;

const TABLE = /* @__PURE__ */ scratch(() => ({ buckets: new Int32Array(1 << BUCKET_BITS) }));

/** Makes every candidate `first`, the earliest position that may be matched. */
export function clearHashTable(first: number): void {
  TABLE.buckets.fill((first << 16) | (first & 0xffff));
}

/**
 * Enters `pos`, whose four bytes are `word`.
 * @returns The low 16 bits of the two positions that were there, the newer in the lower half. They are only candidates:
 *   the caller checks their distance, `(pos - candidate) & 0xffff`, and their bytes.
 */
export const enterPosition = (word: number, pos: number): number => {
  const { buckets } = TABLE;
  const hash = Math.imul(word, HASH_MULTIPLIER) >>> (32 - BUCKET_BITS);
  const bucket = buckets[hash];
  buckets[hash] = (bucket << 16) | (pos & 0xffff);
  return bucket;
};
