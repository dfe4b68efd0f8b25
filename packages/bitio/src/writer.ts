/**
 * What the writers share. The fields are public so that a hot loop can take them into local variables, and so that a
 * stream can point the writer at a new buffer between blocks.
 */
export abstract class BitWriter {
  /** Replaced by a larger copy when it is full. */
  bytes: Uint8Array;
  /** Where the next whole byte goes. */
  pos: number;
  /** Bits that are not yet in `bytes`: the low `count` bits of this. */
  pending = 0;
  /** How many bits are pending. */
  count = 0;

  /** Writes into `bytes` from `pos` on, for as long as they have room. */
  constructor(bytes: Uint8Array = new Uint8Array(256), pos = 0) {
    this.bytes = bytes;
    this.pos = pos;
  }

  /** How many bits there are, from the start of `bytes`. */
  get position(): number {
    return this.pos * 8 + this.count;
  }

  /** Appends `value`, which must fit in `count` bits, up to 24. */
  abstract write(value: number, count: number): void;

  /** Pads with zero bits until nothing is pending. */
  align(): void {
    this.write(0, -this.count & 7);
  }

  /** Makes room for `length` more bytes. */
  reserve(length: number): void {
    if (this.pos + length <= this.bytes.length) return;
    const larger = new Uint8Array(Math.max(this.pos + length, this.bytes.length * 2));
    larger.set(this.bytes);
    this.bytes = larger;
  }

  /** Pads, and returns a copy of all that was written. */
  finish(): Uint8Array<ArrayBuffer> {
    this.align();
    return this.take().slice();
  }

  /** The whole bytes so far, valid until the next write. The writer goes on from the start of its buffer. */
  take(): Uint8Array {
    const whole = this.bytes.subarray(0, this.pos);
    this.pos = 0;
    return whole;
  }

  protected push(byte: number): void {
    if (this.pos === this.bytes.length) this.reserve(1);
    this.bytes[this.pos++] = byte;
  }
}

/**
 * Fills each byte from its least significant bit on.
 * @example
 * const writer = new LsbWriter();
 * writer.write(5, 3);
 * writer.finish(); // [0x05]
 */
export class LsbWriter extends BitWriter {
  write(value: number, count: number): void {
    let pending = this.pending | (value << this.count);
    for (count += this.count; count >= 8; count -= 8) {
      this.push(pending);
      pending >>>= 8;
    }
    this.pending = pending;
    this.count = count;
  }
}

function copyShifted(source: Uint8Array, target: Uint8Array, pos: number, pending: number, count: number): number {
  for (let index = 0; index < source.length; index++) {
    pending = (pending << 8) | source[index];
    target[pos + index] = pending >> count;
  }
  return pending;
}

/**
 * Fills each byte from its most significant bit on.
 * @example
 * const writer = new MsbWriter();
 * writer.write(5, 3);
 * writer.finish(); // [0xa0]
 */
export class MsbWriter extends BitWriter {
  write(value: number, count: number): void {
    if (this.pos + 3 > this.bytes.length) this.reserve(3);
    const { bytes, pos } = this;
    const pending = (this.pending << count) | value;
    count += this.count;
    // Three bytes are stored whether or not they are whole, which needs no branch.
    const word = pending << (32 - count);
    bytes[pos] = word >> 24;
    bytes[pos + 1] = word >> 16;
    bytes[pos + 2] = word >> 8;
    this.pos = pos + (count >> 3);
    this.pending = pending & 0xff;
    this.count = count & 7;
  }

  /** Appends whole bytes, at any bit position. */
  writeBytes(source: Uint8Array): void {
    this.reserve(source.length);
    this.pending = copyShifted(source, this.bytes, this.pos, this.pending, this.count) & 0xff;
    this.pos += source.length;
  }
}

/**
 * Fills little-endian 16-bit words, each from its most significant bit on.
 * @example
 * const writer = new WordWriter();
 * writer.write(5, 3);
 * writer.finish(); // [0x00, 0xa0]
 */
export class WordWriter extends BitWriter {
  write(value: number, count: number): void {
    if (count > 16) {
      this.write(value >>> 16, count - 16);
      return this.write(value & 0xffff, 16);
    }
    const pending = (this.pending << count) | value;
    count += this.count;
    if (count >= 16) {
      count -= 16;
      this.push(pending >>> count);
      this.push(pending >>> (count + 8));
    }
    this.pending = pending & 0xffff;
    this.count = count;
  }

  /** Pads with zero bits to the end of the word. */
  override align(): void {
    this.write(0, -this.count & 15);
  }
}
