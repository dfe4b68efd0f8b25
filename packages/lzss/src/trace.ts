/** The steps that `explain` shows, read back from what the real encoder writes. No codec imports this file. */
import { MsbReader } from '@lz/bitio';
import { defineTracer, type Trace } from '@lz/core/internal/trace';
import { METHOD, layoutOf, type LzssSettings } from './framed/method.js';
import { encodeBlock } from './index.js';

function readTokens(trace: Trace, settings: LzssSettings): void {
  const { reader } = trace;
  const { distanceBits, lengthBits, lengthBase } = layoutOf(settings);
  while (!trace.done) {
    if (reader.read(1)) {
      trace.add(1, { literal: reader.read(8) });
      continue;
    }
    const distance = reader.read(distanceBits) + 1;
    const matchLength = reader.read(lengthBits) + lengthBase;
    trace.add(matchLength, { distance, matchLength });
  }
}

export const tracer = defineTracer({
  encode: encodeBlock,
  options: METHOD.options,
  Reader: MsbReader,
  read: readTokens,
});
