/** The steps that `explain` shows, read back from what the real encoder writes. No codec imports this file. */
import { MsbReader } from '@lz/bitio';
import { defineTracer, type Trace } from '@lz/facts/internal';
import { encodeBlock } from './index.js';
import { METHOD, fieldBits, type Lz77Settings } from './method.js';

function readTokens(trace: Trace, settings: Lz77Settings): void {
  const { reader } = trace;
  const { distanceBits, lengthBits } = fieldBits(settings);
  while (!trace.done) {
    const distance = reader.read(distanceBits) + 1;
    const matchLength = reader.read(lengthBits);
    trace.add(matchLength + 1, { distance: matchLength > 0 ? distance : 0, matchLength, literal: reader.read(8) });
  }
}

export const tracer = defineTracer({
  encode: encodeBlock,
  options: METHOD.options,
  Reader: MsbReader,
  read: readTokens,
});
