/** The rounds in `BigInt`, which V8 compiles to 64-bit instructions. Other engines allocate at every step. */
import { STRIPES_PER_CALL, scratch } from '@lz/core/internal';
import { PRIME1, PRIME2, type Fold } from './primes.js';

/** Words are loaded quickly only from a typed array, so the data is copied to where it is aligned. */
const ALIGNED = /* @__PURE__ */ scratch(() => {
  const words = new BigUint64Array(4 * STRIPES_PER_CALL);
  return { words, bytes: new Uint8Array(words.buffer) };
});

function foldWords(lanes: BigUint64Array, count: number): void {
  for (let index = 0; index < count; index = (index + 1) | 0) {
    // Inside the loop: a line that ran only once may be compiled with no type feedback, and the code then thrown away.
    const { words } = ALIGNED;
    const sum = BigInt.asUintN(64, lanes[index & 3] + BigInt.asUintN(64, words[index] * PRIME2));
    lanes[index & 3] = BigInt.asUintN(64, (BigInt.asUintN(64, sum << 31n) | (sum >> 33n)) * PRIME1);
  }
}

export const foldWide: Fold = (lanes, view, start, end) => {
  ALIGNED.bytes.set(new Uint8Array(view.buffer, view.byteOffset + start, end - start));
  foldWords(new BigUint64Array(lanes.buffer), (end - start) >> 3);
};

/** Whether this is V8, told by the words of an error, on a machine that has the lowest byte first. */
export function isWideQuick(): boolean {
  try {
    return BigInt(0.5) < 0;
  } catch (error) {
    return /cannot be converted to a BigInt/.test(String(error)) && new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
  }
}
