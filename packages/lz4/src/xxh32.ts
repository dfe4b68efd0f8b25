/** XXH32 with a seed of 0, by Yann Collet. */
import { StripedHash, viewOf, wordAt } from '@lz/core/internal';
import { ENGINE } from './engine.js';

const STRIPE_LENGTH = 16;

const PRIME1 = 0x9e3779b1 | 0;
const PRIME2 = 0x85ebca77 | 0;
const PRIME3 = 0xc2b2ae3d | 0;
const PRIME4 = 0x27d4eb2f;
const PRIME5 = 0x165667b1;

const rotate = (value: number, bits: number): number => (value << bits) | (value >>> (32 - bits));

const round = (lane: number, word: number): number => {
  const sum = (lane + Math.imul(word, PRIME2)) | 0;
  return Math.imul((sum << 13) | (sum >>> 19), PRIME1);
};

export class Xxh32 extends StripedHash {
  private readonly lanes = Int32Array.of(PRIME1 + PRIME2, PRIME2, 0, -PRIME1);

  constructor() {
    super(STRIPE_LENGTH);
  }

  /** Unsigned. */
  digest(): number {
    const { tail, length, lanes } = this;
    let hash =
      length +
      (length < STRIPE_LENGTH
        ? PRIME5
        : rotate(lanes[0], 1) + rotate(lanes[1], 7) + rotate(lanes[2], 12) + rotate(lanes[3], 18));
    const end = length % STRIPE_LENGTH;
    let at = 0;
    for (; at + 4 <= end; at += 4) hash = Math.imul(rotate(hash + Math.imul(wordAt(tail, at), PRIME3), 17), PRIME4);
    for (; at < end; at++) hash = Math.imul(rotate(hash + Math.imul(tail[at], PRIME5), 11), PRIME1);
    hash = Math.imul(hash ^ (hash >>> 15), PRIME2);
    hash = Math.imul(hash ^ (hash >>> 13), PRIME3);
    return (hash ^ (hash >>> 16)) >>> 0;
  }

  protected fold(stripes: Uint8Array): void {
    const { lanes } = this;
    const accelerator = ENGINE.accelerator?.();
    if (accelerator) return accelerator.foldXxh32(lanes, stripes);
    const view = viewOf(stripes);
    let first = lanes[0];
    let second = lanes[1];
    let third = lanes[2];
    let fourth = lanes[3];
    for (let pos = 0, end = stripes.length; pos < end; pos = (pos + STRIPE_LENGTH) | 0) {
      first = round(first, view.getInt32(pos, true));
      second = round(second, view.getInt32((pos + 4) | 0, true));
      third = round(third, view.getInt32((pos + 8) | 0, true));
      fourth = round(fourth, view.getInt32((pos + 12) | 0, true));
    }
    lanes[0] = first;
    lanes[1] = second;
    lanes[2] = third;
    lanes[3] = fourth;
  }
}

export const xxh32 = (bytes: Uint8Array): number => new Xxh32().add(bytes).digest();

/** The byte that ends a frame descriptor. */
export const descriptorCheck = (descriptor: Uint8Array): number => (xxh32(descriptor) >> 8) & 0xff;
