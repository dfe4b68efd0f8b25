import { NO_BYTES, concatBytes, type Bytes } from '../bytes.js';
import { SPARE, buffers, type BorrowedBytes } from '../spare.js';
import { Output } from './output.js';

/** A result up to this long is made in scratch and copied, so that it costs one allocation, of its own size. */
const SMALL_LENGTH = 1 << 16;

const SMALL = /* @__PURE__ */ buffers(SMALL_LENGTH);

/** Positions must stay small integers. */
const MAX_BUFFER = (1 << 30) - 1;

/** How far a claimed size is believed: this many times the input, or the output so far. */
const TRUST = 16;

/** A one-shot call's output. Full buffers are set aside and joined at the end, so no byte is copied twice. */
export class WholeOutput extends Output {
  private readonly pieces: Uint8Array[] = [];
  /** They are borrowed, since a machine may call another codec. */
  private small: BorrowedBytes | undefined = undefined;
  private spare: BorrowedBytes | undefined = undefined;

  /** All that was written. Call it once. */
  finish(): Bytes {
    const { bytes, pieces, pos, taken, small, spare } = this;
    SMALL.giveBack(small);
    SPARE.giveBack(spare);
    if (pieces.length) return concatBytes([...pieces, bytes.subarray(taken, pos)]);
    const exact = bytes !== small?.bytes && !spare && bytes !== NO_BYTES && pos - taken === bytes.length;
    // Unlike `slice`, the constructor does not clear the memory first.
    return exact ? (bytes as Bytes) : new Uint8Array(bytes.subarray(taken, pos));
  }

  protected renew(wanted: number): void {
    const { length, input, sizeHint } = this;
    // With no hint, the rest is likely to expand as the start did. The quarter keeps the number of buffers logarithmic.
    const projected = Math.max(length / 4, (length * (input.written - input.offset) * 1.125) / (input.offset + 1));
    const guess = Math.min(sizeHint > length ? sizeHint - length : projected, Math.max(input.written, length) * TRUST);
    const room = Math.min(Math.max(wanted, this.exactLength ?? guess), this.limit - length);
    // Moving into scratch takes along the little that is written, so that the result is one slice of it.
    const size = this.kept + room;
    if (!this.small && !this.spare && size < SMALL_LENGTH) {
      this.small = SMALL.borrow(SMALL_LENGTH);
      this.moveTo(this.small.bytes, this.small.view);
    } else if (!this.pieces.length && !this.exactLength && !sizeHint && size < this.spareLength) {
      SPARE.giveBack(this.spare);
      this.moveTo((this.spare = SPARE.borrow(size)).bytes);
    } else {
      // On the way to a claimed size the buffers grow so fast that taking all along costs less than joining them.
      // Nor is a buffer set aside if the history takes all of it along.
      if (this.history < this.pos && this.taken < this.pos && !(length < sizeHint && sizeHint < MAX_BUFFER)) {
        this.pieces.push(this.bytes.subarray(this.taken, (this.taken = this.pos)));
      }
      this.moveTo(new Uint8Array(Math.min(this.kept + room, MAX_BUFFER)));
    }
  }
}
