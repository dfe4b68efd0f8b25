/** DEFLATE with nothing around it (RFC 1951). */
import { expectEnd, type Decoder, type Machine } from '@lz/core';
import { deflate, type Flush } from '../deflate/deflater.js';
import { planFor, type DeflateOptions } from '../deflate/plan.js';
import { inflate, presetDictionary } from '../inflate/inflater.js';
import { dictionaryOf, type InflateOptions } from './dictionary.js';

export function rawEncoder(options: DeflateOptions | undefined, flushes: Flush[] = []): Machine {
  const job = { plan: planFor(options), flushes, dictionary: dictionaryOf(options) };
  return function* (input, output) {
    yield* deflate(input, output, job);
  };
}

export const rawDecoder: Decoder<InflateOptions> = {
  format: 'deflate',
  open(options) {
    const dictionary = dictionaryOf(options);
    return function* (input, output) {
      yield* inflate(input, output, presetDictionary(output, dictionary));
      yield* expectEnd(input);
    };
  },
};
