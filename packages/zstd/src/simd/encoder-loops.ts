/** Drives the twins of the loops that write a block. */
import type { EncoderLoops } from '../encode/loops.js';
import { SHARED, putShares } from './kernel.js';
import * as word from './words.js';

export const ENCODER_LOOPS: EncoderLoops = {
  findCodes(count, repeats) {
    const { kernel, state } = SHARED;
    state.set(repeats, word.REP0);
    kernel.findCodes(count);
    for (let index = 0; index < repeats.length; index++) repeats[index] = state[word.REP0 + index];
  },
  countLiterals: (count) => SHARED.kernel.countLiterals(count),
  writeHuffmanStream: (start, end, out) => SHARED.kernel.writeHuffmanStream(start, end, out),
  writeStream(writer, count, distributions) {
    const { kernel, state } = SHARED;
    distributions.forEach((distribution, kind) => {
      putShares(distribution);
      kernel.buildEncodeTable(kind, distribution.accuracy, distribution.shares.length, count - 1);
    });
    writer.pos = kernel.writeStream(count, writer.pos);
    writer.pending = state[word.PENDING];
    writer.count = state[word.PENDING_COUNT];
    return [state[word.LITERAL_STATE], state[word.OFFSET_STATE], state[word.MATCH_STATE]];
  },
};
