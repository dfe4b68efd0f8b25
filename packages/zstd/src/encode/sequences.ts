/** Writes a block's sequences section (§3.1.1.3.2). */
import { LsbWriter } from '@lz/bitio';
import { CODES, KIND_COUNT, LITERAL_LENGTH, MATCH_LENGTH, OFFSET, OFFSET_ROW, ROW_BITS } from '../codes.js';
import { FSE_MODE, PREDEFINED_MODE, REPEAT_MODE, RLE_MODE, THREE_BYTE_COUNT, TWO_BYTE_COUNT } from '../format.js';
import { onlySymbol, type Distribution } from '../fse/distribution.js';
import { buildEncodeTable, firstState, stateAfter, stepBitsOf } from '../fse/encode-table.js';
import { costOf, normalize, writeDistribution } from '../fse/normalize.js';
import type { EncoderLoops } from './loops.js';
import { MEMORY } from './memory.js';

/** With up to seven bits pending, a write of this many still leaves a word's top bit free. */
const MAX_WRITE = 24;

/** Writes the cheapest table for a kind of code, if it needs writing. */
function chooseTable(
  writer: LsbWriter,
  kind: number,
  total: number,
  inherited: Distribution | undefined,
): { mode: number; distribution: Distribution } {
  const { predefined, maxAccuracy, codeCount } = CODES.kinds[kind];
  const row = kind << ROW_BITS;
  let last = codeCount - 1;
  while (MEMORY.codeCounts[row + last] === 0) last--;
  const counts = MEMORY.codeCounts.subarray(row, row + last + 1);

  const start = writer.pos;
  const isLone = counts[last] === total;
  const own = isLone ? onlySymbol(last) : normalize(counts, total, maxAccuracy);
  if (isLone) writer.write(last, 8);
  else writeDistribution(writer, own);
  const ownCost = 8 * (writer.pos - start) + costOf(own, counts);
  const predefinedCost = costOf(predefined, counts);
  const inheritedCost = inherited ? costOf(inherited, counts) : Infinity;
  if (ownCost < Math.min(predefinedCost, inheritedCost))
    return { mode: isLone ? RLE_MODE : FSE_MODE, distribution: own };
  writer.pos = start;
  return inheritedCost < predefinedCost
    ? { mode: REPEAT_MODE, distribution: inherited! }
    : { mode: PREDEFINED_MODE, distribution: predefined };
}

/** Writes the sequences from `first` down to 0 in the reverse of the decoder's order, and moves `states` along. */
function writeSteps(writer: LsbWriter, first: number, states: number[]): void {
  const { packedWords, literalLengths, matchLengths, distances: offsetValues, codes } = MEMORY;
  const { bases, extraBits } = CODES;
  let literalState = states[LITERAL_LENGTH] | 0;
  let offsetState = states[OFFSET] | 0;
  let matchState = states[MATCH_LENGTH] | 0;
  let out = writer.pos | 0;
  let pending = 0;
  let count = 0;

  // @inline
  const put = (value: number, bits: number): void => {
    pending |= (value & ~(-1 << bits)) << count;
    count = (count + bits) | 0;
  };

  // @inline
  const flush = (): void => {
    packedWords.setInt32(out, pending, true);
    out = (out + (count >> 3)) | 0;
    pending >>= count & 24;
    count &= 7;
  };

  for (let index = first | 0; index >= 0; index = (index - 1) | 0) {
    const three = codes[index];
    const literalCode = three & 0xff;
    const offsetCode = (three >> 8) & 0xff;
    const matchCode = three >> 16;
    // The last sequence's codes are the first states, and take no step.
    if (index !== first) {
      const offsetStep = stepBitsOf(offsetState, offsetCode);
      put(offsetState, offsetStep);
      offsetState = stateAfter(offsetState, offsetCode, offsetStep);
      const matchStep = stepBitsOf(matchState, matchCode);
      put(matchState, matchStep);
      matchState = stateAfter(matchState, matchCode, matchStep);
      flush();
      const literalStep = stepBitsOf(literalState, literalCode);
      put(literalState, literalStep);
      literalState = stateAfter(literalState, literalCode, literalStep);
    }
    const literalExtra = extraBits[literalCode];
    const matchExtra = extraBits[matchCode];
    const areLong = literalExtra + matchExtra > 15;
    if (areLong) flush();
    put(literalLengths[index] - bases[literalCode], literalExtra);
    if (areLong) flush();
    put(matchLengths[index] - bases[matchCode], matchExtra);
    flush();
    const offsetExtra = (offsetCode - OFFSET_ROW) | 0;
    if (offsetExtra > MAX_WRITE) {
      put(offsetValues[index], 16);
      flush();
      put(offsetValues[index] >> 16, offsetExtra - 16);
    } else {
      put(offsetValues[index], offsetExtra);
    }
    flush();
  }
  states[LITERAL_LENGTH] = literalState;
  states[OFFSET] = offsetState;
  states[MATCH_LENGTH] = matchState;
  writer.pos = out;
  writer.pending = pending;
  writer.count = count;
}

/** Writes the bit stream of `count` sequences, but for its last states. Returns those, by kind. */
export function writeStream(writer: LsbWriter, count: number, distributions: readonly Distribution[]): number[] {
  const states = distributions.map((distribution, kind) => {
    buildEncodeTable(distribution, kind);
    return firstState(distribution, (MEMORY.codes[count - 1] >> (8 * kind)) & 0xff);
  });
  writeSteps(writer, count - 1, states);
  return states;
}

/**
 * Writes the first `count` sequences in scratch, whose codes are there and counted, to `packed` at `start`.
 * @param inherited The tables that the decoder has.
 * @returns Where the section ends, and the tables that the decoder then has.
 */
export function writeSequences(
  loops: EncoderLoops,
  start: number,
  count: number,
  inherited: readonly (Distribution | undefined)[],
): { end: number; distributions: readonly (Distribution | undefined)[] } {
  const writer = new LsbWriter(MEMORY.packed, start);
  if (count < TWO_BYTE_COUNT) writer.write(count, 8);
  else if (count < THREE_BYTE_COUNT) writer.write(((count & 0xff) << 8) | TWO_BYTE_COUNT | (count >> 8), 16);
  else writer.write(((count - THREE_BYTE_COUNT) << 8) | 0xff, 24);
  if (count === 0) return { end: writer.pos, distributions: inherited };

  const modesAt = writer.pos++;
  const distributions: Distribution[] = [];
  let modes = 0;
  for (let kind = 0; kind < KIND_COUNT; kind++) {
    const { mode, distribution } = chooseTable(writer, kind, count, inherited[kind]);
    modes |= mode << (6 - 2 * kind);
    distributions.push(distribution);
  }
  MEMORY.packed[modesAt] = modes;
  const states = loops.writeStream(writer, count, distributions);
  for (const kind of [MATCH_LENGTH, OFFSET, LITERAL_LENGTH])
    writer.write(states[kind] - (1 << distributions[kind].accuracy), distributions[kind].accuracy);
  writer.write(1, 1);
  writer.align();
  return { end: writer.pos, distributions };
}
