import { MsbWriter } from '@lz/bitio';
import { fitFor } from '@lz/core/internal';
import type { Block, FramedMethod } from '@lz/frame/internal';
import { DICTIONARIES } from '@lz/matchfinder/internal/phrases';
import { LZAP_NAME } from '../identity.js';
import { FIRST_CODE, PhraseFinder, capacityFor, finish } from './common.js';
import { OPTIONS, decodeJoining, type JoiningSettings } from './joining.js';

export const METHOD: FramedMethod<typeof OPTIONS> = {
  name: LZAP_NAME,
  summary: 'LZAP: adds the last phrase joined with every prefix of this one',
  options: OPTIONS,
  stored: ['bits', 'whenFull'],
};

export function encode(input: Uint8Array, settings: JoiningSettings, buffer: Uint8Array): Uint8Array {
  const { bits, whenFull } = settings;
  const writer = new MsbWriter(buffer);
  const capacity = capacityFor(bits, input.length);
  const { index } = fitFor(DICTIONARIES, capacity, settings);
  const finder = new PhraseFinder(input, index);
  index.reset(capacity);
  for (let pos = 0, entries = FIRST_CODE, previous = -1; pos < input.length; pos = finder.end) {
    const code = finder.longest(pos);
    writer.write(code, bits);
    if (entries === capacity && whenFull === 'reset') {
      index.reset(capacity);
      entries = FIRST_CODE;
      previous = -1;
      continue;
    }
    for (let prefix = previous; prefix >= 0 && pos < finder.end && entries < capacity; pos++, entries++) {
      const known = index.find(prefix, input[pos]);
      if (known < 0) index.add(entries, prefix, input[pos]);
      prefix = known < 0 ? entries : known;
    }
    previous = code;
  }
  return finish(writer);
}

export const decode = (source: Block, target: Block, settings: JoiningSettings): number =>
  decodeJoining(source, target, settings, true);
