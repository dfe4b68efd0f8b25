/** The steps that `explain` shows, read back from what the real encoder writes. No codec imports this file. */
import { viewOf } from '@lz/core/internal';
import { defineTracer, type BitSource, type Trace } from '@lz/facts/internal';
import { compress as toBlock } from './block.js';
import {
  HAS_SIZE,
  LITERALS_SHIFT,
  LONG_LENGTH,
  MIN_MATCH,
  MORE_LENGTH,
  SIZE_LENGTH,
  STORED,
  WORD_LENGTH,
} from './format.js';
import { compress as toFrame } from './index.js';

/** LZ4 has only whole bytes, and numbers with their lowest first. */
class ByteReader implements BitSource {
  position = 0;
  readonly overrun = false;
  readonly view: DataView;

  constructor(bytes: Uint8Array) {
    this.view = viewOf(bytes);
  }

  read(count: number): number {
    let value = 0;
    for (let done = 0; done < count; done += 8, this.position += 8)
      value += this.view.getUint8(this.position / 8) * 2 ** done;
    return value;
  }
}

/** A token counts with its literals, or with its match if it has none. */
function readBlock(trace: Trace<ByteReader>): void {
  const { reader } = trace;
  function lengthOf(field: number): number {
    for (let more = field === LONG_LENGTH ? MORE_LENGTH : 0; more === MORE_LENGTH; field += more) more = reader.read(8);
    return field;
  }
  for (;;) {
    const token = reader.read(8);
    const literalLength = lengthOf(token >> LITERALS_SHIFT);
    reader.position += 8 * literalLength;
    if (literalLength > 0) trace.add(literalLength, { note: `${literalLength} as they are` });
    if (trace.done) return;
    const distance = reader.read(16);
    const matchLength = MIN_MATCH + lengthOf(token & LONG_LENGTH);
    trace.add(matchLength, { distance, matchLength });
  }
}

/** What is traced fits in one block. */
function readFrame(trace: Trace<ByteReader>): void {
  const { reader } = trace;
  reader.position += 8 * WORD_LENGTH;
  const flags = reader.read(16);
  reader.position += 8 * (1 + (flags & HAS_SIZE ? SIZE_LENGTH : 0));
  const isStored = reader.read(8 * WORD_LENGTH) >= STORED;
  trace.add(0, { note: "the header, and the block's length" });
  if (isStored) {
    reader.position += 8 * trace.text.length;
    trace.add(trace.text.length, { note: 'a stored block' });
  } else {
    readBlock(trace);
  }
  reader.position = 8 * reader.view.byteLength;
  trace.add(0, { note: 'the end of the frame' });
}

export const blockTracer = defineTracer({ encode: toBlock, options: {}, Reader: ByteReader, read: readBlock });
export const frameTracer = defineTracer({ encode: toFrame, options: {}, Reader: ByteReader, read: readFrame });
