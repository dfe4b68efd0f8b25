/** From counts to a distribution, what it costs, and its description. */
import type { LsbWriter } from '@lz/bitio';
import { log2 } from '@lz/huffman/internal';
import { ACCURACY_BITS, MIN_ACCURACY, MORE_ZEROS, ZEROS_BITS, topBitOf, type Distribution } from './distribution.js';

/** The symbol that gains most from another cell, if `change` is 1; or that loses least with one fewer, if it is -1. */
function bestToChange(counts: Int32Array, shares: number[], change: number): number {
  let best = -1;
  let bestGain = -Infinity;
  for (let symbol = 0; symbol < shares.length; symbol++) {
    if (shares[symbol] === 0 || shares[symbol] + change === 0) continue;
    // The slope of count × log(share), half way.
    const gain = (change * counts[symbol]) / (shares[symbol] + change / 2);
    if (gain <= bestGain) continue;
    best = symbol;
    bestGain = gain;
  }
  return best;
}

/** @param counts Up to the last symbol that occurs. At least two do. */
export function normalize(counts: Int32Array, total: number, maxAccuracy: number): Distribution {
  // A finer table than the counts can tell costs more to describe than it saves. Every symbol needs a cell.
  const accuracy = Math.min(
    maxAccuracy,
    Math.max(MIN_ACCURACY, topBitOf(total) - 2, topBitOf(Math.min(total, counts.length)) + 1),
  );
  const shares: number[] = [];
  let cellsLeft = 1 << accuracy;
  for (let symbol = 0; symbol < counts.length; symbol++) {
    shares.push(counts[symbol] && Math.max(1, Math.round((counts[symbol] * (1 << accuracy)) / total)) | 0);
    cellsLeft -= shares[symbol];
  }
  for (const change = Math.sign(cellsLeft); cellsLeft !== 0; cellsLeft -= change)
    shares[bestToChange(counts, shares, change)] += change;
  return { accuracy, shares };
}

/** The bits that these symbols take, with the first state's; `Infinity` if one of them has no cell. */
export function costOf({ accuracy, shares }: Distribution, counts: Int32Array): number {
  if (counts.length > shares.length) return Infinity;
  let bits = accuracy;
  for (let symbol = 0; symbol < counts.length; symbol++) {
    if (counts[symbol] === 0) continue;
    if (shares[symbol] === 0) return Infinity;
    bits += counts[symbol] * (accuracy - log2(Math.abs(shares[symbol])));
  }
  return bits;
}

/** The counterpart of `readDistribution`. */
export function writeDistribution(writer: LsbWriter, { accuracy, shares }: Distribution): void {
  writer.write(accuracy - MIN_ACCURACY, ACCURACY_BITS);
  for (let symbol = 0, cellsLeft = 1 << accuracy; cellsLeft > 0;) {
    const value = shares[symbol++] + 1;
    const bits = topBitOf(cellsLeft + 1);
    const shortValues = (2 << bits) - 2 - cellsLeft;
    if (value < shortValues) writer.write(value, bits);
    else writer.write(value < 1 << bits ? value : value + shortValues, bits + 1);
    cellsLeft -= Math.abs(value - 1);
    for (let zeros = value === 1 ? MORE_ZEROS : 0; zeros === MORE_ZEROS;) {
      for (zeros = 0; zeros < MORE_ZEROS && shares[symbol] === 0; symbol++) zeros++;
      writer.write(zeros, ZEROS_BITS);
    }
  }
  writer.align();
}
