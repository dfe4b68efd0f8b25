/**
 * The rounds in `BigInt`, which V8 compiles to 64-bit instructions. Other engines allocate at every step. With no kernel,
 * V8 would decode a fifth more slowly on the narrow rounds.
 */
import { STRIPES_PER_CALL, scratch } from '@lz/core/internal';
import { STRIPE_LENGTH, type Fold } from './primes.js';

const LANE_COUNT = 4;
const PRIME1 = 0x9e3779b185ebca87n;
const PRIME2 = 0xc2b2ae3d27d4eb4fn;

/** Words are loaded quickly only from a constant typed array, so the lanes are copied to one, and the data after them. */
const ALIGNED = /* @__PURE__ */ scratch(() => {
  const words = new BigUint64Array(LANE_COUNT * (1 + STRIPES_PER_CALL));
  return { words, bytes: new Uint8Array(words.buffer), halves: new Int32Array(words.buffer, 0, 2 * LANE_COUNT) };
});

const foldWord = (stripe: number, lane: number): void => {
  const { words } = ALIGNED;
  const sum = BigInt.asUintN(64, words[lane] + BigInt.asUintN(64, words[(stripe + lane) | 0] * PRIME2));
  words[lane] = BigInt.asUintN(64, (BigInt.asUintN(64, sum << 31n) | (sum >> 33n)) * PRIME1);
};

/** Nothing stands outside the loop: a line that ran only once may be compiled with no type feedback, and the code then thrown away. */
function foldWords(count: number): void {
  for (let stripe = LANE_COUNT; stripe <= count; stripe = (stripe + LANE_COUNT) | 0) {
    foldWord(stripe, 0);
    foldWord(stripe, 1);
    foldWord(stripe, 2);
    foldWord(stripe, 3);
  }
}

export const foldWide: Fold = (lanes, stripes) => {
  const { bytes, halves } = ALIGNED;
  halves.set(lanes);
  bytes.set(stripes, STRIPE_LENGTH);
  foldWords(stripes.length >> 3);
  lanes.set(halves);
};

/** Whether this is V8, told by the words of an error, on a machine that has the lowest byte first. */
export function isWideQuick(): boolean {
  try {
    return BigInt(0.5) < 0;
  } catch (error) {
    return /cannot be converted to a BigInt/.test(String(error)) && new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
  }
}
