/** Runs a method's decompressor over chunks, and judges what follows its stream. */
import { isLzError, type LzError, type OptionSpecs } from '@lz/core/internal';
import { DETECT_LENGTH } from '../detect.js';
import type { Method } from '../methods.js';
import { compressorSpecs, loadParallel, throughCoder } from './coding.js';
import type { Peekable } from './peekable.js';

const OUTPUT_LENGTH = { type: 'integer', min: 0, max: Number.MAX_SAFE_INTEGER } as const;

/** `tar -I` repeats the compressor's options when it decompresses, so those are let through. */
export async function decompressorSpecs(method: Method): Promise<OptionSpecs> {
  const { info } = await method.load();
  return { ...(await compressorSpecs(method)), ...info.decompressOptions, outputLength: OUTPUT_LENGTH };
}

/** More zeros than the trailer of any format ends in. They are padding, or a member that has been wiped. */
const MIN_PADDING = 16;

/** A source that its decoder cannot close, so that the rest can be looked at after an error. */
class WatchedSource implements AsyncIterable<Uint8Array> {
  /** What the source has thrown, which may be the error of another codec around this one. */
  error: unknown = undefined;
  private readonly chunks: AsyncIterator<Uint8Array>;
  private length = 0;
  /** Only zeros have come from here on. */
  private dataEnd = 0;

  constructor(source: Peekable) {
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

  private async *watch(source: Peekable): AsyncGenerator<Uint8Array> {
    try {
      for await (const chunk of source) {
        let end = chunk.length;
        while (end > 0 && chunk[end - 1] === 0) end--;
        if (end > 0) this.dataEnd = this.length + end;
        this.length += chunk.length;
        yield chunk;
      }
    } catch (error) {
      throw (this.error = error);
    }
  }
}

/** With the options of the method's decompressor. */
export interface DecodeOptions {
  trailing?: 'error' | 'ignore';
  threads?: number;
}

export interface Decoding {
  readonly method: Method;
  readonly pieces: AsyncIterable<Uint8Array>;
  /** Set it for an archive, since tar programs fill their last record with zeros after any codec. */
  takesPadding: boolean;
  /** `'checked'` once the stream has ended, and has passed what checksums it has. */
  state: 'open' | 'checked' | 'truncated' | 'failed';
  /** Known once the pieces are read: the error for data that follows the stream, even if that has been accepted. */
  trailingError: LzError | undefined;
  /** Known once the pieces are read: the input has ended with the stream's own end mark, so nothing is missing. */
  hasEndedWell: boolean;
}

export async function decode(source: Peekable, method: Method, given: DecodeOptions): Promise<Decoding> {
  const codec = await method.load();
  // Told to ignore trailing data, a decoder would not say whether there is any.
  const { trailing, ...options } = given;
  const parallel = options.threads === 1 ? undefined : await loadParallel(method, options.threads);
  const lacksEndMark = method.lacksEndMark?.(await source.peek(DETECT_LENGTH));
  const input = new WatchedSource(source);
  const output =
    parallel?.decompressChunks?.(input, options) ?? throughCoder(codec.createDecompressor(options as object), input);

  async function* pieces(): AsyncGenerator<Uint8Array> {
    try {
      yield* output;
      decoding.state = 'checked';
      decoding.hasEndedWell = !lacksEndMark && !input.isPadded;
    } catch (error) {
      decoding.state = isLzError(error) && error.code === 'LZ_TRUNCATED' ? 'truncated' : 'failed';
      if (!isLzError(error) || error.code !== 'LZ_TRAILING_DATA' || error === input.error) throw error;
      decoding.state = 'checked';
      decoding.trailingError = error;
      if (trailing !== 'ignore' && !(decoding.takesPadding && (await input.hasOnlyZerosFrom(error.offset))))
        throw error;
    }
  }
  const decoding: Decoding = {
    method,
    pieces: pieces(),
    takesPadding: false,
    state: 'open',
    trailingError: undefined,
    hasEndedWell: false,
  };
  return decoding;
}
