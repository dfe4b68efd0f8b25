/** The records that archives are made of: little-endian fields, one after another. */
import { NO_BYTES } from '@lz/core/internal';

/** Builds a record of little-endian fields. */
export class RecordWriter {
  readonly bytes: Uint8Array<ArrayBuffer>;
  private pos = 0;

  constructor(length: number) {
    this.bytes = new Uint8Array(length);
  }

  u16(...values: number[]): this {
    for (const value of values) {
      this.bytes[this.pos++] = value;
      this.bytes[this.pos++] = value >> 8;
    }
    return this;
  }

  u32(...values: number[]): this {
    for (const value of values) this.u16(value, value >>> 16);
    return this;
  }

  u64(...values: number[]): this {
    for (const value of values) this.u32(value, Math.floor(value / 2 ** 32));
    return this;
  }

  raw(...parts: Uint8Array[]): this {
    for (const part of parts) {
      this.bytes.set(part, this.pos);
      this.pos += part.length;
    }
    return this;
  }
}

/**
 * Reads a record's fields in their order, so that each has a name and none an offset, as Go's archive/zip does.
 * Numbers past the end read as zeros, and `left` goes below zero: a caller can read a whole record and check once.
 */
export class RecordReader {
  readonly bytes: Uint8Array;
  pos: number;

  constructor(bytes: Uint8Array, pos = 0) {
    this.bytes = bytes;
    this.pos = pos;
  }

  get left(): number {
    return this.bytes.length - this.pos;
  }

  u8(): number {
    return this.bytes[this.pos++] | 0;
  }

  u16(): number {
    const { bytes, pos } = this;
    this.pos = pos + 2;
    return bytes[pos] | (bytes[pos + 1] << 8);
  }

  u32(): number {
    const { bytes, pos } = this;
    this.pos = pos + 4;
    return (bytes[pos] | (bytes[pos + 1] << 8) | (bytes[pos + 2] << 16) | (bytes[pos + 3] << 24)) >>> 0;
  }

  /** Exact below 2^53. */
  u64(): number {
    return this.u32() + this.u32() * 2 ** 32;
  }

  bigU64(): bigint {
    return BigInt(this.u32()) | (BigInt(this.u32()) << 32n);
  }

  /** A view of the next bytes, or of as many as there are. */
  view(length: number): Uint8Array {
    // Most fields of variable length are empty, and a view costs more than all of a record's numbers.
    if (length === 0) return NO_BYTES;
    this.pos += length;
    return this.bytes.subarray(this.pos - length, this.pos);
  }

  /** As `view`, for bytes that outlive the record. */
  copy(length: number): Uint8Array {
    this.pos += length;
    return this.bytes.slice(this.pos - length, this.pos);
  }

  skip(length: number): void {
    this.pos += length;
  }
}
