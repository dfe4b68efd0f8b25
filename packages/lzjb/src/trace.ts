/** The steps that `explain` shows, read back from what the real encoder writes. No codec imports this file. */
import { MsbReader } from '@lz/bitio';
import { defineTracer, type Trace } from '@lz/facts/internal';
import { encodeBlock } from './index.js';
import { DISTANCE_BITS, GROUP_ITEMS, MIN_LENGTH } from './layout.js';

/** Each item is charged its own flag. */
function readItems(trace: Trace): void {
  const { reader } = trace;
  for (let item = 0, flags = 0; !trace.done; item++, flags >>= 1) {
    if (item % GROUP_ITEMS === 0) flags = reader.read(GROUP_ITEMS);
    if (flags & 1) {
      const matchLength = reader.read(16 - DISTANCE_BITS) + MIN_LENGTH;
      trace.add(matchLength, { distance: reader.read(DISTANCE_BITS), matchLength, bits: 17 });
    } else {
      trace.add(1, { literal: reader.read(8), bits: 9 });
    }
  }
}

export const tracer = defineTracer({ encode: encodeBlock, options: {}, Reader: MsbReader, read: readItems });
