/**
 * What the readers share. Reading past the end gives zero bits and sets `overrun`, so a decoder can parse a whole
 * item, check once, and go back to `position` if the input was short.
 */
export abstract class BitReader {
  /** In bits from the start of the bytes. */
  position: number;
  protected readonly bytes: Uint8Array;
  protected readonly end: number;

  /** Reads `bytes[start, end)`, which must end below 2^28. */
  constructor(bytes: Uint8Array, start = 0, end = bytes.length) {
    this.bytes = bytes;
    this.position = start * 8;
    this.end = end;
  }

  /** More bits have been consumed than there are. */
  get overrun(): boolean {
    return this.position > this.end * 8;
  }

  /** The next `count` bits, up to 24, without consuming them. */
  abstract peek(count: number): number;

  /** Consumes `count` bits, up to 24. */
  read(count: number): number {
    const value = this.peek(count);
    this.position += count;
    return value;
  }

  /** Skips to the next multiple of `bits`, a power of two. */
  align(bits = 8): void {
    this.position = (this.position + bits - 1) & -bits;
  }

  protected byteAt(index: number): number {
    return index < this.end ? this.bytes[index] : 0;
  }
}

/**
 * Takes each byte from its least significant bit on, as DEFLATE, GIF and .Z do.
 * @example
 * new LsbReader(Uint8Array.of(0xa5)).read(4); // 5
 */
export class LsbReader extends BitReader {
  peek(count: number): number {
    const at = this.position >> 3;
    const word =
      this.byteAt(at) | (this.byteAt(at + 1) << 8) | (this.byteAt(at + 2) << 16) | (this.byteAt(at + 3) << 24);
    return (word >>> (this.position & 7)) & ((1 << count) - 1);
  }
}

/**
 * Takes each byte from its most significant bit on, as bzip2, TIFF and PDF do.
 * @example
 * new MsbReader(Uint8Array.of(0xa5)).read(4); // 10
 */
export class MsbReader extends BitReader {
  peek(count: number): number {
    const at = this.position >> 3;
    const word =
      (this.byteAt(at) << 24) | (this.byteAt(at + 1) << 16) | (this.byteAt(at + 2) << 8) | this.byteAt(at + 3);
    // In two shifts, since one of 32 would do nothing.
    return ((word << (this.position & 7)) >>> 1) >>> (31 - count);
  }
}

/**
 * Takes little-endian 16-bit words, each from its most significant bit on, as LZX does. Words count from `start`.
 * @example
 * new WordReader(Uint8Array.of(0x00, 0xa5)).read(4); // 10
 */
export class WordReader extends BitReader {
  private readonly start: number;

  constructor(bytes: Uint8Array, start = 0, end = bytes.length) {
    // Half a word is no use: its first bits are in the missing byte.
    super(bytes, start, end - ((end - start) & 1));
    this.start = start;
  }

  peek(count: number): number {
    const consumed = this.position - this.start * 8;
    const at = this.start + ((consumed >> 4) << 1);
    const used = consumed & 15;
    const bits = (((this.wordAt(at) << 16) | this.wordAt(at + 2)) << used) | (this.wordAt(at + 4) >>> (16 - used));
    return (bits >>> 1) >>> (31 - count);
  }

  /** Skips to the next multiple of `bits` from `start`: by default, the next word. */
  override align(bits = 16): void {
    this.position += (this.start * 8 - this.position) & (bits - 1);
  }

  private wordAt(index: number): number {
    return this.byteAt(index) | (this.byteAt(index + 1) << 8);
  }
}
