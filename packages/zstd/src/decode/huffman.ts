/** Decodes Huffman-coded literals (§4.2.2), from the block in scratch to the literals in scratch. */
import { markerOf } from '../backward.js';
import { JUMP_TABLE_LENGTH, MAX_HUFFMAN_BITS } from '../format.js';
import { firstCodesOf, type HuffmanCode } from '../weights.js';
import { MEMORY, TABLES } from './memory.js';

const INDEX_SHIFT = 32 - MAX_HUFFMAN_BITS;

export function buildHuffmanTable(code: HuffmanCode): void {
  const { huffman } = TABLES;
  const { weights, depth } = code;
  const next = firstCodesOf(code);
  for (let literal = 0; literal < weights.length; literal++) {
    const weight = weights[literal];
    if (weight === 0) continue;
    const length = depth + 1 - weight;
    const first = next[weight];
    const end = (next[weight] += 1 << (MAX_HUFFMAN_BITS - length));
    for (let index = first; index < end; index++) huffman[index] = (literal << 8) | length;
  }
}

/** At least 25 bits from the position `top` downwards, in the high bits. */
const bitsFrom = (top: number): number => MEMORY.blockWords.getInt32(((top >> 3) - 3) | 0, true) << (~top & 7);

/** Decodes `literals[pos, end)` from the bit `top` downwards, and returns the next bit's position. */
export function decodeStream(top: number, pos: number, end: number): number {
  const { huffman } = TABLES;
  const { literals } = MEMORY;
  for (; pos < end; pos++) {
    const entry = huffman[bitsFrom(top) >>> INDEX_SHIFT];
    literals[pos] = entry >> 8;
    top -= entry & 0xff;
  }
  return top;
}

/** As `decodeStream`, for the two literals at `pos`, whose codes are in one load. */
const decodePair = (top: number, pos: number): number => {
  const { huffman } = TABLES;
  const { literalWords } = MEMORY;
  const bits = bitsFrom(top);
  const first = huffman[bits >>> INDEX_SHIFT];
  const second = huffman[(bits << first) >>> INDEX_SHIFT];
  literalWords.setUint16(pos, (first >> 8) | (second & 0xff00), true);
  return (top - ((first + second) & 0xff)) | 0;
};

/**
 * Decodes the first `count` literals, a multiple of four, of each of four streams whose outputs lie `stride` apart. They take
 * turns, since each code waits for the one before it in its own stream.
 */
export function decodeFour(tops: number[], stride: number, count: number): void {
  let top0 = tops[0] | 0;
  let top1 = tops[1] | 0;
  let top2 = tops[2] | 0;
  let top3 = tops[3] | 0;
  stride |= 0;
  for (let pos = 0; pos < count; pos = (pos + 2) | 0) {
    top0 = decodePair(top0, pos);
    top1 = decodePair(top1, (pos + stride) | 0);
    top2 = decodePair(top2, (pos + (stride << 1)) | 0);
    top3 = decodePair(top3, (pos + (stride << 1) + stride) | 0);
  }
  tops[0] = top0;
  tops[1] = top1;
  tops[2] = top2;
  tops[3] = top3;
}

export interface HuffmanLoops {
  readonly decodeFour: typeof decodeFour;
  readonly decodeStream: typeof decodeStream;
}

/** Decodes `count` literals from `block[start, end)`. False unless each stream is used up exactly. */
export function decodeHuffman(
  loops: HuffmanLoops,
  start: number,
  end: number,
  count: number,
  hasFourStreams: boolean,
): boolean {
  const { block, blockWords } = MEMORY;
  if (!hasFourStreams) {
    const top = markerOf(block, start, end) - 1;
    return top >= 0 && loops.decodeStream(top, 0, count) + 1 === 8 * start;
  }
  const bounds = [start + JUMP_TABLE_LENGTH, 0, 0, 0, end];
  for (let stream = 0; stream < 3; stream++)
    bounds[stream + 1] = bounds[stream] + blockWords.getUint16(start + 2 * stream, true);
  const tops = bounds.slice(1).map((bound, stream) => (bound <= end ? markerOf(block, bounds[stream], bound) : -1) - 1);
  const stride = Math.ceil(count / tops.length);
  const lastCount = count - (tops.length - 1) * stride;
  if (lastCount < 0 || tops.some((top) => top < 0)) return false;
  const together = lastCount & ~3;
  if (together > 0) loops.decodeFour(tops, stride, together);
  return tops.every((top, stream) => {
    const first = stream * stride;
    return loops.decodeStream(top, first + together, Math.min(count, first + stride)) + 1 === 8 * bounds[stream];
  });
}
