/** Adler-32 (RFC 1950 §8.2). */
import { textOrBytes, viewOf, type ByteSource } from './bytes.js';

const MODULUS = 65521;

/** The longest stretch, in steps of eight, after which the second sum is sure to be below 2^31. */
const STRETCH = 3800;

/** Continues `adler` over `view[start, end)`. */
export function updateAdler32(adler: number, view: DataView, start: number, end: number): number {
  let sum = adler & 0xffff;
  let sumOfSums = adler >>> 16;
  while (start < end) {
    const stop = Math.min(end, start + STRETCH);
    for (; start + 8 <= stop; start += 8) {
      // Two 16-bit lanes a word. A multiplication weighs both lanes and adds them in the upper half.
      const first = view.getInt32(start, true);
      const second = view.getInt32(start + 4, true);
      const firstEven = first & 0xff00ff;
      const firstOdd = (first >>> 8) & 0xff00ff;
      const even = (firstEven + (second & 0xff00ff)) | 0;
      const odd = (firstOdd + ((second >>> 8) & 0xff00ff)) | 0;
      const weighed =
        (Math.imul(even, 0x40002) + Math.imul(odd, 0x30001) + Math.imul(firstEven + firstOdd, 0x40004)) | 0;
      sumOfSums = (sumOfSums + (sum << 3) + (weighed >>> 16)) | 0;
      sum = (sum + (Math.imul(even + odd, 0x10001) >>> 16)) | 0;
    }
    for (; start < stop; start++) {
      sum = (sum + view.getUint8(start)) | 0;
      sumOfSums = (sumOfSums + sum) | 0;
    }
    sum %= MODULUS;
    sumOfSums %= MODULUS;
  }
  return ((sumOfSums << 16) | sum) >>> 0;
}

/** The Adler-32 of `data`, or of earlier data with the checksum `previous` followed by `data`. */
export function adler32(data: ByteSource | string, previous = 1): number {
  const bytes = textOrBytes(data);
  return updateAdler32(previous, viewOf(bytes), 0, bytes.length);
}
