/** Multibyte integers (§1.2): seven bits a byte, the lowest first, with the top bit set in all but the last. */

const MORE = 0x80;
const MAX_LENGTH = 9;

export const CUT_SHORT = -1;
const INVALID = -2;

export interface Cursor {
  readonly bytes: Uint8Array;
  pos: number;
  readonly end: number;
}

/** The next integer, or `CUT_SHORT` or `INVALID`, which leave `pos` as it is. One past 2^53 is rounded. */
export function readInteger(cursor: Cursor): number {
  let value = 0;
  for (let index = 0, weight = 1; index < MAX_LENGTH; index++, weight *= MORE) {
    if (cursor.pos + index >= cursor.end) return CUT_SHORT;
    const byte = cursor.bytes[cursor.pos + index];
    value += (byte & (MORE - 1)) * weight;
    if (byte >= MORE) continue;
    // There is one way to write each number.
    if (byte === 0 && index > 0) break;
    cursor.pos += index + 1;
    return value;
  }
  return INVALID;
}

export function integerBytes(value: number): number[] {
  return value < MORE ? [value] : [MORE | (value % MORE), ...integerBytes(Math.floor(value / MORE))];
}
