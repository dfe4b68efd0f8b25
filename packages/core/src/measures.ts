/** How well something is compressed, and could be. */
import { textOrBytes, type ByteSource } from './bytes.js';

/** The usual ways to say how well something is compressed. */
export interface Measures {
  /** Compressed size over original size. */
  ratio: number;
  /** 1 / ratio. */
  factor: number;
  /** In per cent. */
  saving: number;
  bitsPerByte: number;
}

/** The measures of a compressed size. For an empty original the figures are not finite. */
export function measures(originalBytes: number, compressedBytes: number): Measures {
  const ratio = compressedBytes / originalBytes;
  return { ratio, factor: 1 / ratio, saving: 100 * (1 - ratio), bitsPerByte: 8 * ratio };
}

/** Four bytes a turn, since V8 loads each array's address and length again at every turn. */
function addCounts(bytes: Uint8Array, counts: Int32Array): void {
  const whole = bytes.length & ~3;
  for (let pos = whole; pos < bytes.length; pos++) counts[bytes[pos]]++;
  for (let pos = 0; pos < whole; pos = (pos + 4) | 0) {
    counts[bytes[pos]]++;
    counts[bytes[(pos + 1) | 0]]++;
    counts[bytes[(pos + 2) | 0]]++;
    counts[bytes[(pos + 3) | 0]]++;
  }
}

/** How often each byte occurs, in less than 2 GiB. It fills `counts`, if that is given. */
export function countBytes(bytes: Uint8Array, counts: Int32Array = new Int32Array(256)): Int32Array {
  addCounts(bytes, counts.fill(0));
  return counts;
}

/** The order-0 entropy in bits a byte: what a code that ignores context spends at least. */
export function entropy(data: ByteSource | string): number {
  const bytes = textOrBytes(data);
  return countBytes(bytes).reduce(
    (bits, count) => (count ? bits + (count / bytes.length) * Math.log2(bytes.length / count) : bits),
    0,
  );
}
