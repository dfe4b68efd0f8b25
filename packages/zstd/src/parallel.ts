/**
 * Compresses zstd on threads. The output is one ordinary frame, the same for every number of threads. As in `zstd -T2`,
 * each part is primed with the end of the one before. A frame can only be decoded in order, so that takes one thread.
 *
 * @example
 * import * as zstd from '@lz/zstd/parallel';
 * const packed = await zstd.compress(bytes, { threads: 4 });
 */
import { checkInputLength, defineDecompressor, type ByteSource, type Bytes } from '@lz/core/internal';
import { createPool, type Chunks, type ThreadOptions } from '@lz/workers';
import {
  Backlog,
  defineParallelCompress,
  defineParallelDecompress,
  defineParallelStream,
  reclaim,
  runChunks,
  throughCoder,
} from '@lz/workers/internal';
import { decoder, type ZstdDecompressOptions } from './decode/frame.js';
import type { Inheritance } from './dictionary.js';
import { SHORT_LENGTH, SIZED_LENGTH, headerOf, trailerOf } from './encode/frame.js';
import { settingsOf, type Settings, type ZstdOptions } from './encode/options.js';
import { ENGINE } from './engine.js';
import { encodePart, maxEncodedLength, type Part } from './parallel/tasks.js';
import { Xxh64 } from './xxh64/hash.js';

export type { ThreadOptions };

const isSlow = ({ search }: Part): boolean => search.parser === 'lazy' || search.parser === 'optimal';

const POOL = /* @__PURE__ */ createPool<Part, Uint8Array>({
  file: './zstd-worker.js',
  base: import.meta.url,
  spawn: () => new Worker(new URL('./zstd-worker.js', import.meta.url), { type: 'module' }),
  handler: encodePart,
  weigh: (part) => (part.bytes.length - part.historyLength) / (isSlow(part) ? 1e6 : 5e6),
  isLong: isSlow,
  lentTo: (part) => part.bytes,
});

/** A part cannot know the tables and distances that the one before will leave, so it uses none. */
const UNKNOWN: Inheritance = { literals: undefined, distributions: [], repeats: [0, 0, 0] };

/** A part is one window long. Its history is entered again, so that is a whole window only for rows, where that is quick. */
async function* cutParts(chunks: Chunks, { search, dictionary, inputLength }: Settings): AsyncGenerator<Part> {
  const partLength = Math.max(SHORT_LENGTH, 1 << search.windowBits);
  const overlap = 1 << (search.windowBits - (search.parser === 'lazy' ? 0 : 2));
  const backlog = new Backlog();
  backlog.add(dictionary.content);
  let historyLength = backlog.length;
  let inheritance: Inheritance = dictionary.head;
  let total = 0;
  const part = (length: number, isLast: boolean): Part => {
    checkInputLength(inputLength, (total += length), isLast);
    const bytes = backlog.lend(historyLength + length, maxEncodedLength(length), isLast ? 0 : overlap);
    return { bytes, historyLength, inheritance, search, isLast, plain: !ENGINE.accelerator };
  };
  for await (const chunk of chunks) {
    backlog.add(chunk);
    // A full part goes out only once it is known not to be the last.
    for (; backlog.length > historyLength + partLength; historyLength = overlap, inheritance = UNKNOWN)
      yield part(partLength, false);
  }
  yield part(backlog.length - historyLength, true);
}

/** @param sizedLength The blocks wait for so much input, and the header has the size of one that ends by then. */
function writeFrame(
  chunks: Chunks,
  options: (ZstdOptions & ThreadOptions) | undefined,
  sizedLength: number,
): AsyncGenerator<Bytes> {
  const given = settingsOf(options);
  const settings = { ...given, dictionary: { ...given.dictionary, content: given.dictionary.content.slice() } };
  return runChunks({ chunks, options, takesText: true }, async function* (input, threading) {
    const hash = settings.checksum ? new Xxh64() : undefined;
    const pieces: Bytes[] = [];
    let hasHeader = false;
    let total = 0;
    for await (const [{ bytes, historyLength, isLast }, blocks] of POOL.map(cutParts(input, settings), threading)) {
      total += bytes.length - historyLength;
      hash?.add(bytes.subarray(historyLength));
      pieces.push(blocks.slice());
      reclaim(bytes);
      if (!hasHeader) {
        const size = isLast ? total : settings.inputLength;
        if (size === undefined && total < sizedLength) continue;
        yield headerOf(settings, size);
        hasHeader = true;
      }
      yield* pieces.splice(0);
    }
    if (hash) yield trailerOf(hash);
  });
}

/**
 * From chunks, each of which may be reused once the next is asked for, to the pieces of one frame.
 * @example
 * await pipeline(compressChunks(createReadStream('a')), createWriteStream('a.zst'));
 */
export function compressChunks(chunks: Chunks, options?: ZstdOptions & ThreadOptions): AsyncGenerator<Bytes> {
  return writeFrame(chunks, options, SIZED_LENGTH);
}

/**
 * As `compressChunks`, the other way, on the calling thread.
 * @example
 * await pipeline(decompressChunks(createReadStream('a.zst')), createWriteStream('a'));
 */
export function decompressChunks(
  chunks: Chunks,
  options?: ZstdDecompressOptions & ThreadOptions,
): AsyncGenerator<Bytes> {
  const coder = defineDecompressor(decoder)(options);
  return runChunks({ chunks, options, takesText: false }, (input) => throughCoder(coder, input));
}

/**
 * Compresses bytes, or text as UTF-8.
 * @example
 * const packed = await compress(bytes, { threads: 4 });
 */
export const compress = /* @__PURE__ */ defineParallelCompress<ZstdOptions & ThreadOptions>((chunks, options) =>
  writeFrame(chunks, options, Infinity),
);
/**
 * Decompresses bytes, and lets timers run meanwhile. Bad data rejects with `LzError`.
 * @example
 * const bytes = await decompress(packed);
 */
export const decompress = /* @__PURE__ */ defineParallelDecompress(decompressChunks);
/**
 * Compresses a web stream, to the bytes of `compress`, but for the size in a long one's header.
 * @example
 * const packed = source.pipeThrough(compressStream({ threads: 4 }));
 */
export const compressStream = /* @__PURE__ */ defineParallelStream(compressChunks);
/**
 * Decompresses a web stream.
 * @example
 * const plain = source.pipeThrough(decompressStream());
 */
export const decompressStream = /* @__PURE__ */ defineParallelStream<ZstdDecompressOptions & ThreadOptions, ByteSource>(
  decompressChunks,
  false,
);
