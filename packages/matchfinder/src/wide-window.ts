/**
 * The memory of the finders for distances up to 2 MiB. Like the narrow window it is shared: load a stretch of input
 * behind its history, and parse it without pausing.
 */

export const WIDE_CAPACITY = (6 << 20) + (1 << 17);

const WIDE_BYTES = /* @__PURE__ */ new Uint8Array(WIDE_CAPACITY + 16);
export const WIDE_WORDS = /* @__PURE__ */ viewOfWideBytes();

function viewOfWideBytes(): DataView {
  return new DataView(WIDE_BYTES.buffer);
}

export const wideBytes = (): Uint8Array => WIDE_BYTES;
export const wideWords = (): DataView => WIDE_WORDS;

/** For each hash, the last position plus the epoch. */
export const WIDE_HEADS = /* @__PURE__ */ new Int32Array(1 << 20);

let epoch = 0;
let span = 0;

/** Further than any distance. */
export const OUT_OF_REACH = 1 << 23;

/**
 * Puts all that is in the heads out of reach, without clearing them, for `length` new positions.
 * @returns What to add to those.
 */
export function newEpoch(length: number): number {
  if (epoch > (1 << 30) - 4 * OUT_OF_REACH) {
    WIDE_HEADS.fill(0);
    epoch = span = 0;
  }
  // The longest distance, and no more: the heads are cleared each time the epoch runs out.
  epoch += span + (1 << 21) + 1;
  span = length;
  return epoch;
}

/** Hashes `prefixLength` bytes as `Math.imul(word, multiplier) >>> shift`. One or two bytes are their own hash. */
export function hashOf(prefixLength: number, maxDistance: number): { multiplier: number; shift: number } {
  const bits = prefixLength <= 2 ? 8 * prefixLength : Math.max(16, Math.min(20, 32 - Math.clz32(maxDistance)));
  return { multiplier: (prefixLength <= 2 ? 1 : 0x1e35a7bd) << (32 - 8 * prefixLength), shift: 32 - bits };
}
