import { viewOf } from './bytes.js';
import type { Checksum } from './machine/output.js';

/** Long data is folded a little at a time, which gets better code from V8 than one long loop. */
export const STRIPES_PER_CALL = 512;

/** What XXH32 and XXH64 share: data in pieces of any length is folded in whole stripes, and the rest waits. */
export abstract class StripedHash {
  protected length = 0;
  /** Its first `length % stripeLength` bytes are not folded yet. */
  protected readonly tail: DataView;
  private readonly stripeLength: number;

  constructor(stripeLength: number) {
    this.stripeLength = stripeLength;
    this.tail = viewOf(new Uint8Array(stripeLength));
  }

  update(view: DataView, start: number, end: number): void {
    const { tail, stripeLength } = this;
    let held = this.length % stripeLength;
    this.length += end - start;
    if (held > 0) {
      while (held < stripeLength && start < end) tail.setUint8(held++, view.getUint8(start++));
      if (held === stripeLength) this.fold(tail, 0, stripeLength);
    }
    const stripesEnd = end - ((end - start) % stripeLength);
    const step = STRIPES_PER_CALL * stripeLength;
    for (; start < stripesEnd; start += step) this.fold(view, start, Math.min(stripesEnd, start + step));
    for (let at = stripesEnd; at < end; at++) tail.setUint8(at - stripesEnd, view.getUint8(at));
  }

  add(bytes: Uint8Array): this {
    this.update(viewOf(bytes), 0, bytes.length);
    return this;
  }

  /** For an output's `startChecksum`. The sum that it keeps means nothing. */
  asChecksum(): Checksum {
    return (sum, view, start, end) => {
      this.update(view, start, end);
      return sum;
    };
  }

  protected abstract fold(view: DataView, start: number, end: number): void;
}
