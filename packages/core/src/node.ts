/** Coders as Node streams, and files as sources of archives. */
import type { FileHandle } from 'node:fs/promises';
import { Transform, type TransformCallback, type TransformOptions } from 'node:stream';
import type { RandomAccess } from './archive.js';
import { checkAdapterArguments, kindOf, pace, partsOf, textChunker, type Coder } from './internal.js';

const isUtf8 = (encoding: string): boolean => /^utf-?8$/i.test(encoding);

class CoderTransform extends Transform {
  /** Dropped when the stream is destroyed, so that its memory is freed even if the stream is kept. */
  private coder: Coder<Uint8Array> | undefined;
  /** Node would encode each string alone, and so break a surrogate pair that is split between two. */
  private readonly chunker = textChunker();
  /** The write, or the end, that the coder is working on. Each step of `feeding` gives it more. */
  private working: { feeding: Iterator<void>; callback: TransformCallback } | undefined = undefined;
  private resting = false;
  /** An error that waits for the good output to be read, since destroying a stream drops what it has buffered. */
  private failure: Error | undefined = undefined;

  constructor(coder: Coder<Uint8Array>, options?: TransformOptions) {
    super({ ...options, highWaterMark: options?.highWaterMark, signal: options?.signal, decodeStrings: false });
    this.coder = coder;
  }

  override _transform(chunk: Uint8Array | string, encoding: BufferEncoding, callback: TransformCallback): void {
    const data = typeof chunk === 'string' && !isUtf8(encoding) ? Buffer.from(chunk, encoding) : chunk;
    this.working = { feeding: this.feed(data), callback };
    this.drain();
  }

  override _flush(callback: TransformCallback): void {
    this.working = { feeding: this.feedEnd(), callback };
    this.drain();
  }

  override _read(size: number): void {
    this.drain();
    super._read(size);
  }

  override _destroy(error: Error | null, callback: (error: Error | null) => void): void {
    this.coder = undefined;
    // Node calls back the writes that wait behind this one, and `end`, only once this one has been.
    this.finishWork(error ?? new Error('the stream was destroyed before it had used this chunk'));
    callback(error);
  }

  override read(size?: number): unknown {
    const chunk: unknown = super.read(size);
    const starved = chunk === null && size !== 0;
    if (this.failure && (starved || this.readableLength === 0)) this.destroy(this.failure);
    return chunk;
  }

  private *feed(chunk: Uint8Array | string): Generator<void> {
    for (const part of partsOf(chunk)) {
      for (const bytes of this.chunker(part)) this.coder?.write(bytes);
      yield;
    }
  }

  private *feedEnd(): Generator<void> {
    for (const bytes of this.chunker(undefined, true)) this.coder?.write(bytes);
    this.coder?.end();
    yield;
  }

  private drain(): void {
    while (this.coder && this.working && !this.resting && !this.failure && !this.destroyed) {
      const rest = pace();
      if (rest) return void this.resumeAfter(rest);
      let piece;
      try {
        piece = this.coder.read();
        if (piece === null && !this.working.feeding.next().done) continue;
      } catch (error) {
        return this.fail(error as Error);
      }
      if (piece === null) return this.finishWork();
      if (!this.push(piece)) return;
    }
  }

  private async resumeAfter(rest: Promise<void>): Promise<void> {
    this.resting = true;
    await rest;
    this.resting = false;
    // Outside the promise, so that a listener that throws is an uncaught exception as in any other stream.
    process.nextTick(() => this.drain());
  }

  private finishWork(error?: Error): void {
    const { working } = this;
    this.working = undefined;
    working?.callback(error);
  }

  private fail(error: Error): void {
    this.failure = error;
    // Inside `end(chunk, callback)`, it would reach the callback only as "the stream is destroyed".
    process.nextTick(() => this.report(error));
  }

  private report(error: Error): void {
    if (this.readableLength === 0) return void this.destroy(error);
    this.emit('readable');
    // With no reader, as at the end of a pipeline, nothing would ever take the good output. One may be about to start.
    setImmediate(() => this.readableFlowing === null && this.listenerCount('readable') === 0 && this.destroy(error));
  }
}

/**
 * A coder as a Node `Transform` that works only as fast as it is read, even inside one chunk.
 *
 * @example
 * await pipeline(createReadStream('log'), toTransform(gzip.createCompressor()), createWriteStream('log.gz'));
 */
export function toTransform(
  coder: Coder<Uint8Array>,
  options?: Pick<TransformOptions, 'highWaterMark' | 'signal'>,
): Transform {
  checkAdapterArguments(coder, options);
  return new CoderTransform(coder, options);
}

/** An open file as the source of an archive. The caller closes it. */
export async function fileSource(file: FileHandle): Promise<RandomAccess> {
  if (typeof (file as Partial<FileHandle> | undefined)?.stat !== 'function')
    throw new TypeError(`file must be a FileHandle, from open() of node:fs/promises, not ${kindOf(file)}`);
  const stats = await file.stat();
  // Its size would seem to be zero.
  if (stats.isFIFO() || stats.isSocket())
    throw new TypeError('file must be one that can be read at any offset, not a pipe');
  const read = async (offset: number, length: number): Promise<Uint8Array> => {
    const bytes = new Uint8Array(length);
    let filled = 0;
    for (let count = 1; filled < length && count > 0; filled += count) {
      count = (await file.read(bytes, filled, Math.min(length - filled, 1 << 30), offset + filled)).bytesRead;
    }
    return bytes.subarray(0, filled);
  };
  return { size: stats.size, read };
}
