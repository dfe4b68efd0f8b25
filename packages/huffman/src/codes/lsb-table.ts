/**
 * Decode tables for canonical codes that are read LSB first, up to 15 bits long. They are built as libdeflate builds its own.
 *
 * The next `rootBits` bits index the table. A symbol's entry is the caller's own value for it, with the number of code
 * bits added to each of its two low bytes: a caller that puts a count of extra bits in the lowest byte finds the
 * total there. Longer codes go through an entry with `SUBTABLE` set, whose upper half is the start of a subtable and
 * whose second byte, less the flag, is how many further bits index it. Entries there count only those further bits.
 */
import { scratch } from '@lz/core/internal';
import type { CodeShape } from './canonical.js';

/** The flag of an entry that leads to a subtable. */
export const SUBTABLE = 0x4000;

const MAX_LENGTH = 15;

/** The size is the alphabet's. */
const MEMORY = /* @__PURE__ */ scratch(
  (symbolCount) => ({
    lengthCounts: new Int32Array(MAX_LENGTH + 1),
    lengthStarts: new Int32Array(MAX_LENGTH + 1),
    /** The symbols in the order of their codes. */
    sorted: new Uint16Array(symbolCount),
  }),
  Infinity,
);

/**
 * How many entries a table can need. A subtable of `depth` bits holds a complete code that deep, and so at least
 * `depth + 1` symbols; the deepest take the most entries for each.
 */
export function lsbTableSize(rootBits: number, symbolCount: number): number {
  const depth = MAX_LENGTH - rootBits;
  return (1 << rootBits) + Math.ceil((symbolCount << depth) / (depth + 1));
}

/** The code after `code`, both bit-reversed: the increment carries downwards. */
function nextReversed(code: number, length: number): number {
  const highestZero = 1 << (31 - Math.clz32((code ^ ((1 << length) - 1)) | 1));
  return (code & (highestZero - 1)) | highestZero;
}

/**
 * Builds the table for the code with `lengths[start, start + symbolCount)`.
 *
 * An incomplete or oversubscribed code builds nothing. In a single or empty one, bits that are no code lead to
 * `invalid`, as if it had a code of one bit. The table needs `lsbTableSize` entries at most.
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
  MEMORY.fit(symbolCount);
  const { lengthCounts, lengthStarts, sorted } = MEMORY;
  lengthCounts.fill(0);
  for (let at = start; at < start + symbolCount; at++) if (lengths[at] > 0) lengthCounts[lengths[at]]++;
  let free = 1;
  let used = 0;
  for (let length = 1; length <= MAX_LENGTH; length++) {
    lengthStarts[length] = used;
    used += lengthCounts[length];
    free = free * 2 - lengthCounts[length];
  }
  if (free < 0) return 'oversubscribed';
  if (free > 0 && used > lengthCounts[1]) return 'incomplete';
  for (let symbol = 0; symbol < symbolCount; symbol++) {
    const length = lengths[start + symbol];
    if (length > 0) sorted[lengthStarts[length]++] = symbol;
  }

  // The table for codes up to one length, doubled, is the start of the table for the next.
  let code = 0;
  let next = 0;
  table[0] = table[1] = invalid + 0x101;
  for (let length = 1; length <= rootBits; length++) {
    if (length > 1) table.copyWithin(1 << (length - 1), 0, 1 << (length - 1));
    for (let left = lengthCounts[length]; left > 0; left--) {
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
    for (let left = lengthCounts[length]; left > 0; left--) {
      if ((code & rootMask) !== prefix) {
        // The subtable is as deep as the longest of the coming codes that fill it.
        let bits = further;
        for (let filled = left; filled < 1 << bits;) filled = filled * 2 + lengthCounts[rootBits + ++bits];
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
