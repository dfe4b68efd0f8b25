/** DEFLATE with nothing around it (RFC 1951). */
import { expectEnd, type Decoder, type Machine, type Input, type Output, type Steps } from '@lz/core/internal';
import { deflate, type Flushing } from '../deflate/deflater.js';
import { planFor, type DeflateOptions } from '../deflate/plan.js';
import { inflate, presetDictionary } from '../inflate/inflater.js';
import { dictionaryOf, type InflateOptions } from './dictionary.js';

export function rawEncoder(options: DeflateOptions | undefined, flushing?: Flushing): Machine {
  const job = { plan: planFor(options), flushing, dictionary: dictionaryOf(options) };
  return (input, output) => deflate(input, output, job);
}

function* readStream(input: Input, output: Output, dictionary?: Uint8Array): Steps {
  yield* inflate(input, output, presetDictionary(output, dictionary));
  yield* expectEnd(input);
}

export const rawDecoder: Decoder<InflateOptions> = {
  format: 'deflate',
  open(options) {
    const dictionary = dictionaryOf(options);
    return (input, output) => readStream(input, output, dictionary);
  },
};
