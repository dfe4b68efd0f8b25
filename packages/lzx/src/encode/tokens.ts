/** What the parsers give the block writer. */
import {
  ALIGNED_TREE,
  ALL_SYMBOLS,
  LENGTH_TREE,
  LITERALS,
  LONG_HEADER,
  MIN_MATCH,
  REPEATS,
  OFFSET_BIAS,
  slotOf,
} from '../format.js';

/** A token is a byte; or a length shifted left by this, and its offset as sent: a repeat's index, or the distance plus two. */
export const LENGTH_SHIFT = 22;
export const OFFSET_MASK = (1 << LENGTH_SHIFT) - 1;

/** From this offset on, there are three extra bits or more, and the aligned-offset tree applies. */
export const MIN_ALIGNED_OFFSET = 16;

/** The repeated offsets, which a parser moves on. */
export type Recent = [number, number, number];

export const mainSymbolOf = (slot: number, length: number): number =>
  LITERALS + (slot << 3) + Math.min(length - MIN_MATCH, LONG_HEADER);

/** Updates the repeated offsets for a match. */
export function useOffset(recent: Recent, offset: number): void {
  const distance = offset < REPEATS ? recent[offset] : offset - OFFSET_BIAS;
  if (offset >= REPEATS) recent[2] = recent[1];
  recent[offset < REPEATS ? offset : 1] = recent[0];
  recent[0] = distance;
}

function addCounts(counts: Int32Array, tokens: Int32Array, from: number, to: number): void {
  for (let index = from; index < to; index++) {
    const length = tokens[index] >> LENGTH_SHIFT;
    const offset = tokens[index] & OFFSET_MASK;
    if (length === 0) {
      counts[offset]++;
      continue;
    }
    counts[mainSymbolOf(slotOf(offset), length)]++;
    if (length >= MIN_MATCH + LONG_HEADER) counts[LENGTH_TREE + length - MIN_MATCH - LONG_HEADER]++;
    if (offset >= MIN_ALIGNED_OFFSET) counts[ALIGNED_TREE + (offset & 7)]++;
  }
}

export function countSymbols(tokens: Int32Array, from: number, to: number): Int32Array {
  const counts = new Int32Array(ALL_SYMBOLS);
  addCounts(counts, tokens, from, to);
  return counts;
}
