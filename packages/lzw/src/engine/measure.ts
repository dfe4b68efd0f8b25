/**
 * Finds how long the output of a .Z file is, from the lengths of its phrases alone. That takes a fraction of the time
 * that it saves a one-shot call, which would otherwise copy all of its output from a buffer of a guessed size.
 */
import { concatBytes, scratch, viewOf } from '@lz/core/internal';
import { Widths, type Dialect } from './dialect.js';

const CLEAR_CODE = 256;
const CODES_PER_CALL = 2048;

const MEMORY = /* @__PURE__ */ scratch(() => ({
  /** Of each code's phrase. The last entry takes what a full dictionary would add. */
  lengths: new Uint16Array((1 << 16) + 1),
  state: new Int32Array(2),
}));

/** The length of the last phrase. */
const PREVIOUS = 0;
const TOTAL = 1;

/**
 * Adds up to `count` codes of one width, and stops before `clearCode`.
 * @param entry The code that the first of them completes.
 * @returns How many it took.
 */
function addCodes(
  source: DataView,
  position: number,
  count: number,
  width: number,
  entry: number,
  clearCode: number,
  maxEntries: number,
): number {
  const { lengths, state } = MEMORY;
  const mask = (1 << width) - 1;
  let previous = state[PREVIOUS];
  let total = 0;
  let taken = 0;
  position |= 0;
  entry |= 0;
  for (; taken < count; taken = (taken + 1) | 0) {
    const code = (source.getInt32(position >>> 3, true) >> (position & 7)) & mask;
    if (code === clearCode) break;
    lengths[Math.min((entry + taken) | 0, maxEntries)] = (previous + 1) | 0;
    previous = lengths[code];
    total = (total + previous) | 0;
    position = (position + width) | 0;
  }
  state[PREVIOUS] = previous;
  state[TOTAL] = total;
  return taken;
}

/** Exact for valid codes, and meaningless for others. There must be more than 12 bytes of them. */
export function measureOutput(codes: Uint8Array, dialect: Dialect): number {
  const widths = new Widths(dialect);
  const clearCode = dialect.firstCode > CLEAR_CODE ? CLEAR_CODE : -1;
  let source = viewOf(codes);
  let [position, endBit, total] = [0, codes.length * 8, 0];
  const { lengths, state } = MEMORY;
  lengths.fill(1);
  while (endBit - position >= widths.width) {
    // A code is loaded as a whole word, so the last few are read from a padded copy.
    if (endBit - position < 64 && source.byteLength === codes.length) {
      source = viewOf(concatBytes([codes.subarray(position >> 3), new Uint8Array(4)]));
      endBit -= position & ~7;
      position &= 7;
    }
    const { width, left, entries } = widths;
    const lastBit = Math.min(endBit, source.byteLength * 8 - 32);
    const count = Math.min(CODES_PER_CALL, left, ((lastBit - position) / width) | 0);
    // The first code after a clear completes no entry. It writes a length of 1 to the code before the first.
    if (entries === dialect.firstCode) state[PREVIOUS] = 0;
    const taken = addCodes(source, position, count, width, entries - 1, clearCode, dialect.maxEntries);
    total += state[TOTAL];
    position += taken * width + widths.advance(taken);
    if (taken < count) position += width + widths.clear();
  }
  return total;
}
