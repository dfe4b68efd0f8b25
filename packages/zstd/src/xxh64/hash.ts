/** XXH64 with a seed of 0, by Yann Collet. A frame's checksum is its low 32 bits. */
import { StripedHash, lookup, wordAt } from '@lz/core/internal';
import { ENGINE } from '../engine.js';
import { Long, WORD } from './long.js';
import { foldNarrow } from './narrow.js';
import {
  PRIME1_HIGH,
  PRIME1_LOW,
  PRIME2_HIGH,
  PRIME2_LOW,
  PRIME3_HIGH,
  PRIME3_LOW,
  PRIME4_HIGH,
  PRIME4_LOW,
  PRIME5_HIGH,
  PRIME5_LOW,
  STRIPE_LENGTH,
} from './primes.js';
import { foldWide, isWideQuick } from './wide.js';

const PLAIN = /* @__PURE__ */ lookup(() => ({ fold: isWideQuick() ? foldWide : foldNarrow }));

/** PRIME1 + PRIME2, PRIME2, 0 and -PRIME1. */
const FIRST_LANES = [0xadc0b5d6 | 0, 0x60ea27ee, PRIME2_LOW, PRIME2_HIGH | 0, 0, 0, -PRIME1_LOW | 0, ~PRIME1_HIGH];
const LANE_ROTATIONS = [1, 7, 12, 18];

export class Xxh64 extends StripedHash {
  /** Four of two words each, the low one first. */
  private readonly lanes = new Int32Array(FIRST_LANES.length);

  constructor() {
    super(STRIPE_LENGTH);
    // The array's constructor would take several times as long to copy them.
    for (let index = 0; index < FIRST_LANES.length; index++) this.lanes[index] = FIRST_LANES[index];
  }

  /** The low 32 bits, unsigned. */
  digest(): number {
    const { tail, length } = this;
    const accelerator = ENGINE.accelerator?.();
    if (accelerator) return accelerator.digestXxh64(this.lanes, tail, length);
    const hash = length < STRIPE_LENGTH ? new Long(PRIME5_HIGH, PRIME5_LOW) : this.joinLanes();
    hash.add(Math.floor(length / WORD), length | 0);
    const end = length % STRIPE_LENGTH;
    let at = 0;
    for (; at + 8 <= end; at += 8) {
      hash.xor(new Long(wordAt(tail, at + 4), wordAt(tail, at)).round());
      hash.rotate(27).multiply(PRIME1_HIGH, PRIME1_LOW).add(PRIME4_HIGH, PRIME4_LOW);
    }
    for (; at + 4 <= end; at += 4) {
      hash.xor(new Long(0, wordAt(tail, at)).multiply(PRIME1_HIGH, PRIME1_LOW));
      hash.rotate(23).multiply(PRIME2_HIGH, PRIME2_LOW).add(PRIME3_HIGH, PRIME3_LOW);
    }
    for (; at < end; at++) {
      hash.xor(new Long(0, tail[at]).multiply(PRIME5_HIGH, PRIME5_LOW));
      hash.rotate(11).multiply(PRIME1_HIGH, PRIME1_LOW);
    }
    hash.xor(new Long(0, hash.high >>> 1)).multiply(PRIME2_HIGH, PRIME2_LOW);
    hash.xor(new Long(hash.high >>> 29, (hash.high << 3) | (hash.low >>> 29))).multiply(PRIME3_HIGH, PRIME3_LOW);
    return (hash.low ^ hash.high) >>> 0;
  }

  protected fold(stripes: Uint8Array): void {
    (ENGINE.accelerator?.()?.foldXxh64 ?? PLAIN.fold)(this.lanes, stripes);
  }

  private joinLanes(): Long {
    const { lanes } = this;
    const hash = new Long(0, 0);
    for (let at = 0; at < lanes.length; at += 2) {
      const { high, low } = new Long(lanes[at + 1], lanes[at]).rotate(LANE_ROTATIONS[at >> 1]);
      hash.add(high, low);
    }
    for (let at = 0; at < lanes.length; at += 2)
      hash
        .xor(new Long(lanes[at + 1], lanes[at]).round())
        .multiply(PRIME1_HIGH, PRIME1_LOW)
        .add(PRIME4_HIGH, PRIME4_LOW);
    return hash;
  }
}
