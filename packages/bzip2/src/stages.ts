/** bzip2's two transforms on their own. */
import { textOrBytes, toBytes, type ByteSource, type Bytes } from '@lz/core/internal';
import { BLOCK, MAX_LENGTH, fitBlock } from './memory.js';
import { transformBlock } from './stages/bwt.js';
import { restoreBlock } from './stages/inverse-bwt.js';
import { moveByte, moveRank, resetList } from './stages/mtf.js';

/** The result of `bwt`. */
export interface Transformed {
  /** The last byte of each rotation, in sorted order. */
  lastColumn: Bytes;
  /** The row of the input itself; the first, if several rotations are equal. */
  row: number;
}

function checkLength(bytes: Uint8Array): Uint8Array {
  if (bytes.length > MAX_LENGTH) throw new RangeError(`input must have from 0 to ${MAX_LENGTH} bytes`);
  return bytes;
}

/**
 * The Burrows–Wheeler transform of rotations, of up to 1 MiB.
 * @example bwt('banana') // { lastColumn: the bytes of 'nnbaaa', row: 3 }
 */
export function bwt(input: ByteSource | string): Transformed {
  const block = checkLength(textOrBytes(input));
  const { lastColumn, row } = block.length > 0 ? transformBlock(block) : { lastColumn: block, row: 0 };
  return { lastColumn: lastColumn.slice(), row };
}

/**
 * Undoes `bwt`.
 * @example inverseBwt(lastColumn, 3) // the bytes of 'banana'
 */
export function inverseBwt(lastColumn: ByteSource, row: number): Bytes {
  const column = checkLength(toBytes(lastColumn));
  const lastRow = Math.max(0, column.length - 1);
  if (!Number.isInteger(row) || row < 0 || row > lastRow)
    throw new RangeError(`row must be an integer from 0 to ${lastRow}`);
  if (column.length === 0) return column.slice();
  const counts = new Int32Array(256);
  for (const byte of column) counts[byte]++;
  fitBlock(column.length);
  BLOCK.column.set(column);
  return restoreBlock(column.length, counts, row).slice();
}

function throughList(bytes: Uint8Array, move: (value: number) => number): Bytes {
  resetList(Array.from({ length: 256 }, (_, byte) => byte));
  return bytes.map(move);
}

/** Replaces each byte by its rank in a list, at first 0 to 255, and moves it to the front of that list. */
export function moveToFront(input: ByteSource | string): Bytes {
  return throughList(textOrBytes(input), moveByte);
}

/** Undoes `moveToFront`. */
export function inverseMoveToFront(ranks: ByteSource): Bytes {
  return throughList(toBytes(ranks), moveRank);
}
