/** Runs codecs over a source. */
import { Readable } from 'node:stream';
import { isLzError, looksLike, readAll, type Coder, type OptionSpecs } from '@lz/core/internal';
import { DETECT_LENGTH, detect, methodOfFileName, type Method, type ParallelCodec } from '@lz/registry';
import { archiveFormats } from './archives/formats.js';
import type { Chunks, Source } from './io/source.js';
import { say } from './report.js';
import { asUsage, parseSettings } from './settings.js';

const OUTPUT_LENGTH = { type: 'integer', min: 0, max: Number.MAX_SAFE_INTEGER } as const;

export interface DecodeFlags {
  method?: Method;
  set?: string[];
  maxOutput?: number;
  threads?: number;
  quiet?: boolean;
}

async function* throughCoder(coder: Coder, chunks: Chunks): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    coder.write(chunk);
    yield* readAll(coder);
  }
  coder.end();
  yield* readAll(coder);
}

/** Frames come out the same without threads, and then need no copies. */
async function loadParallel(method: Method, threads: number | undefined): Promise<ParallelCodec | undefined> {
  return method.framed && threads === 1 ? undefined : method.loadParallel?.();
}

/** A method's options for `--set`. */
export async function settableOptions(method: Method): Promise<OptionSpecs> {
  const { info } = await method.load();
  return { ...info.options, ...(await loadParallel(method, 1))?.extraOptions };
}

/** Checks the options, and returns what compresses one input. A method with threads writes the same for any number. */
export async function encoderFor(
  method: Method,
  words: string[],
  threads: number | undefined,
): Promise<(source: Source) => AsyncIterable<Uint8Array>> {
  const codec = await method.load();
  const parallel = await loadParallel(method, threads);
  const options = { ...parseSettings(words, await settableOptions(method), method.name), threads };
  // Options can also be wrong together.
  asUsage(() => [codec.createCompressor(options), parallel?.compressChunks(Readable.from([]), options)]);
  return (source) =>
    // A format with the length in its header can stream only if it is told that.
    parallel?.compressChunks(source, options) ??
    throughCoder(codec.createCompressor({ inputLength: source.size || undefined, ...options }), source);
}

/** By magic bytes; failing that, by an extension of a format that has none; failing that, by a weak header, as zlib's is. */
async function identify(source: Source): Promise<Method> {
  const head = await source.peek(DETECT_LENGTH);
  const found = detect(head);
  const named = methodOfFileName(source.name)?.method;
  const method = found?.magic.length || named?.magic.length ? (found ?? named) : (named ?? found);
  if (method) return method;
  if (head.length === 0) throw new Error('is empty');
  const guess = looksLike(head);
  const archives = Object.values(await archiveFormats());
  if (archives.some(({ likeness }) => likeness.title === guess))
    throw new Error(`is a ${guess} archive (use lz extract)`);
  throw new Error(`not in a known compressed format${guess ? `; it looks like ${guess}` : ''} (-m names a method)`);
}

export interface Decoding {
  readonly method: Method;
  readonly pieces: AsyncIterable<Uint8Array>;
  /** Known once the pieces are read. */
  hasTrailingData: boolean;
}

export async function decode(source: Source, flags: DecodeFlags): Promise<Decoding> {
  const method = flags.method ?? (await identify(source));
  const codec = await method.load();
  // `tar -I` repeats the compressor's flags with -d, so those are let through.
  const specs = {
    ...(await settableOptions(method)),
    ...codec.info.decompressOptions,
    outputLength: OUTPUT_LENGTH,
  };
  const options = { ...parseSettings(flags.set ?? [], specs, method.name), maxOutputLength: flags.maxOutput };
  const { threads } = flags;
  const parallel = threads === 1 ? undefined : await loadParallel(method, threads);
  const output = asUsage(
    () =>
      parallel?.decompressChunks?.(source, { ...options, threads }) ??
      throughCoder(codec.createDecompressor(options), source),
  );

  async function* pieces(): AsyncGenerator<Uint8Array> {
    try {
      yield* output;
    } catch (error) {
      if (!isLzError(error)) throw error;
      error.message = error.message.replace('maxOutputLength', '--max-output');
      if (error.code !== 'LZ_TRAILING_DATA') throw error;
      decoding.hasTrailingData = true;
      if (!flags.quiet) say(source.name, `warning: trailing garbage from byte ${error.offset} on is ignored`);
    }
  }
  const decoding: Decoding = { method, pieces: pieces(), hasTrailingData: false };
  return decoding;
}
