/** DEFLATE on threads: small files go to the workers in batches, and a large one in pieces. The bytes do not depend on the threads. */
import type { Bytes } from '@lz/core/internal';
import type { NewEntry } from '@lz/facts/internal';
import { createPool, type ThreadOptions } from '@lz/workers';
import type { InputHooks } from '../writer.js';
import { compressBatch, join, split, type Batch, type Joined } from './batch.js';

type HookedEntry = NewEntry & { hooks?: InputHooks };

/** What a file costs besides its data, in bytes of data. */
const FILE_COST = 1000;
/** A batch takes a few milliseconds. */
const BATCH_COST = 1 << 18;
/** Workers pay from about this cost. */
const WORTH_WORKERS = 3_000_000;

const costOf = ({ bytes, lengths }: Batch): number => bytes.length + FILE_COST * lengths.length;

/** The worker's path is from the built files, which lie in one folder. */
const POOL = /* @__PURE__ */ createPool<Batch, Joined>({
  file: './zip-worker.js',
  base: import.meta.url,
  spawn: () => new Worker(new URL('./zip-worker.js', import.meta.url), { type: 'module' }),
  handler: compressBatch,
  weigh: (batch) => costOf(batch) / WORTH_WORKERS,
  sizeOf: ({ bytes }) => bytes.length,
  callerWorks: true,
});

/** With no optional field. (RFC 1952 §2.3) */
const GZIP_HEADER_LENGTH = 10;
const GZIP_TRAILER_LENGTH = 8;

/** The threaded compressor writes gzip, whose header and trailer are its first and last pieces. */
async function* deflateOnThreads(chunks: AsyncIterable<Uint8Array>, options: object): AsyncGenerator<Bytes> {
  const pieces = (await import('@lz/deflate/parallel')).compressChunks(chunks, options);
  let held: Bytes | undefined;
  let isHeader = true;
  for await (const piece of pieces) {
    if (held) yield held;
    held = isHeader ? piece.slice(GZIP_HEADER_LENGTH) : piece;
    isHeader = false;
  }
  yield held!.slice(0, -GZIP_TRAILER_LENGTH);
}

const isWholeFile = (entry: NewEntry): entry is NewEntry & { data: Uint8Array } =>
  entry.type === 'file' && entry.data instanceof Uint8Array;

/** Gives the entries in their order, each with the hooks that have its data compressed on threads. */
export async function* compressedOnThreads(
  entries: Iterable<NewEntry>,
  options: object,
  threading: ThreadOptions,
): AsyncGenerator<HookedEntry> {
  const iterator = entries[Symbol.iterator]();
  /** The entries of the batches that are being compressed. */
  const waiting: NewEntry[][] = [];
  /** Its data is valid only until the next entry is asked for, so the batches end before it. */
  let large: NewEntry | undefined;
  let isDone = false;

  function* batches(): Generator<Batch> {
    while (!isDone && !large) {
      const members: NewEntry[] = [];
      for (let cost = 0; cost < BATCH_COST && !isDone && !large;) {
        const next = iterator.next();
        if (next.done) isDone = true;
        else if (next.value.type === 'file' && !isWholeFile(next.value)) large = next.value;
        else {
          members.push(next.value);
          cost += FILE_COST + (isWholeFile(next.value) ? next.value.data.length : 0);
        }
      }
      waiting.push(members);
      yield { ...join(members.filter(isWholeFile).map(({ data }) => data)), options };
    }
  }

  try {
    while (!isDone) {
      for await (const [, result] of POOL.map(batches(), threading)) {
        const files = split(result).reverse();
        for (const entry of waiting.shift()!)
          yield isWholeFile(entry) ? { hooks: { compressed: files.pop() }, ...entry } : entry;
      }
      if (!large) continue;
      const compressChunks: InputHooks['compressChunks'] = (chunks) =>
        deflateOnThreads(chunks, { ...options, ...threading });
      yield { ...large, hooks: { compressChunks, onChange: large.onChange } };
      large = undefined;
    }
  } finally {
    iterator.return?.();
  }
}
