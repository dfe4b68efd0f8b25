/** Makes a Huffman code for literals, describes it (§4.2.1), and writes its streams (§4.2.2). */
import { LsbWriter } from '@lz/bitio';
import { scratch } from '@lz/core/internal';
import { MAX_CODE_LENGTH, buildCodeLengths } from '@lz/huffman/internal';
import { MAX_HUFFMAN_BITS, MAX_WEIGHT_ACCURACY, MAX_WRITTEN_BITS, PLAIN_WEIGHTS_BASE } from '../format.js';
import { buildEncodeTable, firstState, stateAfter, stepBitsOf } from '../fse/encode-table.js';
import { normalize, writeDistribution } from '../fse/normalize.js';
import { firstCodesOf, type HuffmanCode } from '../weights.js';
import { MEMORY } from './memory.js';

const MAX_PLAIN_WEIGHTS = 128;

const HUFFMAN = /* @__PURE__ */ scratch(() => ({
  raised: new Int32Array(256),
  lengths: new Uint8Array(256),
  weightCounts: new Int32Array(MAX_HUFFMAN_BITS + 1),
  description: new Uint8Array(512),
}));

/**
 * Rare literals are counted as a little more common, until no code is too long. That loses next to nothing, and takes a
 * tenth of the time that the best code under a limit does.
 * @param counts Up to the last literal that occurs. At least two do.
 */
export function buildHuffmanCode(counts: Int32Array, total: number): HuffmanCode {
  const { raised, lengths } = HUFFMAN;
  for (let least = 1 + (total >> MAX_WRITTEN_BITS); ; least += 1 + (least >> 1)) {
    for (let literal = 0; literal < counts.length; literal++)
      raised[literal] = counts[literal] && Math.max(least, counts[literal]);
    buildCodeLengths(raised, counts.length, MAX_CODE_LENGTH, lengths);
    let depth = 0;
    for (let literal = 0; literal < counts.length; literal++) depth = Math.max(depth, lengths[literal]);
    if (depth > MAX_WRITTEN_BITS) continue;
    const weights: number[] = [];
    for (let literal = 0; literal < counts.length; literal++)
      weights.push(lengths[literal] && depth + 1 - lengths[literal]);
    return { weights, depth };
  }
}

/** The bits that these literals take; `Infinity` if one of them has no code. */
export function huffmanCostOf({ weights, depth }: HuffmanCode, counts: Int32Array): number {
  let bits = 0;
  for (let literal = 0; literal < counts.length; literal++) {
    if (counts[literal] === 0) continue;
    if (literal >= weights.length || weights[literal] === 0) return Infinity;
    bits += counts[literal] * (depth + 1 - weights[literal]);
  }
  return bits;
}

/** Two states take turns, so the last two weights are their first. */
function writeCodedWeights(writer: LsbWriter, listed: readonly number[]): void {
  const counts = HUFFMAN.weightCounts.fill(0);
  for (const weight of listed) counts[weight]++;
  // A table needs two symbols, or its steps would take no bits, and the decoder could not tell the end.
  const isLone = counts[listed[0]] === listed.length;
  if (isLone) counts[listed[0] === 0 ? 1 : 0]++;
  const distribution = normalize(
    counts.subarray(0, Math.max(1, ...listed) + 1),
    listed.length + Number(isLone),
    MAX_WEIGHT_ACCURACY,
  );
  writeDistribution(writer, distribution);
  buildEncodeTable(distribution, 0);
  const states = [0, 0];
  for (let index = listed.length - 1; index >= 0; index--) {
    const state = states[index & 1];
    if (state === 0) {
      states[index & 1] = firstState(distribution, listed[index]);
      continue;
    }
    const bits = stepBitsOf(state, listed[index]);
    writer.write(state & ((1 << bits) - 1), bits);
    states[index & 1] = stateAfter(state, listed[index], bits);
  }
  for (const state of states.reverse()) writer.write(state - (1 << distribution.accuracy), distribution.accuracy);
  writer.write(1, 1);
  writer.align();
}

/** The shorter description, in scratch; or undefined if the format has room for neither. */
export function describeHuffmanCode({ weights }: HuffmanCode): Uint8Array | undefined {
  const listed = weights.slice(0, -1);
  const { description } = HUFFMAN;
  const plainLength = listed.length <= MAX_PLAIN_WEIGHTS ? (listed.length + 1) >> 1 : Infinity;
  const writer = new LsbWriter(description, 1);
  if (listed.length > 2) writeCodedWeights(writer, listed);
  const codedLength = writer.pos - 1;
  if (codedLength > 0 && codedLength < plainLength && codedLength <= PLAIN_WEIGHTS_BASE) {
    description[0] = codedLength;
    return description.subarray(0, writer.pos);
  }
  if (plainLength === Infinity) return undefined;
  description[0] = PLAIN_WEIGHTS_BASE + listed.length;
  for (let pair = 0; pair < plainLength; pair++)
    description[1 + pair] = (listed[2 * pair] << 4) | (listed.at(2 * pair + 1) ?? 0);
  return description.subarray(0, 1 + plainLength);
}

/** Has `writeHuffmanStream` use this code. */
export function useHuffmanCode(code: HuffmanCode): void {
  const { weights, depth } = code;
  const next = firstCodesOf(code);
  for (let literal = 0; literal < weights.length; literal++) {
    const weight = weights[literal];
    if (weight === 0) continue;
    const length = depth + 1 - weight;
    MEMORY.huffmanWords[literal] = ((next[weight] >> (MAX_HUFFMAN_BITS - length)) << 8) | length;
    next[weight] += 1 << (MAX_HUFFMAN_BITS - length);
  }
}

/** Writes `literals[start, end)`, the last first, to `packed` at `out`. Returns where the stream ends. */
export function writeHuffmanStream(start: number, end: number, out: number): number {
  const { literals, packedWords, huffmanWords: words } = MEMORY;
  let pos = end | 0;
  // An odd literal goes first, so that the others are pairs.
  const odd = (end - start) & 1 ? words[literals[--pos]] : 0;
  let pending = odd >> 8;
  let count = odd & 0xff;
  out |= 0;
  for (;;) {
    packedWords.setInt32(out, pending, true);
    out = (out + (count >> 3)) | 0;
    pending >>= count & 24;
    count &= 7;
    if (pos <= start) break;
    const first = words[literals[(pos - 1) | 0]];
    pos = (pos - 2) | 0;
    const second = words[literals[pos]];
    pending |= ((first >> 8) | ((second >> 8) << first)) << count;
    count = (count + first + second) & 0xff;
  }
  packedWords.setUint8(out, pending | (1 << count));
  return out + 1;
}
