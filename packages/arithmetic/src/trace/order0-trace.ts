/** The steps that `explain` shows, read back from what the real encoder writes. No codec imports this file. */
import { defineTracer, type Trace } from '@lz/facts/internal';
import { encodeBlock } from '../index.js';
import { readByte, resetModel } from '../order0.js';
import { TracingDecoder, addEnd, describeCost, describeShare } from './decoder.js';

function readBlock(trace: Trace<TracingDecoder>): void {
  resetModel();
  while (!trace.done) {
    const literal = readByte(trace.reader);
    const [share] = trace.reader.takeShares();
    trace.add(1, { literal, note: `count ${describeShare(share)}: ${describeCost([share])}` });
  }
  addEnd(trace);
}

export const tracer = defineTracer({ encode: encodeBlock, options: {}, Reader: TracingDecoder, read: readBlock });
