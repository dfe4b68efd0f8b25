/** Coders as Node streams, and files as sources of archives. */
import type { FileHandle } from 'node:fs/promises';
import { Transform, type TransformCallback, type TransformOptions } from 'node:stream';
import type { RandomAccess } from './archive/reading.js';
import type { Coder } from './types.js';

class CoderTransform extends Transform {
  private readonly coder: Coder<Uint8Array>;
  /** The callback of the write, or the end, that the coder is working on. */
  private working: TransformCallback | undefined = undefined;
  /** An error that waits for the good output to be read, since destroying a stream drops what it has buffered. */
  private failure: Error | undefined = undefined;

  constructor(coder: Coder<Uint8Array>, options?: TransformOptions) {
    super(options);
    this.coder = coder;
  }

  override _transform(chunk: Uint8Array, _encoding: string, callback: TransformCallback): void {
    this.coder.write(chunk);
    this.working = callback;
    this.drain();
  }

  override _flush(callback: TransformCallback): void {
    this.coder.end();
    this.working = callback;
    this.drain();
  }

  override _read(size: number): void {
    this.drain();
    super._read(size);
  }

  override read(size?: number): unknown {
    const chunk: unknown = super.read(size);
    const starved = chunk === null && size !== 0;
    if (this.failure && (starved || this.readableLength === 0)) this.destroy(this.failure);
    return chunk;
  }

  private drain(): void {
    while (this.working && !this.failure && !this.destroyed) {
      let piece;
      try {
        piece = this.coder.read();
      } catch (error) {
        this.failure = error as Error;
        if (this.readableLength === 0) this.destroy(this.failure);
        else this.emit('readable');
        return;
      }
      if (piece === null) {
        const callback = this.working;
        this.working = undefined;
        return callback();
      }
      if (!this.push(piece)) return;
    }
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
  return new CoderTransform(coder, options);
}

/** An open file as the source of an archive. The caller closes it. */
export async function fileSource(file: FileHandle): Promise<RandomAccess> {
  const read = async (offset: number, length: number): Promise<Uint8Array> => {
    const bytes = new Uint8Array(length);
    let filled = 0;
    for (let count = 1; filled < length && count > 0; filled += count) {
      count = (await file.read(bytes, filled, Math.min(length - filled, 1 << 30), offset + filled)).bytesRead;
    }
    return bytes.subarray(0, filled);
  };
  return { size: (await file.stat()).size, read };
}
