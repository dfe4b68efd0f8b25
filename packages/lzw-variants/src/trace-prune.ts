/** The steps that `explain` shows, read back from what the real encoder writes. No codec imports this file. */
import { MsbReader } from '@lz/bitio';
import { TracedDictionary, defineTracer, type Trace } from '@lz/facts/internal';
import { bytePhrases, withNextByte } from '@lz/lzw/internal/trace';
import { FIRST_CODE } from './methods/common.js';
import { METHOD, Pruner, type PruneSettings } from './methods/prune.js';
import { encodeBlock } from './prune.js';

/** Pruning renumbers the phrases, so its step empties the dictionary and adds the survivors again. */
function addPruning(trace: Trace, pruner: Pruner, dictionary: TracedDictionary): void {
  const { phrases } = dictionary;
  const before = phrases.length - FIRST_CODE;
  const survivors: string[] = [];
  pruner.prune((from) => survivors.push(phrases[from]));
  phrases.length = FIRST_CODE;
  const note = `compression has fallen, and the dictionary keeps ${survivors.length} of its ${before} phrases`;
  trace.add(0, { note, ...dictionary.put(FIRST_CODE, survivors) });
}

function readCodes(trace: Trace, settings: PruneSettings): void {
  const pruner = new Pruner(settings, trace.text.length);
  const phrases = bytePhrases();
  const dictionary = new TracedDictionary(phrases, 1 << settings.bits, 'freeze');
  while (!trace.done) {
    const code = trace.reader.read(pruner.width);
    pruner.use(code);
    trace.add(phrases[code].length, { code, ...dictionary.add(code, withNextByte(trace, phrases[code])) });
    if (!trace.done && pruner.isDue(trace.pos)) addPruning(trace, pruner, dictionary);
  }
}

export const pruneTracer = defineTracer({
  encode: encodeBlock,
  options: METHOD.options,
  Reader: MsbReader,
  read: readCodes,
});
