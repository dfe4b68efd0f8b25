/** The functions of the one wide window that all their callers share. It is made on first use, and no codec touches it. */
import { viewOf } from '@lz/core/internal';
import { HashChains } from '../hash-chain.js';

/** How many bytes the wide window holds. */
export const WIDE_CAPACITY = (6 << 20) + (1 << 17);

let bytes: Uint8Array | undefined;
let words: DataView | undefined;
let chains: HashChains | undefined;
let distance = 0;

const shared = (): HashChains => (chains ??= new HashChains());

/** The wide window's bytes. */
export const wideBytes = (): Uint8Array => (bytes ??= new Uint8Array(WIDE_CAPACITY + 16));
/** The same, for reading words. */
export const wideWords = (): DataView => (words ??= viewOf(wideBytes()));

/** Links the first `length` positions of the wide window by their first one to four bytes. */
export function linkWide(length: number, prefixLength: number, maxDistance: number): void {
  // `maxDistance` is only a hint here: a search may go further, and a hash for a small window would not serve it.
  shared().link(wideWords(), length, Math.max(maxDistance, 0xffff), prefixLength, prefixLength);
}

/** The distance of the match that the last search returned. */
export const foundDistance = (): number => distance;

/** Looks for the nearest match of `prefixLength` bytes, by the links for that length. Returns the length, or 0. */
export function findShortMatch(pos: number, prefixLength: number, maxDistance: number): number {
  const chain = shared().byPrefix[prefixLength - 1];
  const found = chain.findPrefix(pos, maxDistance);
  if (found > 0) distance = chain.distance;
  return found;
}

/** The length of the longest match at `pos`, if that is more than `length` (3 or more); otherwise `length`. */
export function findLongerMatch(
  pos: number,
  length: number,
  maxLength: number,
  maxDistance: number,
  depth: number,
): number {
  const found = shared().findLonger(pos, length, maxLength, maxDistance, depth);
  if (found > length) distance = shared().distance;
  return found;
}

/** The longest match at `pos` of at least `minLength` bytes, or 0. It needs the links by `minLength` to four bytes. */
export function findLongestMatch(
  pos: number,
  minLength: number,
  maxLength: number,
  maxDistance: number,
  depth: number,
): number {
  const found = shared().findLongest(pos, minLength, maxLength, maxDistance, depth);
  if (found > 0) distance = shared().distance;
  return found;
}
