/** The move-to-front list. It is kept four bytes to a word, the first lowest, so that a move shifts four at a time. */
import { scratch } from '@lz/core/internal';

const ORDER = /* @__PURE__ */ scratch(() => ({ list: new Int32Array(256 / 4) }));

/** Starts the list with these bytes. */
export function resetList(bytes: readonly number[]): void {
  ORDER.list.fill(0);
  bytes.forEach((byte, rank) => (ORDER.list[rank >> 2] |= byte << (8 * (rank & 3))));
}

export const frontByte = (): number => ORDER.list[0] & 0xff;

/** Moves a byte that is in the list to the front, and returns the rank that it had. */
export const moveByte = (byte: number): number => {
  const { list } = ORDER;
  const pattern = Math.imul(byte, 0x01010101);
  for (let index = 0, carry = byte; ; index = (index + 1) | 0) {
    const word = list[index];
    const difference = word ^ pattern;
    // The lowest flag marks the first zero byte.
    const flags = (difference - 0x01010101) & ~difference & 0x80808080;
    const shifted = (word << 8) | carry;
    if (flags !== 0) {
      const moved = flags ^ (flags - 1);
      list[index] = (shifted & moved) | (word & ~moved);
      return ((index << 2) + 3 - (Math.clz32(moved) >> 3)) | 0;
    }
    list[index] = shifted;
    carry = word >>> 24;
  }
};

/** Moves the byte of this rank to the front, and returns it. */
export const moveRank = (rank: number): number => {
  const { list } = ORDER;
  const last = rank >> 2;
  const shift = (rank & 3) << 3;
  const lastWord = list[last];
  const byte = (lastWord >> shift) & 0xff;
  let carry = byte;
  for (let index = 0; index < last; index = (index + 1) | 0) {
    const word = list[index];
    list[index] = (word << 8) | carry;
    carry = word >>> 24;
  }
  const kept = -256 << shift;
  list[last] = (((lastWord << 8) | carry) & ~kept) | (lastWord & kept);
  return byte;
};
