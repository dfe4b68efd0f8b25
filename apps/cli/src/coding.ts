/** Runs codecs over a source. */
import { isLzError, looksLike, type Coder } from '@lz/core';
import { DETECT_LENGTH, detect, methodOfFileName, type Method } from '@lz/registry';
import type { Chunks, Source } from './io/source.js';
import { say } from './report.js';
import { asUsage, parseSettings } from './settings.js';

const OUTPUT_LENGTH = { type: 'integer', min: 0, max: Number.MAX_SAFE_INTEGER } as const;

export interface DecodeFlags {
  method?: Method;
  set?: string[];
  maxOutput?: number;
  quiet?: boolean;
}

export async function* throughCoder(coder: Coder, chunks: Chunks): AsyncGenerator<Uint8Array> {
  function* drain(): Generator<Uint8Array> {
    for (let piece; (piece = coder.read());) yield piece;
  }
  for await (const chunk of chunks) {
    coder.write(chunk);
    yield* drain();
  }
  coder.end();
  yield* drain();
}

/** By magic bytes; failing that, by an extension of a format that has none; failing that, by zlib's weak header. */
async function identify(source: Source): Promise<Method> {
  const head = await source.peek(DETECT_LENGTH);
  const found = detect(head);
  const named = methodOfFileName(source.name)?.method;
  const method = found?.magic.length || named?.magic.length ? (found ?? named) : (named ?? found);
  if (method) return method;
  if (head.length === 0) throw new Error('is empty');
  const guess = looksLike(head);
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
    ...codec.info.options,
    ...codec.info.decompressOptions,
    outputLength: OUTPUT_LENGTH,
  };
  const options = { ...parseSettings(flags.set ?? [], specs, method.name), maxOutputLength: flags.maxOutput };
  const coder = asUsage(() => codec.createDecompressor(options));

  async function* pieces(): AsyncGenerator<Uint8Array> {
    try {
      yield* throughCoder(coder, source);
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
