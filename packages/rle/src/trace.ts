/** The steps that `explain` shows, read back from what the real encoder writes. No codec imports this file. */
import { MsbReader } from '@lz/bitio';
import { defineTracer, type Step, type Trace } from '@lz/facts/internal';
import { encodeBlock } from './index.js';
import { NO_OPERATION } from './packbits-machines.js';
import { compress as toPackBits } from './packbits.js';

/** Seven bits a byte, lowest first. */
function readHeader({ reader }: Trace): number {
  let header = 0;
  for (let shift = 0, more = true; more; shift += 7) {
    more = reader.read(1) === 1;
    header |= reader.read(7) << shift;
  }
  return header;
}

/** Reads what follows a header. */
function readStretch({ reader }: Trace, length: number, isRun: boolean): Partial<Step> {
  if (isRun) return { literal: reader.read(8), note: `a run of ${length}` };
  reader.position += 8 * length;
  return { note: `${length} as they are` };
}

function readStretches(trace: Trace): void {
  while (!trace.done) {
    const header = readHeader(trace);
    const length = header >> 1;
    trace.add(length, readStretch(trace, length, (header & 1) === 1));
  }
}

function readPackets(trace: Trace): void {
  while (!trace.done) {
    const header = trace.reader.read(8);
    const isRun = header > NO_OPERATION;
    const length = isRun ? 257 - header : header + 1;
    trace.add(length, { code: header, ...readStretch(trace, length, isRun) });
  }
}

export const packBitsTracer = defineTracer({ encode: toPackBits, options: {}, Reader: MsbReader, read: readPackets });
export const tracer = defineTracer({ encode: encodeBlock, options: {}, Reader: MsbReader, read: readStretches });
