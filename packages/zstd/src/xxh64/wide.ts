/** The rounds in `BigInt`, which V8 compiles to 64-bit instructions. Other engines allocate at every step. */
import { STRIPES_PER_CALL, scratch } from '@lz/core/internal';
import { PRIME1, PRIME2, type Fold } from './primes.js';

/** Words are loaded quickly only from a typed array, so the data is copied to where it is aligned. */
const ALIGNED = /* @__PURE__ */ scratch(() => {
  const words = new BigUint64Array(4 * STRIPES_PER_CALL);
  const wide = new BigUint64Array(4);
  return { words, bytes: new Uint8Array(words.buffer), wide, halves: new Int32Array(wide.buffer) };
});

function foldWords(count: number): void {
  const { words, wide } = ALIGNED;
  for (let index = 0; index < count; index = (index + 1) | 0) {
    const sum = BigInt.asUintN(64, wide[index & 3] + BigInt.asUintN(64, words[index] * PRIME2));
    wide[index & 3] = BigInt.asUintN(64, (BigInt.asUintN(64, sum << 31n) | (sum >> 33n)) * PRIME1);
  }
}

export const foldWide: Fold = (lanes, view, start, end) => {
  ALIGNED.bytes.set(new Uint8Array(view.buffer, view.byteOffset + start, end - start));
  ALIGNED.halves.set(lanes);
  foldWords((end - start) >> 3);
  lanes.set(ALIGNED.halves);
};

/** Whether this is V8, told by the words of an error, on a machine that has the lowest byte first. */
export function isWideQuick(): boolean {
  try {
    return BigInt(0.5) < 0;
  } catch (error) {
    return /cannot be converted to a BigInt/.test(String(error)) && new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
  }
}
