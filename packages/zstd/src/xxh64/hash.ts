/** XXH64 with a seed of 0, by Yann Collet. A frame's checksum is its low 32 bits. */
import { StripedHash, lookup, viewOf } from '@lz/core/internal';
import { foldNarrow } from './narrow.js';
import { PRIME1, PRIME2, PRIME3, PRIME4, PRIME5, STRIPE_LENGTH, type Fold } from './primes.js';
import { foldWide, isWideQuick } from './wide.js';

const wrap = (value: bigint): bigint => BigInt.asUintN(64, value);
const rotate = (value: bigint, bits: bigint): bigint => wrap(value << bits) | (value >> (64n - bits));
const round = (word: bigint): bigint => wrap(rotate(wrap(word * PRIME2), 31n) * PRIME1);

/** The two give the same, and where the wide one is quick, it is four times as quick. */
const ENGINE = /* @__PURE__ */ lookup(() => ({ fold: isWideQuick() ? foldWide : foldNarrow }));

export class Xxh64 extends StripedHash {
  private readonly lanes = viewOf(new Uint8Array(STRIPE_LENGTH));
  private readonly foldInto: Fold;

  constructor(fold = ENGINE.fold) {
    super(STRIPE_LENGTH);
    this.foldInto = fold;
    [PRIME1 + PRIME2, PRIME2, 0n, -PRIME1].forEach((lane, index) => this.lanes.setBigUint64(8 * index, lane, true));
  }

  /** The low 32 bits, unsigned. */
  digest(): number {
    const { tail, length } = this;
    let hash = wrap((length < STRIPE_LENGTH ? PRIME5 : this.joinLanes()) + BigInt(length));
    const end = length % STRIPE_LENGTH;
    let at = 0;
    for (; at + 8 <= end; at += 8)
      hash = wrap(rotate(hash ^ round(tail.getBigUint64(at, true)), 27n) * PRIME1 + PRIME4);
    for (; at + 4 <= end; at += 4)
      hash = wrap(rotate(hash ^ wrap(BigInt(tail.getUint32(at, true)) * PRIME1), 23n) * PRIME2 + PRIME3);
    for (; at < end; at++) hash = wrap(rotate(hash ^ wrap(BigInt(tail.getUint8(at)) * PRIME5), 11n) * PRIME1);
    hash = wrap((hash ^ (hash >> 33n)) * PRIME2);
    hash = wrap((hash ^ (hash >> 29n)) * PRIME3);
    return Number((hash ^ (hash >> 32n)) & 0xffffffffn);
  }

  protected fold(view: DataView, start: number, end: number): void {
    this.foldInto(this.lanes, view, start, end);
  }

  private joinLanes(): bigint {
    const lanes = [0, 8, 16, 24].map((at) => this.lanes.getBigUint64(at, true));
    const sum = rotate(lanes[0], 1n) + rotate(lanes[1], 7n) + rotate(lanes[2], 12n) + rotate(lanes[3], 18n);
    return lanes.reduce((hash, lane) => wrap((hash ^ round(lane)) * PRIME1 + PRIME4), sum);
  }
}
