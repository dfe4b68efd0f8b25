/** XXH64 with a seed of 0, by Yann Collet. A frame's checksum is its low 32 bits. Outside V8, `BigInt` is far too slow for it. */
import { StripedHash, scratch } from '@lz/core/internal';
import { bytesIn } from '@lz/kernel/internal';
import { ENGINE } from './engine.js';

const STRIPE_LENGTH = 32;
const WORD = 0x1_0000_0000;

const PRIME1_HIGH = 0x9e3779b1 | 0;
const PRIME1_LOW = 0x85ebca87 | 0;
const PRIME2_HIGH = 0xc2b2ae3d | 0;
const PRIME2_LOW = 0x27d4eb4f;
const PRIME3_HIGH = 0x165667b1;
const PRIME3_LOW = 0x9e3779f9 | 0;
const PRIME4_HIGH = 0x85ebca77 | 0;
const PRIME4_LOW = 0xc2b2ae63 | 0;
const PRIME5_HIGH = 0x27d4eb2f;
const PRIME5_LOW = 0x165667c5;

/** The high half of the product of two unsigned words, from their halves of 16 bits. */
const productHigh = (left: number, right: number): number => {
  const middle = (Math.imul(left >>> 16, right & 0xffff) + (Math.imul(left & 0xffff, right & 0xffff) >>> 16)) | 0;
  const other = (Math.imul(left & 0xffff, right >>> 16) + (middle & 0xffff)) | 0;
  return (Math.imul(left >>> 16, right >>> 16) + (middle >>> 16) + (other >>> 16)) | 0;
};

/** A number of 64 bits. Each method changes it, and wraps around. */
class Long {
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
    this.high = (productHigh(this.low, low) + Math.imul(this.low, high) + Math.imul(this.high, low)) | 0;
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

const WORKING = /* @__PURE__ */ scratch(() => ({ lanes: new Int32Array(8) }));

/** Each word of eight bytes is a round of its lane: lane = rotate(lane + word * PRIME2, 31) * PRIME1. */
function foldStripes(view: DataView, start: number, end: number): void {
  const { lanes } = WORKING;

  // @inline
  const round = (at: number, lane: number): void => {
    const word = view.getInt32(at, true);
    const product = Math.imul(word, PRIME2_LOW);
    const sumLow = (product + lanes[lane]) | 0;
    const carry = ((product & lanes[lane]) | ((product | lanes[lane]) & ~sumLow)) >>> 31;
    const across = (Math.imul(word, PRIME2_HIGH) + Math.imul(view.getInt32((at + 4) | 0, true), PRIME2_LOW)) | 0;
    const sumHigh = (productHigh(word, PRIME2_LOW) + across + lanes[lane + 1] + carry) | 0;
    const low = (sumLow << 31) | (sumHigh >>> 1);
    const high = (sumHigh << 31) | (sumLow >>> 1);
    lanes[lane] = Math.imul(low, PRIME1_LOW);
    lanes[lane + 1] = (productHigh(low, PRIME1_LOW) + Math.imul(low, PRIME1_HIGH) + Math.imul(high, PRIME1_LOW)) | 0;
  };

  end |= 0;
  for (let pos = start | 0; pos < end; pos = (pos + STRIPE_LENGTH) | 0) {
    round(pos, 0);
    round((pos + 8) | 0, 2);
    round((pos + 16) | 0, 4);
    round((pos + 24) | 0, 6);
  }
}

/** PRIME1 + PRIME2, PRIME2, 0 and -PRIME1. */
const FIRST_LANES = [0xadc0b5d6, 0x60ea27ee, PRIME2_LOW, PRIME2_HIGH, 0, 0, -PRIME1_LOW, ~PRIME1_HIGH];
const LANE_ROTATIONS = [1, 7, 12, 18];

export class Xxh64 extends StripedHash {
  /** Four of two words each, the low one first. */
  private readonly lanes = new Int32Array(FIRST_LANES);

  constructor() {
    super(STRIPE_LENGTH);
  }

  /** The low 32 bits, unsigned. */
  digest(): number {
    const { tail, length } = this;
    const hash = length < STRIPE_LENGTH ? new Long(PRIME5_HIGH, PRIME5_LOW) : this.joinLanes();
    hash.add(Math.floor(length / WORD), length | 0);
    const end = length % STRIPE_LENGTH;
    let at = 0;
    for (; at + 8 <= end; at += 8) {
      hash.xor(new Long(tail.getInt32(at + 4, true), tail.getInt32(at, true)).round());
      hash.rotate(27).multiply(PRIME1_HIGH, PRIME1_LOW).add(PRIME4_HIGH, PRIME4_LOW);
    }
    for (; at + 4 <= end; at += 4) {
      hash.xor(new Long(0, tail.getInt32(at, true)).multiply(PRIME1_HIGH, PRIME1_LOW));
      hash.rotate(23).multiply(PRIME2_HIGH, PRIME2_LOW).add(PRIME3_HIGH, PRIME3_LOW);
    }
    for (; at < end; at++) {
      hash.xor(new Long(0, tail.getUint8(at)).multiply(PRIME5_HIGH, PRIME5_LOW));
      hash.rotate(11).multiply(PRIME1_HIGH, PRIME1_LOW);
    }
    hash.xor(new Long(0, hash.high >>> 1)).multiply(PRIME2_HIGH, PRIME2_LOW);
    hash.xor(new Long(hash.high >>> 29, (hash.high << 3) | (hash.low >>> 29))).multiply(PRIME3_HIGH, PRIME3_LOW);
    return (hash.low ^ hash.high) >>> 0;
  }

  protected fold(view: DataView, start: number, end: number): void {
    const accelerator = ENGINE.accelerator?.();
    if (accelerator) return accelerator.foldXxh64(this.lanes, bytesIn(view, start, end));
    WORKING.lanes.set(this.lanes);
    foldStripes(view, start, end);
    this.lanes.set(WORKING.lanes);
  }

  private joinLanes(): Long {
    const laneOf = (index: number): Long => new Long(this.lanes[2 * index + 1], this.lanes[2 * index]);
    const hash = new Long(0, 0);
    LANE_ROTATIONS.forEach((bits, index) => {
      const { high, low } = laneOf(index).rotate(bits);
      hash.add(high, low);
    });
    for (let index = 0; index < LANE_ROTATIONS.length; index++)
      hash.xor(laneOf(index).round()).multiply(PRIME1_HIGH, PRIME1_LOW).add(PRIME4_HIGH, PRIME4_LOW);
    return hash;
  }
}
