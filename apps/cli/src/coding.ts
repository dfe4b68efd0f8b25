/** Runs compressors over a source, and has what decompressors share with them. */
import { Readable } from 'node:stream';
import { readAll, type Coder, type OptionError, type OptionSpecs } from '@lz/core/internal';
import type { Method, ParallelCodec } from '@lz/registry';
import type { Chunks, Source } from './io/source.js';
import { asUsage, parseSettings } from './settings.js';

export async function* throughCoder(coder: Coder, chunks: Chunks): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    coder.write(chunk);
    yield* readAll(coder);
  }
  coder.end();
  yield* readAll(coder);
}

/** Frames come out the same without threads, and then need no copies. */
export async function loadParallel(method: Method, threads: number | undefined): Promise<ParallelCodec | undefined> {
  return method.framed && threads === 1 ? undefined : method.loadParallel?.();
}

/** A method's options for `--set`. */
export async function settableOptions(method: Method): Promise<OptionSpecs> {
  const { info } = await method.load();
  return { ...info.options, ...(await loadParallel(method, 1))?.extraOptions };
}

type SizedChunks = Chunks & Partial<Pick<Source, 'size'>>;

/** Checks the options, and returns what compresses one input. A method with threads writes the same for any number. */
export async function encoderFor(
  method: Method,
  words: string[],
  threads: number | undefined,
): Promise<(source: SizedChunks, ownOptions?: object) => AsyncIterable<Uint8Array>> {
  const codec = await method.load();
  const parallel = await loadParallel(method, threads);
  const options = { ...parseSettings(words, await settableOptions(method), method.name), threads };
  // Options can also be wrong together.
  asUsage(() => [codec.createCompressor(options), parallel?.compressChunks(Readable.from([]), options)]);
  return (source, ownOptions) => {
    // A format with the length in its header can stream only if it is told that.
    const all = { inputLength: source.size || undefined, ...ownOptions, ...options };
    const pieces = parallel?.compressChunks(source, all) ?? throughCoder(codec.createCompressor(all), source);
    return 'inputLength' in options ? pieces : blamingTheFile(pieces, source);
  };
}

/** A codec's complaint of `inputLength` names an option that the user has not given. */
async function* blamingTheFile(pieces: Chunks, { size }: SizedChunks): AsyncGenerator<Uint8Array> {
  try {
    yield* pieces;
  } catch (error) {
    if ((error as Partial<OptionError>).option !== 'inputLength') throw error;
    throw new Error(`does not have the ${size} bytes that it had when it was opened (a pipe needs no size)`, {
      cause: error,
    });
  }
}
