/** The rounds in 32-bit integers, for every engine. They are those of `Long`, written out. */
import { viewOf } from '@lz/core/internal';
import { WORD } from './long.js';
import { PRIME1_HIGH, PRIME1_LOW, PRIME2_HIGH, PRIME2_LOW, type Fold } from './primes.js';

export const foldNarrow: Fold = (lanes, stripes) => {
  const view = viewOf(stripes);
  for (let pos = 0, lane = 0, end = stripes.length; pos < end; pos = (pos + 8) | 0, lane = (lane + 2) & 6) {
    const word = view.getUint32(pos, true);
    const laneLow = lanes[lane] >>> 0;
    const sumLow = (Math.imul(word, PRIME2_LOW) + laneLow) >>> 0;
    const sumCarry = ((word * PRIME2_LOW + laneLow - sumLow) / WORD + 0.5) | 0;
    const across = Math.imul(word, PRIME2_HIGH) + Math.imul(view.getInt32((pos + 4) | 0, true), PRIME2_LOW);
    const sumHigh = (sumCarry + across + lanes[lane | 1]) | 0;
    const turnedLow = ((sumLow << 31) | (sumHigh >>> 1)) >>> 0;
    const turnedHigh = (sumHigh << 31) | (sumLow >>> 1);
    const low = Math.imul(turnedLow, PRIME1_LOW) >>> 0;
    lanes[lane] = low;
    lanes[lane | 1] =
      (((turnedLow * PRIME1_LOW - low) / WORD + 0.5) | 0) +
      Math.imul(turnedLow, PRIME1_HIGH) +
      Math.imul(turnedHigh, PRIME1_LOW);
  }
};
