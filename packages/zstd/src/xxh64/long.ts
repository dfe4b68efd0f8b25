/** XXH64's arithmetic in 32-bit integers, which are quick in every engine. */
import { PRIME1_HIGH, PRIME1_LOW, PRIME2_HIGH, PRIME2_LOW } from './primes.js';

export const WORD = 0x1_0000_0000;

/** Of two unsigned words. It comes from a double, which is off by far less than the low half; and that is known exactly. */
const productHigh = (left: number, right: number): number =>
  ((left * right - (Math.imul(left, right) >>> 0)) / WORD + 0.5) | 0;

/** A number of 64 bits. Each method changes it, and wraps around. */
export class Long {
  high: number;
  low: number;

  constructor(high: number, low: number) {
    this.high = high | 0;
    this.low = low | 0;
  }

  add(high: number, low: number): this {
    this.low = (this.low + low) | 0;
    this.high = (this.high + high + (this.low >>> 0 < low >>> 0 ? 1 : 0)) | 0;
    return this;
  }

  multiply(high: number, low: number): this {
    this.high = (productHigh(this.low >>> 0, low) + Math.imul(this.low, high) + Math.imul(this.high, low)) | 0;
    this.low = Math.imul(this.low, low);
    return this;
  }

  /** Left, by 1 to 31 bits. */
  rotate(bits: number): this {
    const { high, low } = this;
    this.high = (high << bits) | (low >>> (32 - bits));
    this.low = (low << bits) | (high >>> (32 - bits));
    return this;
  }

  xor({ high, low }: Long): this {
    this.high ^= high;
    this.low ^= low;
    return this;
  }

  /** XXH64's round, on a lane of 0. */
  round(): this {
    return this.multiply(PRIME2_HIGH, PRIME2_LOW).rotate(31).multiply(PRIME1_HIGH, PRIME1_LOW);
  }
}
