import { NO_BYTES, concatBytes } from '../bytes.js';
import type { Bytes } from '../types.js';
import { Output } from './output.js';

/**
 * Results that are small, or of unknown size, are made in a buffer that calls share, so that each costs one allocation
 * of its own size. Fresh pages can cost more than the decoding, above all in Bun, which gives freed ones back at once.
 */
const SHARED = /* @__PURE__ */ new Uint8Array(1 << 23);

/** Above this, a result of known size is not worth copying. */
const SMALL_LENGTH = 1 << 16;

/** Positions must stay small integers. */
const MAX_BUFFER = (1 << 30) - 1;

/** How far a claimed size is believed: this many times the input, or the output so far. */
const TRUST = 16;

/** One machine may call another codec, which must then leave the shared buffer alone. */
let sharedInUse = false;

/** A one-shot call's output. Full buffers are set aside and joined at the end, so no byte is copied twice. */
export class WholeOutput extends Output {
  private readonly pieces: Uint8Array[] = [];
  private usesShared = false;

  /** All that was written. Call it once. */
  finish(): Bytes {
    const { bytes, pieces, pos, taken } = this;
    if (this.usesShared) sharedInUse = false;
    if (pieces.length) return concatBytes([...pieces, bytes.subarray(taken, pos)]);
    const exact = !this.usesShared && bytes !== NO_BYTES && pos - taken === bytes.length;
    return exact ? (bytes as Bytes) : bytes.slice(taken, pos);
  }

  protected renew(wanted: number): void {
    const { length, input, sizeHint } = this;
    if (this.taken < this.pos) this.pieces.push(this.bytes.subarray(this.taken, this.pos));
    this.taken = this.pos;

    // With no hint, the rest is likely to expand as the start did. The quarter keeps the number of buffers logarithmic.
    const projected = Math.max(length / 4, (length * (input.written - input.offset) * 1.125) / (input.offset + 1));
    const guess = Math.min(sizeHint > length ? sizeHint - length : projected, Math.max(input.written, length) * TRUST);
    const room = Math.min(Math.max(wanted, this.exactLength ?? guess), this.limit - length);
    const size = Math.min(this.kept + room, MAX_BUFFER);
    const share = !sharedInUse && size < (this.exactLength || sizeHint ? SMALL_LENGTH : SHARED.length);
    if (share) this.usesShared = sharedInUse = true;
    this.moveTo(share ? SHARED : new Uint8Array(size));
  }
}
