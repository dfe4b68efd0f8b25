/** Drives the twins of the decoder's loops. */
import type { DecoderLoops } from '../decode/loops.js';
import { SequenceDecoder } from '../decode/sequences.js';
import { KernelExecutor } from './executor.js';
import { SHARED } from './kernel.js';

class KernelSequenceDecoder extends SequenceDecoder {
  override decode(count: number): number {
    const { kernel, state } = SHARED;
    state[0] = this.bit;
    state[1] = this.literalState;
    state[2] = this.offsetState;
    state[3] = this.matchState;
    state[4] = this.rep0;
    state[5] = this.rep1;
    state[6] = this.rep2;
    const beforeSteps = kernel.decodeSequences(count);
    this.bit = state[0];
    this.literalState = state[1];
    this.offsetState = state[2];
    this.matchState = state[3];
    this.rep0 = state[4];
    this.rep1 = state[5];
    this.rep2 = state[6];
    return beforeSteps - this.floor;
  }
}

export const DECODER_LOOPS: DecoderLoops = {
  buildHuffmanTable({ weights, depth }) {
    SHARED.weights.set(weights);
    SHARED.kernel.buildHuffmanTable(weights.length, depth);
  },
  decodeFour(tops, stride, count) {
    const { kernel, state } = SHARED;
    state.set(tops);
    kernel.decodeFour(stride, count);
    for (let stream = 0; stream < tops.length; stream++) tops[stream] = state[stream];
  },
  decodeStream: (top, pos, end) => SHARED.kernel.decodeStream(top, pos, end),
  buildTable(kind, { accuracy, shares }) {
    SHARED.shares.set(shares);
    SHARED.kernel.buildDecodeTable(kind, accuracy, shares.length);
  },
  SequenceDecoder: KernelSequenceDecoder,
  Executor: KernelExecutor,
};
