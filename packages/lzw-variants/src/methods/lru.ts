/** Both sides give a new phrase its code at the same step, before the decoder knows its last byte, so they evict alike. */
import { MsbWriter, bitsFor } from '@lz/bitio';
import { fitFor } from '@lz/core/internal';
import type { Block, FramedMethod } from '@lz/frame/internal';
import { DICTIONARIES } from '@lz/matchfinder/internal/phrases';
import { LRU_NAME } from '../identity.js';
import { BITS, FIRST_CODE, PhraseFinder, capacityFor, copyPhrases, finish } from './common.js';

export const METHOD: FramedMethod<{ bits: typeof BITS }> = {
  name: LRU_NAME,
  summary: 'LZW that replaces the least recently used phrase',
  options: { bits: BITS },
  stored: ['bits'],
};

export function encode(input: Uint8Array, settings: { bits: number }, buffer: Uint8Array): Uint8Array {
  const writer = new MsbWriter(buffer);
  const capacity = capacityFor(settings.bits, input.length);
  const { index, recency } = fitFor(DICTIONARIES, capacity, settings);
  const finder = new PhraseFinder(input, index);
  index.reset(capacity);
  recency.reset(FIRST_CODE, capacity);
  for (let pos = 0; ;) {
    const entries = recency.size;
    const code = finder.longest(pos);
    writer.write(code, bitsFor(entries));
    if ((pos = finder.end) === input.length) return finish(writer);
    const made = recency.extend(code);
    if (made >= 0 && made < entries) index.remove(made);
    if (made >= 0) index.add(made, code, input[pos]);
  }
}

export function decode(source: Block, target: Block, settings: { bits: number }): number {
  const capacity = capacityFor(settings.bits, target.length);
  const { recency } = fitFor(DICTIONARIES, capacity, settings);
  recency.reset(FIRST_CODE, capacity);
  return copyPhrases(source, target, settings, (copier) => {
    while (!copier.done) {
      const made = recency.extend(copier.next(bitsFor(recency.size), recency.size));
      if (made >= 0) copier.define(made, copier.start, copier.end + 1);
    }
  });
}
