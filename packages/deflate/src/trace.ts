/** The steps that `explain` shows, read back from what the real encoder writes. No codec imports this file. */
import { LsbReader } from '@lz/bitio';
import { defineTracer, type Trace } from '@lz/facts/internal';
import { compress as toDeflate64 } from './deflate64.js';
import {
  DISTANCE_SYMBOLS,
  END_OF_BLOCK,
  FIXED,
  LITLEN_SYMBOLS,
  USED_DISTANCE_SYMBOLS,
  distanceBase,
  distanceExtraBits,
  lengthBase,
  lengthExtraBits,
} from './format.js';
import { compress } from './index.js';
import { readBlockHeader } from './inflate/block-header.js';
import type { BlockCodes } from './inflate/tables.js';

function readTokens(trace: Trace, { lengths, litlenCount, distanceCount }: BlockCodes): void {
  const readLitlen = trace.prefixCode(lengths.subarray(0, litlenCount));
  const readDistance = trace.prefixCode(lengths.subarray(litlenCount, litlenCount + distanceCount));
  for (;;) {
    const { code, word } = readLitlen();
    if (code === END_OF_BLOCK) break;
    if (code < END_OF_BLOCK) {
      trace.add(1, { literal: code, word });
      continue;
    }
    const lengthExtra = trace.reader.read(lengthExtraBits(code));
    const distanceCode = readDistance().code;
    const distanceExtra = trace.reader.read(distanceExtraBits(distanceCode));
    const matchLength = lengthBase(code) + lengthExtra;
    const note = `symbol ${code} + ${lengthExtra}, distance code ${distanceCode} + ${distanceExtra}`;
    trace.add(matchLength, { distance: distanceBase(distanceCode) + distanceExtra, matchLength, code, note });
  }
  trace.add(0, { code: END_OF_BLOCK, note: 'the end of the block' });
}

function readBlocks(trace: Trace<LsbReader>): void {
  for (let last = false; !last;) {
    const header = readBlockHeader(trace.reader, USED_DISTANCE_SYMBOLS);
    if (header.kind === 'invalid') throw new Error(header.fault);
    last = header.last;
    if (header.kind === 'stored') {
      trace.reader.position += 8 * header.length;
      trace.add(header.length, { note: 'a stored block' });
    } else if (header.codes === 'fixed') {
      trace.add(0, { note: 'a block with the fixed codes' });
      readTokens(trace, { lengths: FIXED.lengths, litlenCount: LITLEN_SYMBOLS, distanceCount: DISTANCE_SYMBOLS });
    } else {
      trace.add(0, { note: 'a block with codes of its own' });
      readTokens(trace, header.codes);
    }
  }
}

/** Of the DEFLATE stream alone, which is the same inside gzip and zlib. */
export const tracer = defineTracer({ encode: compress, options: {}, Reader: LsbReader, read: readBlocks });

/** The encoder keeps lengths below 258, and so short an input has no far distances: only DEFLATE's own symbols occur. */
export const deflate64Tracer = defineTracer({
  encode: toDeflate64,
  options: {},
  Reader: LsbReader,
  readsEmpty: true,
  read: readBlocks,
});
