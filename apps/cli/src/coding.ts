/** Runs compressors over a source. */
import type { OptionError } from '@lz/core/internal';
import type { Method } from '@lz/registry';
import { compressorSpecs, encoderFor } from '@lz/registry/internal';
import type { Chunks, Source } from './io/source.js';
import { parseSettings, rethrowAsUsage } from './settings.js';

/** Checks the options, and returns what compresses one input. */
export async function compressorFor(
  method: Method,
  words: string[],
  threads: number | undefined,
): Promise<(source: Source, ownOptions?: object) => Chunks> {
  const options = { ...parseSettings(words, await compressorSpecs(method), method.name), threads };
  const encode = await encoderFor(method, options).catch(rethrowAsUsage);
  return (source, ownOptions) => {
    // A format with the length in its header can stream only if it is told that.
    const pieces = encode(source, { inputLength: source.size || undefined, ...ownOptions });
    return 'inputLength' in options ? pieces : blamingTheFile(pieces, source);
  };
}

/** A codec's complaint of `inputLength` names an option that the user has not given. */
async function* blamingTheFile(pieces: Chunks, { size }: Source): AsyncGenerator<Uint8Array> {
  try {
    yield* pieces;
  } catch (error) {
    if ((error as Partial<OptionError>).option !== 'inputLength') throw error;
    throw new Error(`does not have the ${size} bytes that it had when it was opened (a pipe needs no size)`, {
      cause: error,
    });
  }
}
