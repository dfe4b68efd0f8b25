/**
 * An integer range coder with 31 bits of state. A symbol is `size` parts from `start` on, of `total` up to 2^16. The top
 * byte goes out whenever the range is below 2^23, and a carry is added to the bytes already written.
 */
import { badBlock, type Block } from '@lz/frame/internal';

export const MAX_TOTAL = 1 << 16;

const FULL_RANGE = 0x7fffffff;
const MIN_RANGE = 1 << 23;

export class RangeEncoder {
  pos = 0;
  private bytes: Uint8Array;
  private low = 0;
  private range = FULL_RANGE;

  constructor(scratch: Uint8Array) {
    this.bytes = scratch;
  }

  encode(start: number, size: number, total: number): void {
    const part = (this.range / total) | 0;
    let low = (this.low + Math.imul(part, start)) | 0;
    let range = Math.imul(part, size);
    if (low < 0) for (let at = this.pos - 1; ++this.bytes[at] > 255;) at--;
    for (; range < MIN_RANGE; range <<= 8, low <<= 8) this.push(low >> 23);
    this.low = low & FULL_RANGE;
    this.range = range;
  }

  finish(): Uint8Array {
    for (let shift = 24; shift >= 0; shift -= 8) this.push((this.low << 1) >> shift);
    return this.bytes.subarray(0, this.pos);
  }

  private push(byte: number): void {
    if (this.pos === this.bytes.length) {
      const larger = new Uint8Array(2 * this.pos);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.bytes[this.pos++] = byte;
  }
}

export class RangeDecoder {
  /** How many bytes have been used. */
  pos = 4;
  private readonly source: Block;
  /** The coded number, less the low end of the range. */
  private code: number;
  protected range = FULL_RANGE;
  private part = 1;

  constructor(source: Block) {
    this.source = source;
    this.code = source.view.getInt32(0) >>> 1;
  }

  /** Which of `total` parts the next symbol has. `consume` must follow. */
  peek(total: number): number {
    this.part = (this.range / total) | 0;
    const index = (this.code / this.part) | 0;
    if (index >= total || this.pos > this.source.length) throw this.fault();
    return index;
  }

  consume(start: number, size: number): void {
    let code = (this.code - Math.imul(this.part, start)) | 0;
    let range = Math.imul(this.part, size);
    // With 31 bits of state, the next eight start in the last bit of a byte.
    for (; range < MIN_RANGE; range <<= 8)
      code = (code << 8) | ((this.source.view.getUint16(this.pos++ - 1) >> 1) & 0xff);
    this.code = code;
    this.range = range;
  }

  fault(): Error {
    return badBlock(this.source, this.pos, 'the code is outside its range');
  }
}
