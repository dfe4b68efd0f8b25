/**
 * The range encoder's state. The hot loop leaves a digit for each byte: the byte, and above it the carry into the digits
 * before. Carries are resolved later, in one pass, which spares that loop a branch.
 */
import { MAX_PACKET_BYTES, TOP_SHIFT } from '../format.js';

/** `low` has this many bytes, which end the data. */
const LOW_LENGTH = 4;

export class RangeEncoder {
  /** These two are unsigned, and kept as signed 32-bit integers. */
  low = 0;
  range = -1;
  /** The 33rd bit of `low`. */
  carry = 0;
  readonly digits: Uint16Array;
  count = 0;
  /** With more digits than this, another packet might make the data too long. */
  readonly lastStart: number;
  /** The last byte that a carry can reach, and how many bytes of 255 follow it. The data starts with a 0. */
  private heldByte = 0;
  private heldOnes = 0;

  /** @param maxLength Of what `finish` gives, if nothing was drained before. */
  constructor(maxLength: number) {
    this.digits = new Uint16Array(maxLength);
    this.lastStart = maxLength - 1 - LOW_LENGTH - MAX_PACKET_BYTES;
  }

  get isFull(): boolean {
    return this.count > this.lastStart;
  }

  /** The bytes that no carry can change any more. */
  drain(): Uint8Array {
    const { digits, count } = this;
    const bytes = new Uint8Array(this.heldOnes + count);
    let { heldByte, heldOnes } = this;
    let length = 0;
    for (let index = 0; index < count; index++) {
      const digit = digits[index];
      if (digit === 0xff) {
        heldOnes++;
        continue;
      }
      const carry = digit >> 8;
      bytes[length++] = heldByte + carry;
      for (; heldOnes > 0; heldOnes--) bytes[length++] = 0xff + carry;
      heldByte = digit & 0xff;
    }
    this.heldByte = heldByte;
    this.heldOnes = heldOnes;
    this.count = 0;
    return bytes.subarray(0, length);
  }

  /** The rest of the data. The encoder is then as new. */
  finish(): Uint8Array {
    // The last digit is a 0, which lets go of all that is held, and stays as the start of the next data.
    for (let shifts = 0; shifts <= LOW_LENGTH; shifts++) {
      this.digits[this.count++] = (this.carry << 8) | (this.low >>> TOP_SHIFT);
      this.carry = 0;
      this.low <<= 8;
    }
    this.range = -1;
    return this.drain();
  }
}
