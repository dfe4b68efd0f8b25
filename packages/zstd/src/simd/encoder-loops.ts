/** Drives the twins of the loops that write a block. */
import type { EncoderLoops } from '../encode/loops.js';
import { SHARED, putShares } from './kernel.js';

export const ENCODER_LOOPS: EncoderLoops = {
  findCodes(count, repeats) {
    const { kernel, state } = SHARED;
    state.set(repeats);
    kernel.findCodes(count);
    for (let index = 0; index < repeats.length; index++) repeats[index] = state[index];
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
    writer.pending = state[3];
    writer.count = state[4];
    return [state[0], state[1], state[2]];
  },
};
