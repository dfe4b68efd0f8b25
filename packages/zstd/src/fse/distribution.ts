/**
 * Finite State Entropy, Yann Collet's form of Jarek Duda's tabled asymmetric numeral systems (§4.1).
 *
 * A table has 2^accuracy cells, and each symbol a share of them that follows its probability. The coder's state is a
 * cell. To decode, give out that cell's symbol, and read a few bits that say which cell comes next. A symbol with `n`
 * cells needs log2(cells / n) bits on average: some of its cells read a bit more than the others, and that is how
 * fractions of a bit come about. The encoder walks the same steps backwards, so it takes the symbols last first.
 */
import type { LsbReader } from '@lz/bitio';

export interface Distribution {
  readonly accuracy: number;
  /** Each symbol's number of cells, up to the last that has any. `RARE` is one cell too. */
  readonly shares: readonly number[];
}

/** For a probability of less than one cell. */
export const RARE = -1;
export const MIN_ACCURACY = 5;
export const ACCURACY_BITS = 4;
/** After a share of 0, fields of two bits count further ones. A full field is followed by another. */
export const ZEROS_BITS = 2;
export const MORE_ZEROS = 3;

export const topBitOf = (value: number): number => 31 - Math.clz32(value);

/** One symbol in one cell, which takes no bits at all. */
export const onlySymbol = (symbol: number): Distribution => ({
  accuracy: 0,
  shares: [...Array<number>(symbol).fill(0), 1],
});

/** Reads a table's description (§4.1.1), up to a byte's end. Undefined if it is not valid, or is cut short. */
export function readDistribution(
  reader: LsbReader,
  maxAccuracy: number,
  symbolCount: number,
): Distribution | undefined {
  const accuracy = MIN_ACCURACY + reader.read(ACCURACY_BITS);
  const shares: number[] = [];
  let cellsLeft = 1 << accuracy;
  while (cellsLeft > 0 && shares.length < symbolCount) {
    // The value is the share plus 1. It cannot pass what is left, so the lowest values can do with a bit less.
    const bits = topBitOf(cellsLeft + 1);
    const shortValues = (2 << bits) - 2 - cellsLeft;
    let value = reader.read(bits);
    if (value >= shortValues && reader.read(1)) value += (1 << bits) - shortValues;
    shares.push(value - 1);
    cellsLeft -= Math.abs(value - 1);
    for (let zeros = value === 1 ? MORE_ZEROS : 0; zeros === MORE_ZEROS && shares.length < symbolCount;) {
      zeros = reader.read(ZEROS_BITS);
      for (let count = 0; count < zeros; count++) shares.push(0);
    }
  }
  reader.align();
  return accuracy > maxAccuracy || cellsLeft > 0 || reader.overrun ? undefined : { accuracy, shares };
}
