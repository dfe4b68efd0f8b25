/** The steps that `explain` shows, read back from what the real encoder writes. No codec imports this file. */
import { MsbReader } from '@lz/bitio';
import { concatBytes, viewOf } from '@lz/core/internal';
import { defineTracer, type Trace } from '@lz/facts/internal';
import { DISTANCE_BITS, LENGTH_BITS } from './a1.js';
import {
  DistanceCode,
  RUN_START,
  RUN_STOP,
  TOKEN_START,
  TOKEN_STOP,
  bitsAt,
  readDoubling,
  valueOf,
  widthOf,
} from './a2-codes.js';
import { RUN, lengthBase } from './a2.js';
import { encodeBlock } from './index.js';
import { LIMITS, OPTIONS, windowOf, type LzfgSettings } from './settings.js';

class BlockReader extends MsbReader {
  /** The block, with the slack that `bitsAt` needs. */
  get view(): DataView {
    return viewOf(concatBytes([this.bytes, new Uint8Array(8)]));
  }
}

/** Reads the next token, but for its literals. A run has the distance 0. */
type TokenReader = () => { length: number; distance: number };

function a1Tokens({ reader }: Trace): TokenReader {
  return () => {
    const value = reader.read(LENGTH_BITS);
    if (value === 0) return { length: reader.read(LENGTH_BITS) + 1, distance: 0 };
    return { length: value + 1, distance: reader.read(DISTANCE_BITS) + 1 };
  };
}

function a2Tokens(trace: Trace<BlockReader>, window: number): TokenReader {
  const { reader } = trace;
  const { view } = reader;
  const distances = new DistanceCode();
  let cutsRun = false;
  function take(read: (bits: number) => number): number {
    const code = read(bitsAt(view, reader.position));
    reader.position += widthOf(code);
    return valueOf(code);
  }
  return () => {
    const value = take((bits) => readDoubling(bits, TOKEN_START, TOKEN_STOP));
    if (value === RUN && !cutsRun) {
      const length = take((bits) => readDoubling(bits, RUN_START, RUN_STOP)) + 1;
      cutsRun = length < LIMITS.a2.maxRun;
      return { length, distance: 0 };
    }
    const length = value + lengthBase(cutsRun);
    cutsRun = false;
    distances.fit(Math.min(trace.pos, window));
    return { length, distance: take((bits) => distances.read(bits)) + 1 };
  };
}

function readTokens(trace: Trace<BlockReader>, settings: LzfgSettings): void {
  const next = settings.variant === 'a1' ? a1Tokens(trace) : a2Tokens(trace, windowOf(settings));
  while (!trace.done) {
    const { length, distance } = next();
    if (distance > 0) {
      trace.add(length, { distance, matchLength: length });
      continue;
    }
    trace.add(0, { note: `a run of ${length}` });
    for (let count = 0; count < length; count++) trace.add(1, { literal: trace.reader.read(8) });
  }
}

export const tracer = defineTracer({ encode: encodeBlock, options: OPTIONS, Reader: BlockReader, read: readTokens });
