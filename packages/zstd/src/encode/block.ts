/** From a parser's sequences to a compressed block (§3.1.1.3). */
import { OFFSET_ROW } from '../codes.js';
import type { Inheritance } from '../dictionary.js';
import { REPEAT_COUNT, type Repeats } from '../format.js';
import { writeHuffmanStream } from './huffman.js';
import { countLiterals, writeLiterals } from './literals.js';
import type { EncoderLoops } from './loops.js';
import { MEMORY, literalLengthCode, matchLengthCode } from './memory.js';
import { writeSequences, writeStream } from './sequences.js';

/** The counterpart of the decoder's rule (§3.1.1.5). A repeat of 0 is not known, and matches no distance. */
export function offsetValueOf(
  distance: number,
  hasLiterals: boolean,
  rep0: number,
  rep1: number,
  rep2: number,
): number {
  if (hasLiterals)
    return distance === rep0 ? 1 : distance === rep1 ? 2 : distance === rep2 ? 3 : (distance + REPEAT_COUNT) | 0;
  return distance === rep1 ? 1 : distance === rep2 ? 2 : distance === rep0 - 1 ? 3 : (distance + REPEAT_COUNT) | 0;
}

/** Turns the distances in scratch into offset values, finds and counts all codes, and moves `repeats` along. */
function findCodes(count: number, repeats: number[]): void {
  const { literalLengths, matchLengths, distances, codes, codeCounts } = MEMORY;
  let rep0 = repeats[0] | 0;
  let rep1 = repeats[1] | 0;
  let rep2 = repeats[2] | 0;
  for (let index = 0; index < count; index = (index + 1) | 0) {
    const literalLength = literalLengths[index];
    const distance = distances[index];
    const value = offsetValueOf(distance, literalLength > 0, rep0, rep1, rep2);
    const choice = literalLength > 0 ? (value - 1) | 0 : value;
    if (choice > 1) rep2 = rep1;
    if (choice > 0) rep1 = rep0;
    rep0 = distance;
    distances[index] = value;
    const literalCode = literalLengthCode(literalLength);
    const offsetCode = (OFFSET_ROW + 31 - Math.clz32(value)) | 0;
    const matchCode = matchLengthCode(matchLengths[index]);
    codes[index] = literalCode | (offsetCode << 8) | (matchCode << 16);
    codeCounts[literalCode] = (codeCounts[literalCode] + 1) | 0;
    codeCounts[offsetCode] = (codeCounts[offsetCode] + 1) | 0;
    codeCounts[matchCode] = (codeCounts[matchCode] + 1) | 0;
  }
  repeats[0] = rep0;
  repeats[1] = rep1;
  repeats[2] = rep2;
}

export const PLAIN_LOOPS: EncoderLoops = { findCodes, countLiterals, writeHuffmanStream, writeStream };

/**
 * Writes the block whose literals and `count` sequences are in scratch.
 * @returns Its bytes, in scratch, and what the next block inherits if they are used.
 */
export function writeBlock(
  loops: EncoderLoops,
  literalCount: number,
  count: number,
  inherited: Inheritance,
): { bytes: Uint8Array; inheritance: Inheritance } {
  const repeats: [...Repeats] = [...inherited.repeats];
  MEMORY.codeCounts.fill(0);
  loops.findCodes(count, repeats);
  const literals = writeLiterals(loops, literalCount, inherited.literals);
  const sequences = writeSequences(loops, literals.end, count, inherited.distributions);
  return {
    bytes: MEMORY.packed.subarray(0, sequences.end),
    inheritance: { literals: literals.code, distributions: sequences.distributions, repeats },
  };
}
