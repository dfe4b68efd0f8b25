/** Runs a decompressor over a source, by the flags. */
import { MAX_WINDOW_SIZE, outputTooLong } from '@lz/core/internal';
import type { Method } from '@lz/registry';
import { decode, decompressorSpecs, type Decoding } from '@lz/registry/internal';
import { identify } from './identify.js';
import type { Chunks, Source } from './io/source.js';
import { parseSettings, rethrowAsUsage } from './settings.js';

export interface DecodeFlags {
  method?: Method;
  set?: string[];
  maxOutput?: number;
  threads?: number;
  requireEnd?: boolean;
  ignoreTrailing?: boolean;
  quiet?: boolean;
}

/** What the flags say to every codec and archive. */
export const readingOptionsOf = ({ threads, requireEnd, ignoreTrailing, maxOutput }: DecodeFlags): object => ({
  // A window grows only with the output, so any size that the formats' own tools read is safe.
  maxWindowSize: MAX_WINDOW_SIZE,
  maxOutputLength: maxOutput,
  trailing: ignoreTrailing ? 'ignore' : 'error',
  requireEnd,
  threads,
});

export async function decodeSource(source: Source, flags: DecodeFlags): Promise<Decoding> {
  const method = flags.method ?? (await identify(source));
  const own = parseSettings(flags.set ?? [], await decompressorSpecs(method), method.name);
  return decode(source, method, { ...readingOptionsOf(flags), ...own }).catch(rethrowAsUsage);
}

/** Copies of the chunks, for data that no decoder holds to `--max-output`. */
export async function* copiedWithin(chunks: Chunks, maxOutput = Infinity): AsyncGenerator<Uint8Array> {
  let length = 0;
  for await (const chunk of chunks) {
    if ((length += chunk.length) > maxOutput) throw outputTooLong(maxOutput);
    yield new Uint8Array(chunk);
  }
}
