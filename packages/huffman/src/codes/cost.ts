/** Estimates that steer encoders. They use only exactly rounded arithmetic, so every runtime decides alike. */

/** log₂ of a positive 32-bit integer, within 2e-5. (`Math.log2` may differ between runtimes in its last bit.) */
export function log2(value: number): number {
  const exponent = 31 - Math.clz32(value);
  const power = 1 << exponent;
  // The series of atanh.
  const ratio = (value - power) / (value + power);
  const square = ratio * ratio;
  return exponent + 2 * Math.LOG2E * ratio * (1 + square * (1 / 3 + square * (1 / 5 + square * (1 / 7))));
}

/** The bits that an ideal code spends on `counts[start, end)`, and `bitsPerCode` for each symbol that occurs. */
export function estimateBits(counts: Int32Array, start: number, end: number, bitsPerCode: number): number {
  let total = 0;
  let bits = 0;
  for (let symbol = start; symbol < end; symbol++) {
    const count = counts[symbol];
    if (count === 0) continue;
    total += count;
    bits += bitsPerCode - count * log2(count);
  }
  return total === 0 ? 0 : bits + total * log2(total);
}
