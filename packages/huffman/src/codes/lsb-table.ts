/**
 * Decode tables for canonical codes that are read LSB first, up to 15 bits long.
 *
 * The next `rootBits` bits index the table. A symbol's entry is the caller's own value for it, with the number of code
 * bits added to each of its two low bytes: a caller that puts a count of extra bits in the lowest byte finds the
 * total there. Longer codes go through an entry with `SUBTABLE` set, whose upper half is the start of a subtable and
 * whose second byte, less the flag, is how many further bits index it. Entries there count only those further bits.
 */
import type { CodeShape } from './canonical.js';

export const SUBTABLE = 0x4000;

const MAX_LENGTH = 15;
const LENGTH_COUNTS = /* @__PURE__ */ new Int32Array(MAX_LENGTH + 1);
const LENGTH_STARTS = /* @__PURE__ */ new Int32Array(MAX_LENGTH + 1);
let sorted = /* @__PURE__ */ new Uint16Array(0);

/** The code after `code`, both bit-reversed: the increment carries downwards. */
function nextReversed(code: number, length: number): number {
  const highestZero = 1 << (31 - Math.clz32((code ^ ((1 << length) - 1)) | 1));
  return (code & (highestZero - 1)) | highestZero;
}

/**
 * Builds the table for the code with `lengths[start, start + symbolCount)`.
 *
 * An incomplete or oversubscribed code builds nothing. In a single or empty one, bits that are no code lead to
 * `invalid`, as if it had a code of one bit. The table needs room for its subtables: 2342 entries for 288 symbols
 * and 11 root bits, 402 for 32 symbols and 8.
 */
export function buildLsbTable(
  table: Int32Array,
  rootBits: number,
  lengths: Uint8Array,
  start: number,
  symbolCount: number,
  values: Int32Array,
  invalid: number,
): CodeShape {
  LENGTH_COUNTS.fill(0);
  for (let at = start; at < start + symbolCount; at++) if (lengths[at] > 0) LENGTH_COUNTS[lengths[at]]++;
  let free = 1;
  let used = 0;
  for (let length = 1; length <= MAX_LENGTH; length++) {
    LENGTH_STARTS[length] = used;
    used += LENGTH_COUNTS[length];
    free = free * 2 - LENGTH_COUNTS[length];
  }
  if (free < 0) return 'oversubscribed';
  if (free > 0 && used > LENGTH_COUNTS[1]) return 'incomplete';
  if (sorted.length < symbolCount) sorted = new Uint16Array(symbolCount);
  for (let symbol = 0; symbol < symbolCount; symbol++) {
    const length = lengths[start + symbol];
    if (length > 0) sorted[LENGTH_STARTS[length]++] = symbol;
  }

  // The table for codes up to one length, doubled, is the start of the table for the next.
  let code = 0;
  let next = 0;
  table[0] = table[1] = invalid + 0x101;
  for (let length = 1; length <= rootBits; length++) {
    if (length > 1) table.copyWithin(1 << (length - 1), 0, 1 << (length - 1));
    for (let left = LENGTH_COUNTS[length]; left > 0; left--) {
      table[code] = values[sorted[next++]] + length * 0x101;
      code = nextReversed(code, length);
    }
  }

  const rootMask = (1 << rootBits) - 1;
  let prefix = -1;
  let subtable = 0;
  let end = 1 << rootBits;
  for (let length = rootBits + 1; length <= MAX_LENGTH; length++) {
    const further = length - rootBits;
    for (let left = LENGTH_COUNTS[length]; left > 0; left--) {
      if ((code & rootMask) !== prefix) {
        // The subtable is as deep as the longest of the coming codes that fill it.
        let bits = further;
        for (let filled = left; filled < 1 << bits;) filled = filled * 2 + LENGTH_COUNTS[rootBits + ++bits];
        prefix = code & rootMask;
        subtable = end;
        end += 1 << bits;
        table[prefix] = (subtable << 16) | SUBTABLE | (bits << 8) | rootBits;
      }
      const entry = values[sorted[next++]] + further * 0x101;
      for (let at = subtable + (code >> rootBits); at < end; at += 1 << further) table[at] = entry;
      code = nextReversed(code, length);
    }
  }
  return free === 0 ? 'complete' : used === 1 ? 'single' : 'empty';
}
