/** Runs a decompressor over a source, and judges what follows its stream. */
import { MAX_WINDOW_SIZE, isLzError } from '@lz/core/internal';
import { DETECT_LENGTH, type Method } from '@lz/registry';
import { loadParallel, settableOptions, throughCoder } from './coding.js';
import { identify } from './identify.js';
import type { Chunks, Source } from './io/source.js';
import { asUsage, parseSettings } from './settings.js';

const OUTPUT_LENGTH = { type: 'integer', min: 0, max: Number.MAX_SAFE_INTEGER } as const;

/** More zeros than the trailer of any format ends in. They are padding, or a member that has been wiped. */
const MIN_PADDING = 16;

/** Those that accept an input whose end is in doubt. */
export interface EndFlags {
  requireEnd?: boolean;
  ignoreTrailing?: boolean;
}

export interface DecodeFlags extends EndFlags {
  method?: Method;
  set?: string[];
  maxOutput?: number;
  threads?: number;
  quiet?: boolean;
}

/** A source that its decoder cannot close, so that the rest can be looked at after an error. */
class WatchedSource implements Chunks {
  private readonly chunks: AsyncIterator<Uint8Array>;
  private length = 0;
  /** Only zeros have come from here on. */
  private dataEnd = 0;

  constructor(source: Source) {
    this.chunks = this.watch(source);
  }

  get isPadded(): boolean {
    return this.length - this.dataEnd >= MIN_PADDING;
  }

  [Symbol.asyncIterator](): AsyncIterator<Uint8Array> {
    return { next: () => this.chunks.next() };
  }

  async hasOnlyZerosFrom(offset: number): Promise<boolean> {
    while (this.dataEnd <= offset) if ((await this.chunks.next()).done) return this.dataEnd <= offset;
    return false;
  }

  private async *watch(source: Source): AsyncGenerator<Uint8Array> {
    for await (const chunk of source) {
      let end = chunk.length;
      while (end > 0 && chunk[end - 1] === 0) end--;
      if (end > 0) this.dataEnd = this.length + end;
      this.length += chunk.length;
      yield chunk;
    }
  }
}

export interface Decoding {
  readonly method: Method;
  readonly pieces: AsyncIterable<Uint8Array>;
  /** Set for a tar, since tar programs fill their last record with zeros after any codec. */
  takesPadding: boolean;
  /** Known once the pieces are read: data after the stream has been ignored. */
  hasTrailing: boolean;
  /** Known once the pieces are read: the input has ended with the stream's own end mark, so nothing is missing. */
  hasEndedWell: boolean;
}

export async function decode(source: Source, flags: DecodeFlags): Promise<Decoding> {
  const method = flags.method ?? (await identify(source));
  const codec = await method.load();
  // `tar -I` repeats the compressor's flags with -d, so those are let through.
  const specs = { ...(await settableOptions(method)), ...codec.info.decompressOptions, outputLength: OUTPUT_LENGTH };
  const options = {
    // A window grows only with the output, so any size that the formats' own tools read is safe.
    maxWindowSize: MAX_WINDOW_SIZE,
    requireEnd: flags.requireEnd,
    ...parseSettings(flags.set ?? [], specs, method.name),
    maxOutputLength: flags.maxOutput,
  };
  const { threads } = flags;
  const parallel = threads === 1 ? undefined : await loadParallel(method, threads);
  const lacksEndMark = method.lacksEndMark?.(await source.peek(DETECT_LENGTH));
  const input = new WatchedSource(source);
  const output = asUsage(
    () =>
      parallel?.decompressChunks?.(input, { ...options, threads }) ??
      throughCoder(codec.createDecompressor(options), input),
  );

  async function* pieces(): AsyncGenerator<Uint8Array> {
    try {
      yield* output;
      decoding.hasEndedWell = !lacksEndMark && !input.isPadded;
    } catch (error) {
      if (!isLzError(error) || error.code !== 'LZ_TRAILING_DATA') throw error;
      decoding.hasTrailing = true;
      if (!flags.ignoreTrailing && !(decoding.takesPadding && (await input.hasOnlyZerosFrom(error.offset))))
        throw error;
    }
  }
  const decoding: Decoding = { method, pieces: pieces(), takesPadding: false, hasTrailing: false, hasEndedWell: false };
  return decoding;
}
