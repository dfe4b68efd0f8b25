/**
 * A Huffman code, as a weight for each literal (§4.2.1). A weight of 0 is no code; otherwise the code has `depth + 1 - weight`
 * bits. Codes count up from the lowest weight, and within a weight by literal.
 */
import { LsbReader } from '@lz/bitio';
import { scratch } from '@lz/core/internal';
import { markerOf } from './backward.js';
import { MAX_HUFFMAN_BITS, MAX_WEIGHT_ACCURACY, PLAIN_WEIGHTS_BASE } from './format.js';
import { COUNT_MASK, NEXT_SHIFT, STEP_SHIFT, SYMBOL_MASK, SYMBOL_SHIFT, buildDecodeTable } from './fse/decode-table.js';
import { readDistribution, topBitOf } from './fse/distribution.js';

export interface HuffmanCode {
  /** Up to the last literal that has a code. */
  readonly weights: readonly number[];
  readonly depth: number;
}

export const MAX_LISTED = 255;

const MEMORY = /* @__PURE__ */ scratch(() => ({
  table: new Int32Array(1 << MAX_WEIGHT_ACCURACY),
  starts: new Int32Array(MAX_HUFFMAN_BITS + 2),
}));

/** Two states of one FSE table take turns, until a step needs more bits than are left (§4.2.1.2). */
function decodeWeights(bytes: Uint8Array, start: number, end: number): number[] | undefined {
  const reader = new LsbReader(bytes, start, end);
  const distribution = readDistribution(reader, MAX_WEIGHT_ACCURACY, MAX_HUFFMAN_BITS + 1);
  if (!distribution) return undefined;
  const floor = reader.position;
  let top = markerOf(bytes, floor / 8, end);
  const read = (count: number): number => {
    reader.position = Math.max(floor, (top -= count));
    return reader.peek(count);
  };
  const { table } = MEMORY;
  buildDecodeTable(distribution, table, 0);
  const states = [read(distribution.accuracy), read(distribution.accuracy)];
  if (top < floor) return undefined;
  const weights: number[] = [];
  while (weights.length <= MAX_LISTED) {
    const turn = weights.length & 1;
    const cell = table[states[turn]];
    weights.push((cell >> SYMBOL_SHIFT) & SYMBOL_MASK);
    if (top < floor) break;
    states[turn] = (cell >>> NEXT_SHIFT) + read((cell >> STEP_SHIFT) & COUNT_MASK);
  }
  return weights;
}

/** How long the description is whose first byte is this. */
export const descriptionLength = (first: number): number =>
  1 + (first > PLAIN_WEIGHTS_BASE ? (first - PLAIN_WEIGHTS_BASE + 1) >> 1 : first);

/** Reads the description at `start`. Undefined if it is not valid, or goes past `end`. */
export function readHuffmanCode(bytes: Uint8Array, start: number, end: number): HuffmanCode | undefined {
  const first = bytes[start];
  if (!(start + descriptionLength(first) <= end)) return undefined;
  const weights =
    first > PLAIN_WEIGHTS_BASE
      ? Array.from(
          { length: first - PLAIN_WEIGHTS_BASE },
          (_, index) => (bytes[start + 1 + (index >> 1)] >> (index & 1 ? 0 : 4)) & 15,
        )
      : decodeWeights(bytes, start + 1, start + 1 + first);
  if (!weights || weights.length > MAX_LISTED) return undefined;
  // The last weight is not listed: it is the one that makes the code complete.
  const taken = weights.reduce((sum, weight) => sum + ((1 << weight) >> 1), 0);
  const depth = topBitOf(taken) + 1;
  const left = (1 << depth) - taken;
  weights.push(topBitOf(left) + 1);
  return taken > 0 && depth <= MAX_HUFFMAN_BITS && (left & (left - 1)) === 0 && weights.includes(1)
    ? { weights, depth }
    : undefined;
}

/** For each weight, its first code, with zeros behind it up to `MAX_HUFFMAN_BITS`. The array is scratch. */
export function firstCodesOf({ weights, depth }: HuffmanCode): Int32Array {
  const starts = MEMORY.starts.fill(0);
  for (const weight of weights) if (weight > 0) starts[weight + 1] += 1 << (MAX_HUFFMAN_BITS - depth - 1 + weight);
  for (let weight = 1; weight <= depth; weight++) starts[weight + 1] += starts[weight];
  return starts;
}
