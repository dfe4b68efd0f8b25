/** Writes a block's literals section (§3.1.1.3.1) in the cheapest of its four forms. */
import { LsbWriter } from '@lz/bitio';
import { estimateBits } from '@lz/huffman/internal';
import { COMPRESSED, JUMP_TABLE_LENGTH, RAW, RLE, TREELESS } from '../format.js';
import type { HuffmanCode } from '../weights.js';
import { buildHuffmanCode, describeHuffmanCode, huffmanCostOf, useHuffmanCode } from './huffman.js';
import type { EncoderLoops } from './loops.js';
import { MEMORY } from './memory.js';

/** Fewer literals are one stream, which saves the jump table. */
const MIN_FOR_FOUR_STREAMS = 256;
/** Fewer cannot pay for the description of a code. */
const MIN_FOR_A_CODE = 32;

/** Here two tables take turns. */
function countPairs(end: number): void {
  const { literals, literalCounts } = MEMORY;
  for (let pos = 0; pos < end; pos = (pos + 2) | 0) {
    const first = literals[pos];
    const second = literals[(pos + 1) | 0] | 256;
    literalCounts[first] = (literalCounts[first] + 1) | 0;
    literalCounts[second] = (literalCounts[second] + 1) | 0;
  }
}

/** Counts the first `count` literals in scratch, into the first 256 `literalCounts`. */
export function countLiterals(count: number): void {
  const counts = MEMORY.literalCounts.fill(0, 0, 2 * 256);
  countPairs(count & ~1);
  if (count & 1) counts[MEMORY.literals[count - 1]]++;
  for (let literal = 0; literal < 256; literal++) counts[literal] += counts[256 + literal];
}

function writeUncoded(type: number, count: number): number {
  const { packed, literals } = MEMORY;
  const writer = new LsbWriter(packed);
  if (count < 1 << 5) writer.write((count << 3) | type, 8);
  else if (count < 1 << 12) writer.write((count << 4) | (1 << 2) | type, 16);
  else writer.write((count << 4) | (3 << 2) | type, 24);
  const length = type === RLE ? 1 : count;
  packed.set(literals.subarray(0, length), writer.pos);
  return writer.pos + length;
}

/** The section is shorter than `count`, so that decides the width of both sizes. */
function writeCoded(
  loops: EncoderLoops,
  code: HuffmanCode,
  description: Uint8Array | undefined,
  count: number,
): number {
  const { packed, packedWords } = MEMORY;
  const format = count < MIN_FOR_FOUR_STREAMS ? 0 : count < 1 << 10 ? 1 : count < 1 << 14 ? 2 : 3;
  const sizeBits = [10, 10, 14, 18][format];
  const headerLength = (4 + 2 * sizeBits) / 8;
  if (description) packed.set(description, headerLength);
  const jumpTable = headerLength + (description?.length ?? 0);
  useHuffmanCode(code);
  let end = jumpTable + JUMP_TABLE_LENGTH;
  if (format === 0) {
    end = loops.writeHuffmanStream(0, count, jumpTable);
  } else {
    for (let stream = 0, stride = (count + 3) >> 2; stream < 4; stream++) {
      const start = end;
      end = loops.writeHuffmanStream(stream * stride, Math.min(count, (stream + 1) * stride), start);
      if (stream < 3) packedWords.setUint16(jumpTable + 2 * stream, end - start, true);
    }
  }
  const writer = new LsbWriter(packed);
  writer.write((format << 2) | (description ? COMPRESSED : TREELESS), 4);
  writer.write(count, sizeBits);
  writer.write(end - headerLength, sizeBits);
  return end;
}

/**
 * Writes the first `count` literals in scratch at the start of `packed`.
 * @param inherited The code that the decoder has.
 * @returns Where the section ends, and the code that the decoder then has.
 */
export function writeLiterals(
  loops: EncoderLoops,
  count: number,
  inherited: HuffmanCode | undefined,
): { end: number; code: HuffmanCode | undefined } {
  if (count < 2) return { end: writeUncoded(RAW, count), code: inherited };
  loops.countLiterals(count);
  let last = 255;
  while (MEMORY.literalCounts[last] === 0) last--;
  const counts = MEMORY.literalCounts.subarray(0, last + 1);
  if (counts[last] === count) return { end: writeUncoded(RLE, count), code: inherited };

  // Coding must pay for the longer header and the streams' ends, and save a 64th, which is worth the decoder's time.
  let toBeat = count - (count < MIN_FOR_FOUR_STREAMS ? 2 : JUMP_TABLE_LENGTH + 5) - (count >> 6);
  let best: { code: HuffmanCode; description?: Uint8Array } | undefined;
  const inheritedLength = inherited ? huffmanCostOf(inherited, counts) / 8 : Infinity;
  if (inheritedLength < toBeat) [best, toBeat] = [{ code: inherited! }, inheritedLength];
  if (count >= MIN_FOR_A_CODE && estimateBits(counts, 0, counts.length, 2) / 8 < toBeat) {
    const code = buildHuffmanCode(counts, count);
    const description = describeHuffmanCode(code);
    if (description && description.length + huffmanCostOf(code, counts) / 8 < toBeat) best = { code, description };
  }
  return best
    ? { end: writeCoded(loops, best.code, best.description, count), code: best.code }
    : { end: writeUncoded(RAW, count), code: inherited };
}
