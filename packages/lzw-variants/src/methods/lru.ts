/** Both sides give a new phrase its code at the same step, before the decoder knows its last byte, so they evict alike. */
import { MsbWriter, bitsFor } from '@lz/bitio';
import type { Block, FramedMethod } from '@lz/core/internal/frame';
import { PhraseRecency } from '@lz/matchfinder';
import { BITS, FIRST_CODE, INDEX, PhraseCopier, finish, longestPhrase, phraseEnd } from './common.js';

export const METHOD: FramedMethod<{ bits: typeof BITS }> = {
  name: 'lzw-lru',
  summary: 'LZW that replaces the least recently used phrase',
  options: { bits: BITS },
  stored: ['bits'],
};

const RECENCY = /* @__PURE__ */ new PhraseRecency();

export function encode(input: Uint8Array, { bits }: { bits: number }, scratch: Uint8Array): Uint8Array {
  const writer = new MsbWriter(scratch);
  INDEX.reset(1 << bits, input.length);
  RECENCY.reset(FIRST_CODE, 1 << bits);
  for (let pos = 0; ;) {
    const entries = RECENCY.size;
    const code = longestPhrase(input, pos);
    writer.write(code, bitsFor(entries));
    if ((pos = phraseEnd()) === input.length) return finish(writer);
    const made = RECENCY.extend(code);
    if (made >= 0 && made < entries) INDEX.remove(made);
    if (made >= 0) INDEX.add(made, code, input[pos]);
  }
}

export function decode(source: Block, target: Block, { bits }: { bits: number }): number {
  const copier = new PhraseCopier(source, target);
  RECENCY.reset(FIRST_CODE, 1 << bits);
  while (!copier.done) {
    const made = RECENCY.extend(copier.next(bitsFor(RECENCY.size), RECENCY.size));
    if (made >= 0) copier.define(made, copier.start, copier.end + 1);
  }
  return copier.bytesUsed;
}
