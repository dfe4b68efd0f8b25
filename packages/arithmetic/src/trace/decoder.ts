/** The real range decoder, which also tells what it has decoded and what that has cost. */
import { concatBytes, viewOf } from '@lz/core/internal';
import type { Trace } from '@lz/facts/internal';
import { BLOCK_SLACK } from '@lz/frame/internal';
import { RangeDecoder } from '../range-coder.js';

/** A symbol's share of the range. */
export interface Share {
  size: number;
  total: number;
}

export const describeShare = ({ size, total }: Share): string => `${size}/${total}`;

/** What symbols with these shares are worth together. */
export const describeCost = (shares: Share[]): string =>
  `${shares.reduce((bits, { size, total }) => bits + Math.log2(total / size), 0).toFixed(2)} bits`;

export class TracingDecoder extends RangeDecoder {
  /**
   * The bits by which the range has narrowed. A symbol seldom takes a whole number of them, so a likely one shows as 0
   * and its fraction goes to a later one.
   */
  position = 0;
  private readonly shares: Share[] = [];
  private total = 0;

  constructor(encoded: Uint8Array) {
    const bytes = concatBytes([encoded, new Uint8Array(BLOCK_SLACK)]);
    super({ bytes, view: viewOf(bytes), length: encoded.length });
  }

  override peek(total: number): number {
    this.total = total;
    return super.peek(total);
  }

  override consume(start: number, size: number): void {
    super.consume(start, size);
    this.shares.push({ size, total: this.total });
    // The state has 31 bits, so the last bit of the last byte is not yet in it.
    this.position = 8 * this.pos - 1 - (32 - Math.clz32(this.range));
  }

  /** Those of the symbols since the last call. */
  takeShares(): Share[] {
    return this.shares.splice(0);
  }
}

/** The last step has the bits that the decoder has read ahead. */
export function addEnd(trace: Trace<TracingDecoder>): void {
  trace.reader.position = 8 * trace.reader.pos;
  trace.add(0, { note: 'the end of the range coder' });
}
