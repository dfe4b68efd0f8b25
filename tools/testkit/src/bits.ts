/**
 * Streams written bit by bit. Fields are separated by spaces, and `#` starts a comment:
 * - `0110`: these bits, in the order they are read (a prefix code);
 * - `13:5`: the number 13 in five bits, in the format's order;
 * - `|`: zeros up to the next byte;
 * - any of the first two followed by `*3`: three times.
 */
import type { Bytes } from '@lz/core';

function assemble(notation: string, lsbFirst: boolean): Bytes {
  let bits = '';
  for (const field of notation.replace(/#.*/g, '').trim().split(/\s+/)) {
    const [item, times = '1'] = field.split('*');
    const [value, width] = item.split(':');
    let next = item === '|' ? '0'.repeat(-bits.length & 7) : value;
    if (width) next = BigInt(value).toString(2).padStart(Number(width), '0');
    if (!/^[01]*$/.test(next) || (width && next.length > Number(width))) throw new SyntaxError(`bad field ${field}`);
    bits += (width && lsbFirst ? [...next].reverse().join('') : next).repeat(Number(times));
  }
  const bytes = new Uint8Array(Math.ceil(bits.length / 8));
  for (let at = 0; at < bits.length; at++) bytes[at >> 3] |= Number(bits[at]) << (lsbFirst ? at & 7 : ~at & 7);
  return bytes;
}

export const lsbBits = (notation: string): Bytes => assemble(notation, true);
export const msbBits = (notation: string): Bytes => assemble(notation, false);

/** ⌈log₂ count⌉ */
export const bitsFor = (count: number): number => Math.ceil(Math.log2(count));

/** Numbers with their widths, most significant bit first. */
export function packFields(fields: number[][]): Bytes {
  const bytes = new Uint8Array(Math.ceil(fields.reduce((sum, [, width]) => sum + width, 0) / 8));
  let at = 0;
  for (const [value, width] of fields) {
    if (width > 0 && !(Number.isInteger(value) && value >= 0 && value < 2 ** width))
      throw new RangeError(`bad field ${value}:${width}`);
    at += width;
    for (let rest = value, pos = at - 1; rest >= 1 && width > 0; rest = Math.floor(rest / 2), pos--)
      bytes[pos >> 3] |= (rest & 1) << (~pos & 7);
  }
  return bytes;
}

/** Reads numbers of any width, most significant bit first, with zeros past the end. */
export function fieldReader(bytes: Uint8Array): (width: number) => number {
  let at = 0;
  return (width) => {
    let value = 0;
    for (; width > 0; width--, at++) value = value * 2 + ((bytes[at >> 3] >> (~at & 7)) & 1);
    return value;
  };
}
