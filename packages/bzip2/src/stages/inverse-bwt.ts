/**
 * The inverse Burrows–Wheeler transform.
 *
 * Following the rows one after another would wait for memory at every step. So the path is cut at every 512th row, and
 * several stretches are followed at once, each into a lane of its own; then they are joined in order.
 */
import { MAX_LENGTH } from './sort-memory.js';

const CUT_BITS = 9;
const CUT_MASK = (1 << CUT_BITS) - 1;
const MAX_STRETCHES = MAX_LENGTH >> CUT_BITS;

const LANES = 8;
/** One stretch can be the whole block, but usually an eighth of a lane is touched. The odd part spreads the cache sets. */
const LANE_LENGTH = MAX_LENGTH + 5 * 64;
const STEPS_PER_CALL = 256;

/** The input; afterwards, the output. */
export const LAST_COLUMN = /* @__PURE__ */ new Uint8Array(MAX_LENGTH);

/** For each row, the row that follows it in the text, with its first byte below. */
const SUCCESSORS = /* @__PURE__ */ new Int32Array(MAX_LENGTH);
const STARTS = /* @__PURE__ */ new Int32Array(256);

const LANE_BYTES = /* @__PURE__ */ new Uint8Array(LANES * LANE_LENGTH);
const LANE_ROW = /* @__PURE__ */ new Int32Array(LANES);
/** Where a lane starts in `LANE_BYTES`; all are filled at the same pace. */
const LANE_BASE = /* @__PURE__ */ new Int32Array(LANES);
const LANE_STRETCH = /* @__PURE__ */ new Int32Array(LANES);

const STRETCH_START = /* @__PURE__ */ new Int32Array(MAX_STRETCHES);
const STRETCH_END = /* @__PURE__ */ new Int32Array(MAX_STRETCHES);
const STRETCH_NEXT = /* @__PURE__ */ new Int32Array(MAX_STRETCHES);

let activeLanes = 0;
let stretchesBegun = 0;

function linkRows(length: number): void {
  const column = LAST_COLUMN;
  const successors = SUCCESSORS;
  const starts = STARTS;
  for (let row = 0; row < length; row = (row + 1) | 0) {
    const byte = column[row];
    successors[starts[byte]++] = (row << 8) | byte;
  }
}

function beginStretch(lane: number, step: number, cut: number): void {
  LANE_STRETCH[lane] = stretchesBegun;
  LANE_ROW[lane] = (stretchesBegun << CUT_BITS) | cut;
  STRETCH_START[stretchesBegun++] = LANE_BASE[lane] + step;
}

/** A lane has reached a cut after `step` steps: it takes the next stretch, or gives its place to the last lane. */
function endStretch(lane: number, step: number, cut: number, stretchCount: number): void {
  STRETCH_END[LANE_STRETCH[lane]] = LANE_BASE[lane] + step;
  STRETCH_NEXT[LANE_STRETCH[lane]] = LANE_ROW[lane] >> CUT_BITS;
  if (stretchesBegun < stretchCount) return beginStretch(lane, step, cut);
  activeLanes--;
  LANE_ROW[lane] = LANE_ROW[activeLanes];
  LANE_BASE[lane] = LANE_BASE[activeLanes];
  LANE_STRETCH[lane] = LANE_STRETCH[activeLanes];
}

function followLanes(firstStep: number, cut: number, stretchCount: number): void {
  const successors = SUCCESSORS;
  const bytes = LANE_BYTES;
  const rows = LANE_ROW;
  const bases = LANE_BASE;
  cut |= 0;
  for (let step = firstStep | 0, stop = (step + STEPS_PER_CALL) | 0; step < stop; step = (step + 1) | 0) {
    for (let lane = (activeLanes - 1) | 0; lane >= 0; lane = (lane - 1) | 0) {
      const entry = successors[rows[lane]];
      bytes[(bases[lane] + step) | 0] = entry;
      rows[lane] = entry >> 8;
      if (((entry >> 8) & CUT_MASK) === cut) endStretch(lane, (step + 1) | 0, cut, stretchCount);
    }
  }
}

/**
 * Restores the block from the first `length` bytes of `LAST_COLUMN`, whose values occur `counts` times, and its `row`.
 * @returns The block, valid until `LAST_COLUMN` is next written.
 */
export function restoreBlock(length: number, counts: Int32Array, row: number): Uint8Array {
  for (let byte = 0, start = 0; byte < 256; start += counts[byte++]) STARTS[byte] = start;
  linkRows(length);

  // The cuts are placed so that one falls on the first row.
  const cut = row & CUT_MASK;
  const stretchCount = ((length - 1 - cut) >> CUT_BITS) + 1;
  stretchesBegun = 0;
  for (activeLanes = 0; activeLanes < Math.min(LANES, stretchCount); activeLanes++) {
    LANE_BASE[activeLanes] = activeLanes * LANE_LENGTH;
    beginStretch(activeLanes, 0, cut);
  }
  for (let step = 0; activeLanes > 0; step += STEPS_PER_CALL) followLanes(step, cut, stretchCount);

  let filled = 0;
  let stretch = row >> CUT_BITS;
  do {
    LAST_COLUMN.set(LANE_BYTES.subarray(STRETCH_START[stretch], STRETCH_END[stretch]), filled);
    filled += STRETCH_END[stretch] - STRETCH_START[stretch];
    stretch = STRETCH_NEXT[stretch];
  } while (stretch !== row >> CUT_BITS);
  // The path of a periodic block closes after one period.
  for (; filled < length; filled *= 2) LAST_COLUMN.copyWithin(filled, 0, Math.min(filled, length - filled));
  return LAST_COLUMN.subarray(0, length);
}
