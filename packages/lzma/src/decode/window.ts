/**
 * The decoder's dictionary: a ring that grows with the output until it holds the dictionary size.
 *
 * A lap runs from `LEAD` to `LEAD + period`, and a match may go past its end. When the ring wraps, the lap's last `LEAD`
 * bytes and that overhang are copied to the start. So neither end of a match is ever split.
 */
import { NO_BYTES, scratch, viewOf, windowTooLarge, type Input, type Output } from '@lz/core/internal';
import { MAX_MATCH, MAX_PHASES, SPARE_LENGTH } from '../format.js';

/** At least the longest match. It and the period are multiples of `MAX_PHASES`, so an index has its position's phase. */
const LEAD = 288;
/** What `copyMatch` may write past a match. The period is that much more than the dictionary size. */
const OVERCOPY = 16;
const MARGINS = LEAD + MAX_MATCH + OVERCOPY;

const MIN_PERIOD = 1 << 16;
/** Steps so large leave little garbage, and the system gives only the pages that are written. */
const GROWTH = 8;
/** The largest preset of any tool. Indices must stay 32-bit integers. */
const MAX_KEPT = 3 << 29;

/** For one-shot calls, up to the default level's dictionary. */
const SHARED = /* @__PURE__ */ scratch((length) => ({ bytes: new Uint8Array(length) }), (8 << 20) + OVERCOPY + MARGINS);

export class Window {
  bytes = NO_BYTES;
  view = viewOf(NO_BYTES);
  pos = LEAD;
  period = 0;
  /** The index of the first byte since the reset. Once the ring has wrapped, it is one that no distance passes. */
  origin = LEAD;
  /** The longest distance that is allowed. */
  reach = 0;
  /** How many bytes have been given out since the reset. */
  length = 0;
  /** The most that `length` may be: there is an end only if the dictionary is larger than what may be kept. */
  private maxLength = Infinity;
  /** Bytes before this index have been given out. */
  private taken = LEAD;
  private readonly maxSize: number;
  private readonly input: Input;
  private readonly mayShare: boolean;

  constructor(maxWindowSize: number, input: Input, output: Output) {
    this.maxSize = Math.min(maxWindowSize, MAX_KEPT);
    this.input = input;
    this.mayShare = !output.pauses;
    output.spareLength = SPARE_LENGTH;
  }

  /** Forgets all bytes, and keeps the memory. */
  reset(dictionarySize: number): void {
    this.pos = this.origin = this.taken = LEAD;
    this.length = 0;
    this.reach = Math.min(dictionarySize, this.maxSize) | 0;
    this.maxLength = dictionarySize > this.maxSize ? this.maxSize : Infinity;
    if (this.period > 0) this.bytes[LEAD - 1] = 0;
  }

  /** Call it when all is taken. Returns how many bytes may be written, at least 1, besides a match's overhang. */
  makeRoom(): number {
    // The last step of growth may be shorter than an overhang, and then the ring wraps at once.
    while (this.pos >= LEAD + this.period) {
      if (this.period < this.reach + OVERCOPY) this.grow();
      else this.wrap();
    }
    return LEAD + this.period - this.pos;
  }

  /** What has been written since the last call, or the first `most` bytes of it. It is valid until `makeRoom`. */
  take(most: number): Uint8Array {
    const count = Math.min(this.pos - this.taken, most, this.maxLength - this.length);
    this.length += count;
    return this.bytes.subarray(this.taken, (this.taken += count));
  }

  /** Whether bytes are left that `take` did not give. Past `maxWindowSize` that is `LZ_LIMIT`. */
  hasExcess(): boolean {
    if (this.taken === this.pos) return false;
    if (this.length < this.maxLength) return true;
    throw windowTooLarge(this.maxSize, this.input.offset);
  }

  private grow(): void {
    let period = Math.max(MIN_PERIOD, this.reach + OVERCOPY);
    while (period / GROWTH > Math.max(MIN_PERIOD, 2 * this.period)) period /= GROWTH;
    this.period = (Math.ceil(period / MAX_PHASES) * MAX_PHASES) | 0;
    const length = this.period + MARGINS;
    const bytes = this.mayShare ? SHARED.fit(length).bytes : new Uint8Array(length);
    if (bytes !== this.bytes) bytes.set(this.bytes.subarray(0, this.pos));
    if (this.length === 0) bytes[LEAD - 1] = 0;
    this.bytes = bytes;
    this.view = viewOf(bytes);
  }

  private wrap(): void {
    this.bytes.copyWithin(0, this.period, this.pos);
    this.taken = this.pos -= this.period;
    this.origin = -this.reach;
  }
}
