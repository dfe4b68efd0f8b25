/** The steps that `explain` shows, read back from what the real encoder writes. No codec imports this file. */
import { MsbReader, bitsFor } from '@lz/bitio';
import { TracedDictionary, defineTracer, type Trace } from '@lz/facts/internal';
import { PhraseRecency } from '@lz/matchfinder/internal/phrases';
import { encodeBlock } from './index.js';
import { METHOD, type Lz78Settings } from './method.js';

function dictionaryFor({ maxEntries, whenFull }: Lz78Settings): TracedDictionary {
  const phrases = [''];
  if (whenFull !== 'lru') return new TracedDictionary(phrases, maxEntries, whenFull);
  const recency = new PhraseRecency();
  recency.reset(phrases.length, maxEntries);
  return new TracedDictionary(phrases, maxEntries, (code) => recency.extend(code));
}

function readTokens(trace: Trace, settings: Lz78Settings): void {
  const dictionary = dictionaryFor(settings);
  while (!trace.done) {
    const code = trace.reader.read(bitsFor(dictionary.phrases.length));
    const literal = trace.reader.read(8);
    const phrase = dictionary.phrases[code] + String.fromCharCode(literal);
    trace.add(phrase.length, { code, literal, ...dictionary.add(code, [phrase]) });
  }
}

export const tracer = defineTracer({
  encode: encodeBlock,
  options: METHOD.options,
  Reader: MsbReader,
  read: readTokens,
});
