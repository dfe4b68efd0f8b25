import { NO_BYTES, viewOf } from '@lz/core/internal';
import { MAX_HELD, type Converter, type Direction } from './converter.js';
import { FILTERS, type Filter } from './filters.js';

/** Takes a block's bytes through one filter, in pieces of any length. */
export class FilterStage {
  private bytes = NO_BYTES;
  private view = viewOf(NO_BYTES);
  /** `bytes[done, end)` wait for what follows them. */
  private done = 0;
  private end = 0;
  /** Of `bytes[0]`. */
  private address: number;
  private readonly converter: Converter;

  constructor({ name, value }: Filter, direction: Direction) {
    this.converter = FILTERS[name].converter(direction, value);
    this.address = name === 'delta' ? 0 : value | 0;
  }

  /** The bytes that are now final, which are valid until the next call. After the last piece that is all of them. */
  convert(piece: Uint8Array, isLast: boolean): Uint8Array {
    const held = this.bytes.subarray(this.done, this.end);
    this.address = (this.address + this.done) | 0;
    this.end = held.length + piece.length;
    if (this.bytes.length < this.end) {
      this.bytes = new Uint8Array(piece.length + MAX_HELD);
      this.view = viewOf(this.bytes);
    }
    this.bytes.set(held);
    this.bytes.set(piece, held.length);
    const converted = this.converter(this.view, 0, this.end, this.address);
    this.done = isLast ? this.end : converted;
    return this.bytes.subarray(0, this.done);
  }
}
