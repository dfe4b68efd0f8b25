/** The rounds in 32-bit integers, for every engine. */
import type { Fold } from './primes.js';

const PRIME1_LOW = 0x85ebca87;
const PRIME1_HIGH = 0x9e3779b1;
const PRIME2_LOW = 0x27d4eb4f;
const PRIME2_HIGH = 0xc2b2ae3d;
const WORD = 0x1_0000_0000;

/** A product's high half comes from a double, which is off by far less than the low half; and that is known exactly. */
export const foldNarrow: Fold = (lanes, view, start, end) => {
  for (let pos = start | 0, lane = 0; pos < end; pos = (pos + 8) | 0, lane = (lane + 8) & 24) {
    const word = view.getUint32(pos, true);
    const laneLow = lanes.getUint32(lane, true);
    const sumLow = (Math.imul(word, PRIME2_LOW) + laneLow) >>> 0;
    const sumCarry = ((word * PRIME2_LOW + laneLow - sumLow) / WORD + 0.5) | 0;
    const sumHigh =
      (sumCarry +
        Math.imul(word, PRIME2_HIGH) +
        Math.imul(view.getInt32((pos + 4) | 0, true), PRIME2_LOW) +
        lanes.getInt32(lane | 4, true)) |
      0;
    const turnedLow = ((sumLow << 31) | (sumHigh >>> 1)) >>> 0;
    const turnedHigh = (sumHigh << 31) | (sumLow >>> 1);
    const low = Math.imul(turnedLow, PRIME1_LOW) >>> 0;
    lanes.setInt32(lane, low, true);
    const high =
      (((turnedLow * PRIME1_LOW - low) / WORD + 0.5) | 0) +
      Math.imul(turnedLow, PRIME1_HIGH) +
      Math.imul(turnedHigh, PRIME1_LOW);
    lanes.setInt32(lane | 4, high, true);
  }
};
