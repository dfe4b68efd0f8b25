/** The three kinds of code in a sequence (§3.1.1.3.2.1.1), with their predefined distributions (§3.1.1.3.2.2). */
import { lookup } from '@lz/core/internal';
import { MIN_MATCH } from './format.js';
import type { Distribution } from './fse/distribution.js';

/** In the order of a block's tables. */
export const LITERAL_LENGTH = 0;
export const OFFSET = 1;
export const MATCH_LENGTH = 2;
export const KIND_COUNT = 3;

/** `CODES` has a row for each kind. */
export const ROW_BITS = 6;
export const OFFSET_ROW = OFFSET << ROW_BITS;
export const MATCH_ROW = MATCH_LENGTH << ROW_BITS;

/** No table has more cells than 2 to this power. */
export const MAX_ACCURACY = 9;

export interface Kind {
  maxAccuracy: number;
  codeCount: number;
  predefined: Distribution;
}

const times = (count: number, value: number): number[] => Array<number>(count).fill(value);
const fromTo = (first: number, last: number): number[] =>
  times(last - first + 1, first).map((start, index) => start + index);

/** A code stands for a base, to which so many extra bits are added. Each base follows on the values of the code before. */
export const CODES = /* @__PURE__ */ lookup(() => {
  const rows = [
    { first: 0, extras: [...times(16, 0), 1, 1, 1, 1, 2, 2, 3, 3, 4, ...fromTo(6, 16)] },
    { first: 1, extras: fromTo(0, 31) },
    { first: MIN_MATCH, extras: [...times(32, 0), 1, 1, 1, 1, 2, 2, 3, 3, 4, 4, 5, ...fromTo(7, 16)] },
  ];
  const bases = new Int32Array(4 << ROW_BITS);
  const extraBits = new Uint8Array(4 << ROW_BITS);
  rows.forEach(({ first, extras }, kind) => {
    extraBits.set(extras, kind << ROW_BITS);
    extras.reduce((base, bits, code) => (bases[(kind << ROW_BITS) + code] = base) + 2 ** bits, first);
  });
  const predefined = [
    { accuracy: 6, shares: [4, 3, ...times(11, 2), 1, 1, 1, ...times(9, 2), 3, 2, ...times(5, 1), ...times(4, -1)] },
    { accuracy: 5, shares: [...times(6, 1), 2, 2, 2, ...times(15, 1), ...times(5, -1)] },
    { accuracy: 6, shares: [1, 4, 3, ...times(6, 2), ...times(37, 1), ...times(7, -1)] },
  ];
  const kinds: Kind[] = rows.map(({ extras }, kind) => ({
    maxAccuracy: kind === OFFSET ? 8 : MAX_ACCURACY,
    codeCount: extras.length,
    predefined: predefined[kind],
  }));
  return { bases, extraBits, kinds };
});
