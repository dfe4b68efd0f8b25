/** The graph of the optimal parser: a node for each position of the path, with the cheapest way there so far. */
import { scratch } from '@lz/core/internal';
import { afterLiteral, afterMatch, afterRepeat, afterShortRepeat } from '../format.js';
import type { Model } from '../model.js';
import { LOOKAHEAD, PATH } from './path.js';

export const UNREACHED = 0x3fffffff;

/**
 * A way ends in a step: a packet, and perhaps a tail, which is a literal and then a repeat of the last distance. A node
 * keeps one way only, and with it one set of last distances; a tail saves a distance that the nodes between may lose.
 * A step has the packet's length, which is 0 if there is only a tail, and above it the length of the tail's repeat.
 */
export const TAIL_SHIFT = 16;
const LENGTH_MASK = (1 << TAIL_SHIFT) - 1;

export const NODES = /* @__PURE__ */ scratch(() => ({
  prices: new Int32Array(LOOKAHEAD),
  steps: new Int32Array(LOOKAHEAD),
  distances: new Int32Array(LOOKAHEAD),
  /** The model's state and last distances. They are filled in on arrival, when the way is final. */
  states: new Int32Array(LOOKAHEAD),
  reps0: new Int32Array(LOOKAHEAD),
  reps1: new Int32Array(LOOKAHEAD),
  reps2: new Int32Array(LOOKAHEAD),
  reps3: new Int32Array(LOOKAHEAD),
}));

const spanOf = (step: number): number =>
  ((step & LENGTH_MASK) + (step > LENGTH_MASK ? (step >> TAIL_SHIFT) + 1 : 0)) | 0;

export function startFrom(model: Model): void {
  const { prices, states, reps0, reps1, reps2, reps3 } = NODES;
  prices[0] = 0;
  states[0] = model.state;
  reps0[0] = model.rep0;
  reps1[0] = model.rep1;
  reps2[0] = model.rep2;
  reps3[0] = model.rep3;
}

/** Works out the state and last distances at a node, as the packet encoder will. */
export function arriveAt(node: number): void {
  const { steps, distances, states, reps0, reps1, reps2, reps3 } = NODES;
  const step = steps[node];
  const distance = distances[node];
  const from = (node - spanOf(step)) | 0;
  let state = states[from];
  let rep0 = reps0[from];
  let rep1 = reps1[from];
  let rep2 = reps2[from];
  let rep3 = reps3[from];
  if (step === 1) {
    state = distance === 0 ? afterLiteral(state) : afterShortRepeat(state);
  } else {
    const isRepeat = distance === rep0 || distance === rep1 || distance === rep2 || distance === rep3;
    state = step > LENGTH_MASK ? afterRepeat(0) : isRepeat ? afterRepeat(state) : afterMatch(state);
    if (distance !== rep0) {
      if (distance !== rep1) {
        if (distance !== rep2) rep3 = rep2;
        rep2 = rep1;
      }
      rep1 = rep0;
      rep0 = distance;
    }
  }
  states[node] = state;
  reps0[node] = rep0;
  reps1[node] = rep1;
  reps2[node] = rep2;
  reps3[node] = rep3;
}

/** Puts the packets of the way to `last` in `PATH`, and returns their number. */
export function writePath(last: number): number {
  const { steps, distances } = NODES;
  let count = 0;
  for (let node = last; node > 0; node -= spanOf(steps[node]))
    count += (steps[node] & LENGTH_MASK ? 1 : 0) + (steps[node] > LENGTH_MASK ? 2 : 0);
  for (let node = last, next = count; node > 0; node -= spanOf(steps[node])) {
    const step = steps[node];
    if (step > LENGTH_MASK) {
      setPacket(--next, step >> TAIL_SHIFT, distances[node]);
      setPacket(--next, 1, 0);
    }
    if (step & LENGTH_MASK) setPacket(--next, step & LENGTH_MASK, distances[node]);
  }
  return count;
}

export function setPacket(index: number, length: number, distance: number): void {
  PATH.lengths[index] = length;
  PATH.distances[index] = distance;
}
