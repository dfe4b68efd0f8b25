/** The steps that `explain` shows, read back from what the real encoder writes. No codec imports this file. */
import { MsbReader } from '@lz/bitio';
import { defineTracer, type Trace } from '@lz/core/internal/trace';
import { encodeBlock } from './index.js';

/** Seven bits a byte, lowest first. */
function readHeader({ reader }: Trace): number {
  let header = 0;
  for (let shift = 0, more = true; more; shift += 7) {
    more = reader.read(1) === 1;
    header |= reader.read(7) << shift;
  }
  return header;
}

function readStretches(trace: Trace): void {
  while (!trace.done) {
    const header = readHeader(trace);
    const length = header >> 1;
    if (header & 1) {
      trace.add(length, { literal: trace.reader.read(8), note: `a run of ${length}` });
    } else {
      trace.reader.position += 8 * length;
      trace.add(length, { note: `${length} as they are` });
    }
  }
}

export const tracer = defineTracer({ encode: encodeBlock, options: {}, Reader: MsbReader, read: readStretches });
