import { bytesIn } from './bytes.js';
import type { Checksum } from './machine/output.js';

/** Long data is folded a little at a time, which gets better code from V8 than one long loop. */
export const STRIPES_PER_CALL = 512;

/** Four bytes, the lowest first. For a hash's tail, a `DataView` costs more to make than it saves. */
export const wordAt = (bytes: Uint8Array, at: number): number =>
  bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);

/** What XXH32 and XXH64 share: data in pieces of any length is folded in whole stripes, and the rest waits. */
export abstract class StripedHash {
  protected length = 0;
  /** Its first `length % stripeLength` bytes are not folded yet. */
  protected readonly tail: Uint8Array;
  private readonly stripeLength: number;

  constructor(stripeLength: number) {
    this.stripeLength = stripeLength;
    this.tail = new Uint8Array(stripeLength);
  }

  add(bytes: Uint8Array): this {
    const { tail, stripeLength } = this;
    const end = bytes.length;
    let start = 0;
    let held = this.length % stripeLength;
    this.length += end;
    if (held > 0) {
      while (held < stripeLength && start < end) tail[held++] = bytes[start++];
      if (held === stripeLength) this.fold(tail);
    }
    const stripesEnd = end - ((end - start) % stripeLength);
    const step = STRIPES_PER_CALL * stripeLength;
    for (; start < stripesEnd; start += step) this.fold(bytes.subarray(start, Math.min(stripesEnd, start + step)));
    for (let at = stripesEnd; at < end; at++) tail[at - stripesEnd] = bytes[at];
    return this;
  }

  /** For an output's `startChecksum`. The sum that it keeps means nothing. */
  asChecksum(): Checksum {
    return (sum, view, start, end) => {
      this.add(bytesIn(view, start, end));
      return sum;
    };
  }

  protected abstract fold(stripes: Uint8Array): void;
}
