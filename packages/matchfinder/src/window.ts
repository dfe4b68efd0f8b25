/**
 * Hash chains that are built ahead of the search, for distances under 64 KiB.
 *
 * A position's link is the distance back to the last one whose first bytes hash alike: one link is a hash table's
 * answer, and following them walks the chain. Linking in a pass of its own needs no branch, lets a parser skip a match
 * for nothing, and lets a search follow the chain of any position inside a match.
 *
 * The window here is scratch, which makes linking twice as fast: load a stretch of input behind its history, link it,
 * and parse it without pausing. `LinkedWindow` is for links that must outlive a pause.
 */
import { scratch } from '@lz/core/internal';
import { HASH_MULTIPLIER, clearHeads } from './hashing.js';

/** The link of a position with no earlier one in reach. It is further than any distance that a link can hold. */
export const NO_LINK = 0xffff;

/** The most that the window holds: the longest history, and half a mebibyte after it. */
export const WINDOW_CAPACITY = 0x10000 + 0x80000;

/** After the data, for reading whole words. */
const SLACK = 16;

export const HASH_BITS = 16;

/** There are fewer distinct triples than words in real data. */
export const SHORT_HASH_BITS = HASH_BITS - 1;
const SHORT_MULTIPLIER = HASH_MULTIPLIER << 8;

export interface WindowTables {
  readonly bytes: Uint8Array;
  readonly words: DataView;
  /** By the first four bytes. A head is the last position with its hash, as a stamp. */
  readonly links: Uint16Array;
  readonly heads: Int32Array;
  /** The same by the first three. */
  readonly shortLinks: Uint16Array;
  readonly shortHeads: Int32Array;
}

export function makeWindow(capacity: number, hashBits: number): WindowTables {
  const bytes = new Uint8Array(capacity + SLACK);
  return {
    bytes,
    words: new DataView(bytes.buffer),
    links: new Uint16Array(bytes.length),
    heads: new Int32Array(1 << hashBits),
    shortLinks: new Uint16Array(bytes.length),
    shortHeads: new Int32Array(1 << (hashBits - 1)),
  };
}

/** `fit` it to the length of what is loaded. */
export const WINDOW = /* @__PURE__ */ scratch((capacity) => makeWindow(capacity, HASH_BITS), WINDOW_CAPACITY);

/** Makes `stamp` the head for `hash`, and returns the link to the one before. Its low 16 bits are `NO_LINK` if too far. */
export const pushHead = (heads: Int32Array, hash: number, stamp: number): number => {
  const distance = (stamp - heads[hash]) | 0;
  heads[hash] = stamp;
  return distance | ((NO_LINK - distance) >> 31);
};

// A stamp here is a position plus `NO_LINK`, which puts a cleared head out of reach.
const linkByFour = (pos: number): void => {
  const hash = Math.imul(WINDOW.words.getInt32(pos, true), HASH_MULTIPLIER) >>> (32 - HASH_BITS);
  WINDOW.links[pos] = pushHead(WINDOW.heads, hash, (pos + NO_LINK) | 0);
};

const linkByThree = (pos: number): void => {
  const hash = Math.imul(WINDOW.words.getInt32(pos, true), SHORT_MULTIPLIER) >>> (32 - SHORT_HASH_BITS);
  WINDOW.shortLinks[pos] = pushHead(WINDOW.shortHeads, hash, (pos + NO_LINK) | 0);
};

function linkStretchByFour(from: number, to: number): void {
  let pos = from | 0;
  for (const last = (to - 4) | 0; pos <= last; pos = (pos + 4) | 0) {
    linkByFour(pos);
    linkByFour((pos + 1) | 0);
    linkByFour((pos + 2) | 0);
    linkByFour((pos + 3) | 0);
  }
  for (; pos < to; pos++) linkByFour(pos);
}

function linkStretchByThree(from: number, to: number): void {
  to |= 0;
  for (let pos = from | 0; pos < to; pos = (pos + 1) | 0) linkByThree(pos);
}

const POSITIONS_PER_CALL = 2048;

/** Links the first `length` positions of `WINDOW`. The last few, whose bytes are not all there, get `NO_LINK`. */
export function linkAll(length: number, prefixLength: 3 | 4): void {
  const { words, links, heads, shortLinks, shortHeads } = WINDOW;
  const count = Math.max(0, length - prefixLength + 1);
  const isShort = prefixLength === 3;
  if (isShort) clearHeads(shortHeads, words, count, SHORT_MULTIPLIER, 32 - SHORT_HASH_BITS);
  else clearHeads(heads, words, count, HASH_MULTIPLIER, 32 - HASH_BITS);
  const linkStretch = isShort ? linkStretchByThree : linkStretchByFour;
  for (let pos = 0; pos < count; pos += POSITIONS_PER_CALL) linkStretch(pos, Math.min(count, pos + POSITIONS_PER_CALL));
  (isShort ? shortLinks : links).fill(NO_LINK, count, length);
}
