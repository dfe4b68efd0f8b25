/** The rounds in `BigInt`, which V8 compiles to 64-bit instructions. Other engines allocate at every step. */
import { STRIPES_PER_CALL, scratch } from '@lz/core/internal';
import { PRIME1, PRIME2, STRIPE_LENGTH, type Fold } from './primes.js';

const LANE_COUNT = 4;

/** Words are loaded quickly only from a constant typed array, so the lanes are copied to one, and the data after them. */
const ALIGNED = /* @__PURE__ */ scratch(() => {
  const words = new BigUint64Array(LANE_COUNT * (1 + STRIPES_PER_CALL));
  return { words, bytes: new Uint8Array(words.buffer) };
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

export const foldWide: Fold = (lanes, view, start, end) => {
  const { bytes } = ALIGNED;
  const laneBytes = new Uint8Array(lanes.buffer);
  bytes.set(laneBytes);
  bytes.set(new Uint8Array(view.buffer, view.byteOffset + start, end - start), STRIPE_LENGTH);
  foldWords((end - start) >> 3);
  laneBytes.set(bytes.subarray(0, STRIPE_LENGTH));
};

/** Whether this is V8, told by the words of an error, on a machine that has the lowest byte first. */
export function isWideQuick(): boolean {
  try {
    return BigInt(0.5) < 0;
  } catch (error) {
    return /cannot be converted to a BigInt/.test(String(error)) && new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
  }
}
