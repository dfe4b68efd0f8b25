/**
 * The inverse Burrows–Wheeler transform.
 *
 * Following the rows one after another would wait for memory at every step. So the path is cut at every 512th row, and
 * several stretches are followed at once, each into a lane of its own; then they are joined in order.
 */
import { scratch } from '@lz/core/internal';
import { BLOCK, LANES, LANE_PADDING, MAX_LENGTH } from '../memory.js';

const CUT_BITS = 9;
const CUT_MASK = (1 << CUT_BITS) - 1;
const MAX_STRETCHES = MAX_LENGTH >> CUT_BITS;

const STEPS_PER_CALL = 256;

const PATH = /* @__PURE__ */ scratch(() => ({
  /** For each byte, the next row that starts with it. */
  starts: new Int32Array(256),
  laneRow: new Int32Array(LANES),
  /** Where a lane starts in `BLOCK.lanes`; all are filled at the same pace. */
  laneBase: new Int32Array(LANES),
  laneStretch: new Int32Array(LANES),
  stretchStart: new Int32Array(MAX_STRETCHES),
  stretchEnd: new Int32Array(MAX_STRETCHES),
  stretchNext: new Int32Array(MAX_STRETCHES),
  counters: new Int32Array(2),
}));
const ACTIVE_LANES = 0;
const STRETCHES_BEGUN = 1;

function linkRows(length: number): void {
  const { column, successors } = BLOCK;
  const { starts } = PATH;
  for (let row = 0; row < length; row = (row + 1) | 0) {
    const byte = column[row];
    successors[starts[byte]++] = (row << 8) | byte;
  }
}

function beginStretch(lane: number, step: number, cut: number): void {
  const stretch = PATH.counters[STRETCHES_BEGUN]++;
  PATH.laneStretch[lane] = stretch;
  PATH.laneRow[lane] = (stretch << CUT_BITS) | cut;
  PATH.stretchStart[stretch] = PATH.laneBase[lane] + step;
}

/** A lane has reached a cut after `step` steps: it takes the next stretch, or gives its place to the last lane. */
function endStretch(lane: number, step: number, cut: number, stretchCount: number): void {
  const { laneRow, laneBase, laneStretch, counters } = PATH;
  PATH.stretchEnd[laneStretch[lane]] = laneBase[lane] + step;
  PATH.stretchNext[laneStretch[lane]] = laneRow[lane] >> CUT_BITS;
  if (counters[STRETCHES_BEGUN] < stretchCount) return beginStretch(lane, step, cut);
  const last = --counters[ACTIVE_LANES];
  laneRow[lane] = laneRow[last];
  laneBase[lane] = laneBase[last];
  laneStretch[lane] = laneStretch[last];
}

function followLanes(firstStep: number, cut: number, stretchCount: number): void {
  const { successors, lanes } = BLOCK;
  const { laneRow, laneBase, counters } = PATH;
  cut |= 0;
  for (let step = firstStep | 0, stop = (step + STEPS_PER_CALL) | 0; step < stop; step = (step + 1) | 0) {
    for (let lane = (counters[ACTIVE_LANES] - 1) | 0; lane >= 0; lane = (lane - 1) | 0) {
      const entry = successors[laneRow[lane]];
      lanes[(laneBase[lane] + step) | 0] = entry;
      laneRow[lane] = entry >> 8;
      if (((entry >> 8) & CUT_MASK) === cut) endStretch(lane, (step + 1) | 0, cut, stretchCount);
    }
  }
}

/**
 * Restores the block from the first `length` bytes of `BLOCK.column`, whose values occur `counts` times, and its `row`.
 * @returns The block, which is in the column's place.
 */
export function restoreBlock(length: number, counts: Int32Array, row: number): Uint8Array {
  const { column, successors, lanes } = BLOCK;
  const { starts, laneBase, stretchStart, stretchEnd, stretchNext, counters } = PATH;
  for (let byte = 0, start = 0; byte < 256; start += counts[byte++]) starts[byte] = start;
  linkRows(length);

  // The cuts are placed so that one falls on the first row.
  const cut = row & CUT_MASK;
  const stretchCount = ((length - 1 - cut) >> CUT_BITS) + 1;
  counters[STRETCHES_BEGUN] = 0;
  counters[ACTIVE_LANES] = Math.min(LANES, stretchCount);
  for (let lane = 0; lane < counters[ACTIVE_LANES]; lane++) {
    // One stretch can be the whole block, but usually an eighth of a lane is touched.
    laneBase[lane] = lane * (successors.length + LANE_PADDING);
    beginStretch(lane, 0, cut);
  }
  for (let step = 0; counters[ACTIVE_LANES] > 0; step += STEPS_PER_CALL) followLanes(step, cut, stretchCount);

  let filled = 0;
  let stretch = row >> CUT_BITS;
  do {
    column.set(lanes.subarray(stretchStart[stretch], stretchEnd[stretch]), filled);
    filled += stretchEnd[stretch] - stretchStart[stretch];
    stretch = stretchNext[stretch];
  } while (stretch !== row >> CUT_BITS);
  // The path of a periodic block closes after one period.
  for (; filled < length; filled *= 2) column.copyWithin(filled, 0, Math.min(filled, length - filled));
  return column.subarray(0, length);
}
