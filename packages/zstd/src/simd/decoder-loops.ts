/** Drives the twins of the decoder's loops. */
import { LsbReader } from '@lz/bitio';
import { CODES } from '../codes.js';
import type { DecoderLoops } from '../decode/loops.js';
import { MEMORY } from '../decode/memory.js';
import { SequenceDecoder } from '../decode/sequences.js';
import { MAX_HUFFMAN_BITS, MAX_WEIGHT_ACCURACY, PLAIN_WEIGHTS_BASE } from '../format.js';
import { readDistribution } from '../fse/distribution.js';
import { KernelExecutor } from './executor.js';
import { SHARED, putShares } from './kernel.js';
import * as word from './words.js';

class KernelSequenceDecoder extends SequenceDecoder {
  override decode(count: number): number {
    const { kernel, state } = SHARED;
    state[word.BIT] = this.bit;
    state[word.LITERAL_STATE] = this.literalState;
    state[word.OFFSET_STATE] = this.offsetState;
    state[word.MATCH_STATE] = this.matchState;
    state[word.REP0] = this.rep0;
    state[word.REP1] = this.rep1;
    state[word.REP2] = this.rep2;
    const beforeSteps = kernel.decodeSequences(count);
    this.bit = state[word.BIT];
    this.literalState = state[word.LITERAL_STATE];
    this.offsetState = state[word.OFFSET_STATE];
    this.matchState = state[word.MATCH_STATE];
    this.rep0 = state[word.REP0];
    this.rep1 = state[word.REP1];
    this.rep2 = state[word.REP2];
    return beforeSteps - this.floor;
  }
}

/** The kernel takes only weights that are FSE-coded, and make a valid code. */
function readHuffmanTable(start: number, end: number): boolean {
  const length = MEMORY.block[start];
  if (length > PLAIN_WEIGHTS_BASE || start + 1 + length > end) return false;
  const reader = new LsbReader(MEMORY.block, start + 1, start + 1 + length);
  const distribution = readDistribution(reader, MAX_WEIGHT_ACCURACY, MAX_HUFFMAN_BITS + 1);
  if (!distribution) return false;
  putShares(distribution);
  const { accuracy, shares } = distribution;
  return SHARED.kernel.readHuffmanTable(reader.position >> 3, start + 1 + length, accuracy, shares.length) !== 0;
}

export const DECODER_LOOPS: DecoderLoops = {
  tables: () => SHARED.tables,
  built: /* @__PURE__ */ new WeakMap(),
  readHuffmanTable,
  buildHuffmanTable({ weights, depth }) {
    SHARED.weights.set(weights);
    SHARED.kernel.buildHuffmanTable(weights.length, depth);
  },
  decodeFour(tops, stride, count) {
    const { kernel, state } = SHARED;
    for (let stream = 0; stream < tops.length; stream++) state[stream] = tops[stream];
    kernel.decodeFour(stride, count);
    for (let stream = 0; stream < tops.length; stream++) tops[stream] = state[stream];
  },
  decodeStream: (top, pos, end) => SHARED.kernel.decodeStream(top, pos, end),
  buildTable(kind, distribution) {
    const { kernel } = SHARED;
    const isPredefined = distribution === CODES.kinds[kind].predefined;
    if (isPredefined && kernel.usePredefined(kind)) return;
    putShares(distribution);
    kernel.buildDecodeTable(kind, distribution.accuracy, distribution.shares.length);
    if (isPredefined) kernel.keepPredefined(kind);
  },
  SequenceDecoder: KernelSequenceDecoder,
  Executor: KernelExecutor,
};
