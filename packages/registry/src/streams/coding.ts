/** Runs a method's compressor over chunks, on threads where it has them. */
import { readAll, type Coder, type OptionSpecs } from '@lz/core/internal';
import type { ParallelCodec } from '@lz/facts/internal';
import type { Method } from '../methods.js';

type Chunks = AsyncIterable<Uint8Array>;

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

/** The options of a method's compressor, with or without threads. */
export async function compressorSpecs(method: Method): Promise<OptionSpecs> {
  const { info } = await method.load();
  return { ...info.options, ...(await loadParallel(method, 1))?.extraOptions };
}

/** Compresses one input. `defaults` are options that follow from that input. */
export type Encode = (chunks: Chunks, defaults?: object) => Chunks;

/** Checks the options. A method with threads writes the same bytes for any number of them. */
export async function encoderFor(method: Method, options: { threads?: number; signal?: AbortSignal }): Promise<Encode> {
  const codec = await method.load();
  const parallel = await loadParallel(method, options.threads);
  // Options can also be wrong together.
  codec.createCompressor(options);
  const trial = parallel?.compressChunks(new ReadableStream(), options);
  await trial?.[Symbol.asyncIterator]().return?.();
  return (chunks, defaults) => {
    const all = { ...defaults, ...options };
    return parallel?.compressChunks(chunks, all) ?? throughCoder(codec.createCompressor(all), chunks);
  };
}
