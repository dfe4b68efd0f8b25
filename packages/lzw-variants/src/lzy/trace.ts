/** The steps that `explain` shows, read back from what the real encoder writes. No codec imports this file. */
import { MsbReader, bitsFor } from '@lz/bitio';
import { TracedDictionary, defineTracer, type Trace } from '@lz/facts/internal';
import { bytePhrases } from '@lz/lzw/internal/trace';
import { encodeBlock } from '../lzy.js';
import { FIRST_CODE } from '../methods/common.js';
import { METHOD, type LzySettings } from './blocks.js';

/** The codes are read from the output, and their phrases follow from the input. */
function readCodes(trace: Trace, { maxEntries, whenFull }: LzySettings): void {
  const phrases = bytePhrases();
  const dictionary = new TracedDictionary(phrases, maxEntries, 'freeze');
  let known = new Set(phrases);
  let match = '';
  while (!trace.done) {
    const code = trace.reader.read(bitsFor(phrases.length));
    const phrase = phrases[code];
    const entries = [];
    for (const character of phrase) {
      for (match += character; !known.has(match); match = match.slice(1)) {
        known.add(match);
        entries.push(match);
      }
    }
    trace.add(phrase.length, { code, ...dictionary.add(code, entries) });
    if (whenFull === 'freeze' || phrases.length < maxEntries || trace.done) continue;
    trace.add(0, { note: 'the dictionary is full, and is emptied' });
    phrases.length = FIRST_CODE;
    known = new Set(phrases);
    match = '';
  }
}

export const tracer = defineTracer({
  encode: encodeBlock,
  options: METHOD.options,
  Reader: MsbReader,
  read: readCodes,
});
