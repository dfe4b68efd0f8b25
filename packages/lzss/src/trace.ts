/** The steps that `explain` shows, read back from what the real encoder writes. No codec imports this file. */
import { MsbReader } from '@lz/bitio';
import { defineTracer, listOf, type Step, type Trace } from '@lz/facts/internal';
import type { BitLayout } from './bit-tokens.js';
import { SIZE_OPTIONS, layoutOf as heatshrinkLayoutOf } from './formats/heatshrink-machines.js';
import { RING_OPTIONS, ringOf } from './formats/okumura-options.js';
import { MIN_MATCH, type Ring } from './formats/ring.js';
import { HEADER_LENGTH, RING } from './formats/szdd-format.js';
import { METHOD, layoutOf } from './framed/method.js';
import { compress as toHeatshrink } from './heatshrink.js';
import { encodeBlock } from './index.js';
import { compress as toOkumura } from './okumura.js';
import { compress as toSzdd } from './szdd.js';

/** For a match that starts before the input, in a window that was filled with one byte. */
const noteOnFill = (fill: number): string => `from before the input, where every byte is ${fill}`;

function readBitTokens(trace: Trace, { distanceBits, lengthBits, lengthBase }: BitLayout): void {
  const { reader } = trace;
  while (!trace.done) {
    if (reader.read(1)) {
      trace.add(1, { literal: reader.read(8) });
      continue;
    }
    const distance = reader.read(distanceBits) + 1;
    const matchLength = reader.read(lengthBits) + lengthBase;
    // Only heatshrink's matches can reach so far.
    trace.add(matchLength, { distance, matchLength, ...(distance > trace.pos && { note: noteOnFill(0) }) });
  }
}

function readRingMatch({ reader, pos }: Trace, { ringSize, lengthBits, fill, start }: Ring): Partial<Step> {
  const position = reader.read(8) | (reader.read(8 - lengthBits) << 8);
  const matchLength = reader.read(lengthBits) + MIN_MATCH;
  const distance = (start + pos - position) & (ringSize - 1);
  return { distance, matchLength, note: `ring position ${position}${distance > pos ? `, ${noteOnFill(fill)}` : ''}` };
}

function readGroups(trace: Trace, ring: Ring): void {
  const { reader } = trace;
  while (!trace.done) {
    const flags = listOf(8, () => reader.read(1)).reverse();
    trace.add(0, { note: `flags, lowest first, with 1 for a literal: ${flags.join('')}` });
    for (const isLiteral of flags) {
      if (trace.done) return;
      const token = isLiteral ? { literal: reader.read(8) } : readRingMatch(trace, ring);
      trace.add(token.matchLength ?? 1, token);
    }
  }
}

function readSzdd(trace: Trace): void {
  trace.reader.position += 8 * HEADER_LENGTH;
  trace.add(0, { note: `the header: the magic, the method, and the length, ${trace.text.length}` });
  readGroups(trace, RING);
}

export const tracer = defineTracer({
  encode: encodeBlock,
  options: METHOD.options,
  Reader: MsbReader,
  read: (trace, settings) => readBitTokens(trace, layoutOf(settings)),
});

export const heatshrinkTracer = defineTracer({
  encode: toHeatshrink,
  options: SIZE_OPTIONS,
  Reader: MsbReader,
  read: (trace, settings) => readBitTokens(trace, heatshrinkLayoutOf(settings)),
});

export const okumuraTracer = defineTracer({
  encode: toOkumura,
  options: RING_OPTIONS,
  Reader: MsbReader,
  read: (trace, settings) => readGroups(trace, ringOf(settings)),
});

export const szddTracer = defineTracer({
  encode: toSzdd,
  options: {},
  Reader: MsbReader,
  readsEmpty: true,
  read: readSzdd,
});
