/** CRC-64 with ECMA-182's polynomial (§6), as two 32-bit halves, eight bytes a step. */
import { lookup, viewOf } from '@lz/core/internal';

/** Bit-reversed. */
const POLYNOMIAL_LOW = 0xd7870f42;
const POLYNOMIAL_HIGH = 0xc96c5795;

const STEP_LENGTH = 8;
const ROW = 256;

/** Row k holds the remainder of each byte followed by k zero bytes. */
const SLICES = /* @__PURE__ */ lookup(() => {
  const lows = new Int32Array(STEP_LENGTH * ROW);
  const highs = new Int32Array(STEP_LENGTH * ROW);
  for (let index = 0; index < lows.length; index++) {
    let low = index < ROW ? index : lows[index - ROW];
    let high = index < ROW ? 0 : highs[index - ROW];
    for (let bit = 0; bit < 8; bit++) {
      const overflow = -(low & 1);
      low = ((low >>> 1) | (high << 31)) ^ (overflow & POLYNOMIAL_LOW);
      high = (high >>> 1) ^ (overflow & POLYNOMIAL_HIGH);
    }
    lows[index] = low;
    highs[index] = high;
  }
  return { lows, highs };
});

export class Crc64 {
  /** The remainder's halves, the low one first. */
  private readonly halves = Int32Array.of(-1, -1);

  update(bytes: Uint8Array): void {
    const stepsEnd = bytes.length - (bytes.length % STEP_LENGTH);
    const { halves } = this;
    foldSteps(halves, viewOf(bytes), stepsEnd);
    for (let pos = stepsEnd; pos < bytes.length; pos++) {
      const index = (halves[0] ^ bytes[pos]) & 255;
      halves[0] = ((halves[0] >>> 8) | (halves[1] << 24)) ^ SLICES.lows[index];
      halves[1] = (halves[1] >>> 8) ^ SLICES.highs[index];
    }
  }

  /** The lowest byte first. */
  digest(): Uint8Array {
    return new Uint8Array(8).map((_, index) => ~this.halves[index >> 2] >> (8 * (index & 3)));
  }
}

function foldSteps(halves: Int32Array, view: DataView, end: number): void {
  const { lows, highs } = SLICES;
  let low = halves[0];
  let high = halves[1];

  // @inline
  const fold = (row: number, byte: number): void => {
    low ^= lows[row * ROW + byte];
    high ^= highs[row * ROW + byte];
  };

  for (let pos = 0; pos < end; pos = (pos + STEP_LENGTH) | 0) {
    const first = view.getInt32(pos, true) ^ low;
    const second = view.getInt32((pos + 4) | 0, true) ^ high;
    low = high = 0;
    fold(7, first & 255);
    fold(6, (first >>> 8) & 255);
    fold(5, (first >>> 16) & 255);
    fold(4, first >>> 24);
    fold(3, second & 255);
    fold(2, (second >>> 8) & 255);
    fold(1, (second >>> 16) & 255);
    fold(0, second >>> 24);
  }
  halves[0] = low;
  halves[1] = high;
}
