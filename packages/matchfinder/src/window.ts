/**
 * A window with hash chains built ahead of the search, for formats whose distances are under 64 KiB.
 *
 * A position's link is the distance back to the last one whose first bytes hash alike: one link is a hash table's
 * answer, and following them walks the chain. Linking in a pass of its own needs no branch, lets a parser skip a match
 * for nothing, and lets a search follow the chain of any position inside a match.
 *
 * There is one window, which all compressors share: each loads a stretch of input and parses it without pausing. So a
 * call allocates and clears no tables, and V8 builds the arrays' addresses into the hot loops, which makes linking twice
 * as fast. To get that, a parser takes them into top-level constants of its own. The system gives the pages only when
 * they are first used.
 */

/** The link of a position with no earlier one in reach. It is further than any distance that a link can hold. */
export const NO_LINK = 0xffff;

/** How many bytes the window holds: the longest history, and half a mebibyte after it. */
export const WINDOW_CAPACITY = 0x10000 + 0x80000;

/** After the data, for reading whole words and linking four positions a turn. */
const SLACK = 16;

const BYTES = /* @__PURE__ */ new Uint8Array(WINDOW_CAPACITY + SLACK);
const WORDS = /* @__PURE__ */ viewOfBytes();
const LINKS = /* @__PURE__ */ new Uint16Array(WINDOW_CAPACITY + SLACK);
const SHORT_LINKS = /* @__PURE__ */ new Uint16Array(WINDOW_CAPACITY + SLACK);

const HASH_MULTIPLIER = 0x1e35a7bd;
/** Multiplying by 256 more drops the fourth byte. */
const SHORT_HASH_MULTIPLIER = HASH_MULTIPLIER << 8;
const HASH_BITS = 16;
const SHORT_HASH_BITS = 15;
const HEADS = /* @__PURE__ */ new Int32Array(1 << HASH_BITS);
const SHORT_HEADS = /* @__PURE__ */ new Int32Array(1 << SHORT_HASH_BITS);

const POSITIONS_PER_CALL = 2048;

/** Added to the positions in the heads. Raising it puts all of them out of reach, so they are seldom cleared. */
let epoch = 0;
let owner: object | undefined;
let loaded = 0;
let linked = 0;
let shortLinked = 0;

function viewOfBytes(): DataView {
  return new DataView(BYTES.buffer);
}

export const windowBytes = (): Uint8Array => BYTES;
export const windowWords = (): DataView => WORDS;
/** Links by the first four bytes. */
export const windowLinks = (): Uint16Array => LINKS;
/** Links by the first three bytes. */
export const windowShortLinks = (): Uint16Array => SHORT_LINKS;

const linkOne = (pos: number, stampBase: number): void => {
  const hash = Math.imul(WORDS.getInt32(pos, true), HASH_MULTIPLIER) >>> (32 - HASH_BITS);
  const stamp = (pos + stampBase) | 0;
  const distance = (stamp - HEADS[hash]) | 0;
  HEADS[hash] = stamp;
  LINKS[pos] = distance | ((NO_LINK - distance) >> 31);
};

const linkOneShort = (pos: number, stampBase: number): void => {
  const hash = Math.imul(WORDS.getInt32(pos, true), SHORT_HASH_MULTIPLIER) >>> (32 - SHORT_HASH_BITS);
  const stamp = (pos + stampBase) | 0;
  const distance = (stamp - SHORT_HEADS[hash]) | 0;
  SHORT_HEADS[hash] = stamp;
  SHORT_LINKS[pos] = distance | ((NO_LINK - distance) >> 31);
};

function linkFours(from: number, to: number): void {
  const stampBase = epoch | 0;
  to |= 0;
  for (let pos = from | 0; pos < to; pos = (pos + 4) | 0) {
    linkOne(pos, stampBase);
    linkOne((pos + 1) | 0, stampBase);
    linkOne((pos + 2) | 0, stampBase);
    linkOne((pos + 3) | 0, stampBase);
  }
}

function linkShort(from: number, to: number): void {
  const stampBase = epoch | 0;
  to |= 0;
  for (let pos = from | 0; pos < to; pos = (pos + 1) | 0) linkOneShort(pos, stampBase);
}

/** Empties the window, for `newOwner`. */
export function claimWindow(newOwner: object): void {
  if (epoch > 1 << 29) {
    HEADS.fill(0);
    SHORT_HEADS.fill(0);
    epoch = 0;
  }
  epoch += loaded + NO_LINK;
  owner = newOwner;
  loaded = linked = shortLinked = 0;
}

/** Whether the window still has what `claimant` put there, and room for `length` bytes more. */
export function canExtendWindow(claimant: object, length: number): boolean {
  return owner === claimant && loaded + length <= WINDOW_CAPACITY;
}

/** Appends bytes, and returns where they start. */
export function extendWindow(bytes: Uint8Array): number {
  BYTES.set(bytes, loaded);
  loaded += bytes.length;
  return loaded - bytes.length;
}

/**
 * Links the positions from `from` on that are not yet linked, by their first three or four bytes. The last few, whose
 * bytes are not all there, get `NO_LINK` until more comes.
 */
export function linkWindow(from: number, prefixLength: 3 | 4): void {
  const short = prefixLength === 3;
  const stop = loaded - prefixLength + 1;
  let pos = Math.max(from, short ? shortLinked : linked);
  while (stop - pos >= 4) (short ? linkShort : linkFours)(pos, (pos += Math.min(stop - pos, POSITIONS_PER_CALL) & ~3));
  for (; pos < stop; pos++) (short ? linkOneShort : linkOne)(pos, epoch);
  if (short) shortLinked = pos;
  else linked = pos;
  for (; pos < loaded; pos++) (short ? SHORT_LINKS : LINKS)[pos] = NO_LINK;
}
