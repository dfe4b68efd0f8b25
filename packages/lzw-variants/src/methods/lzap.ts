import { MsbWriter } from '@lz/bitio';
import type { Block, FramedMethod } from '@lz/core/internal/frame';
import { FIRST_CODE, INDEX, finish, longestPhrase, phraseEnd } from './common.js';
import { OPTIONS, decodeJoining, type JoiningSettings } from './joining.js';

export const METHOD: FramedMethod<typeof OPTIONS> = {
  name: 'lzw-lzap',
  summary: 'LZAP: adds the last phrase joined with every prefix of this one',
  options: OPTIONS,
  stored: ['bits', 'whenFull'],
};

export function encode(input: Uint8Array, { bits, whenFull }: JoiningSettings, scratch: Uint8Array): Uint8Array {
  const writer = new MsbWriter(scratch);
  const capacity = 1 << bits;
  INDEX.reset(capacity, input.length);
  for (let pos = 0, entries = FIRST_CODE, previous = -1; pos < input.length; pos = phraseEnd()) {
    const code = longestPhrase(input, pos);
    writer.write(code, bits);
    if (entries === capacity && whenFull === 'reset') {
      INDEX.reset(capacity, input.length);
      entries = FIRST_CODE;
      previous = -1;
      continue;
    }
    for (let prefix = previous; prefix >= 0 && pos < phraseEnd() && entries < capacity; pos++, entries++) {
      const known = INDEX.find(prefix, input[pos]);
      if (known < 0) INDEX.add(entries, prefix, input[pos]);
      prefix = known < 0 ? entries : known;
    }
    previous = code;
  }
  return finish(writer);
}

export const decode = (source: Block, target: Block, settings: JoiningSettings): number =>
  decodeJoining(source, target, settings, true);
