/** The steps that `explain` shows, read back from what the real encoder writes. No codec imports this file. */
import { LsbReader } from '@lz/bitio';
import { defineTracer, type Step, type Trace } from '@lz/facts/internal';
import { compress } from '../shrink.js';
import { addChild, clearLeaves, isFull, resetTree } from './code-tree.js';
import { CODE_COUNT, CONTROL, MIN_WIDTH, WIDEN } from './format.js';

function readCodes(trace: Trace): void {
  const { reader, text } = trace;
  resetTree(CODE_COUNT);
  const phrases = Array.from({ length: CONTROL }, (_, byte) => String.fromCharCode(byte));
  /** Adds the phrase of `prefix` with the byte at `pos`, if there is such a byte and a free code. */
  function addEntry(prefix: number, pos: number): Partial<Step> {
    if (pos === text.length || isFull()) return {};
    const entryCode = addChild(prefix);
    return { entryCode, entry: (phrases[entryCode] = phrases[prefix] + text[pos]) };
  }
  for (let width = MIN_WIDTH, previous = 0; !trace.done;) {
    const code = reader.read(width);
    if (code !== CONTROL) {
      const { length } = phrases[code];
      trace.add(length, { code, ...addEntry(code, trace.pos + length) });
      previous = code;
    } else if (reader.read(width) === WIDEN) {
      trace.add(0, { note: `codes grow to ${++width} bits` });
    } else {
      const note = `the dictionary is full, and loses its ${clearLeaves()} leaves`;
      trace.add(0, { note, ...addEntry(previous, trace.pos) });
    }
  }
}

export const tracer = defineTracer({ encode: compress, options: {}, Reader: LsbReader, read: readCodes });
