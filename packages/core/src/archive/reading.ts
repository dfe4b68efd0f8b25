/** An archive's reader is a generator that asks for ranges, so one body of code serves bytes in memory and slow sources. */
import { concatBytes, toBytes, type ByteSource, type Bytes } from '../bytes.js';
import { LzError } from '../error.js';
import { DEFAULT_MAX_OUTPUT } from '../one-shot.js';
import { resolveOptions } from '../options.js';

/** Anything that can give a range of itself: a file, or HTTP range requests. */
export interface RandomAccess {
  readonly size: number;
  read(offset: number, length: number): ByteSource | Promise<ByteSource>;
}

/** Where an archive is read from. */
export type ArchiveSource = ByteSource | Blob | RandomAccess;

export interface Range {
  source: RandomAccess;
  offset: number;
  length: number;
}

/** Yields the ranges that it needs, and is given their bytes; and yields the pieces of its output. */
export type Reading<Result = void> = Generator<Range | Bytes, Result, Uint8Array>;

export function toRandomAccess(source: ArchiveSource): RandomAccess {
  if (typeof (source as RandomAccess | undefined)?.read === 'function') return source as RandomAccess;
  if (typeof (source as Blob | undefined)?.arrayBuffer === 'function') {
    const blob = source as Blob;
    return { size: blob.size, read: (offset, length) => blob.slice(offset, offset + length).arrayBuffer() };
  }
  const bytes = toBytes(source, 'source');
  return { size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length) };
}

export function* readRange(source: RandomAccess, offset: number, length: number): Reading<Uint8Array> {
  const bytes = offset + length <= source.size && offset >= 0 ? yield { source, offset, length } : undefined;
  if (bytes?.length !== length) throw new LzError('LZ_TRUNCATED', 'unexpected end of the archive', source.size);
  return bytes;
}

/** Runs a reading whose sources answer at once. Its output goes to `pieces`. */
export function readNow<Result>(reading: Reading<Result>, pieces: Bytes[] = []): Result {
  for (let step = reading.next(); ;) {
    if (step.done) return step.value;
    const { value } = step;
    if ('source' in value) {
      step = reading.next(value.source.read(value.offset, value.length) as Uint8Array);
    } else {
      pieces.push(value);
      step = reading.next();
    }
  }
}

export async function* readPieces<Result>(reading: Reading<Result>): AsyncGenerator<Bytes, Result> {
  for (let step = reading.next(); ;) {
    if (step.done) return step.value;
    const { value } = step;
    if (!('source' in value)) yield value;
    step =
      'source' in value ? reading.next(toBytes(await value.source.read(value.offset, value.length))) : reading.next();
  }
}

/** Runs a reading that has no output. */
export async function readLater<Result>(reading: Reading<Result>): Promise<Result> {
  return (await readPieces(reading).next()).value as Result;
}

export const joinPieces = (pieces: Bytes[]): Bytes => (pieces.length === 1 ? pieces[0] : concatBytes(pieces));

export function toReadable(pieces: AsyncIterator<Bytes>): ReadableStream<Bytes> {
  const pull = async (controller: ReadableStreamDefaultController<Bytes>): Promise<void> => {
    const next = await pieces.next();
    if (next.done) controller.close();
    else controller.enqueue(next.value);
  };
  return new ReadableStream({ pull, cancel: async () => void (await pieces.return?.()) }, { highWaterMark: 0 });
}

/** The options of every archive reader. */
export interface ReadOptions {
  /** For names that the archive does not mark as Unicode: a label of `TextDecoder`, such as `'shift_jis'`. */
  encoding?: string;
  /** More is `LZ_LIMIT`. Of all entries in a one-call form, and of one in `read`. Default 1 GiB. Streams have no limit. */
  maxOutputLength?: number;
}

const READ_OPTIONS = {
  encoding: { type: 'string' },
  maxOutputLength: { type: 'integer', min: 0, max: Infinity, default: DEFAULT_MAX_OUTPUT },
} as const;

export interface ReadSettings {
  /** Decodes by the `encoding` option, if there is one. */
  decodeName: ((bytes: Uint8Array) => string) | undefined;
  /** No entry gives more than it declares, so the declared sizes are enough to check. */
  checkSize(size: number): void;
}

export function readSettings(options: ReadOptions | undefined): ReadSettings {
  const { encoding, maxOutputLength } = resolveOptions(READ_OPTIONS, options);
  const decoder = encoding === undefined ? undefined : new TextDecoder(encoding);
  return {
    decodeName: decoder && ((bytes) => decoder.decode(bytes)),
    checkSize(size): void {
      if (size > maxOutputLength)
        throw new LzError('LZ_LIMIT', `the output is longer than ${maxOutputLength} bytes (maxOutputLength)`, 0);
    },
  };
}

/** An open archive. */
export interface ArchiveReader<Entry> {
  readonly entries: readonly Entry[];
  /** An entry's data in pieces. A fault, a wrong checksum included, is thrown after the pieces before it. */
  chunks(entry: Entry): AsyncGenerator<Bytes>;
  /** The pieces of `chunks`, as a web stream. */
  stream(entry: Entry): ReadableStream<Bytes>;
  /** An entry's whole data, within `maxOutputLength`. */
  read(entry: Entry): Promise<Bytes>;
}

export function readerOf<Entry extends { size: number }>(
  entries: Entry[],
  contents: (entry: Entry) => Reading,
  settings: ReadSettings,
): ArchiveReader<Entry> {
  const chunks = (entry: Entry): AsyncGenerator<Bytes> => readPieces(contents(entry));
  return {
    entries,
    chunks,
    stream: (entry) => toReadable(chunks(entry)),
    async read(entry): Promise<Bytes> {
      settings.checkSize(entry.size);
      const pieces = [];
      for await (const piece of chunks(entry)) pieces.push(piece);
      return joinPieces(pieces);
    },
  };
}

/** The one-call form: the entries with their data. */
export function readAllNow<Entry extends { size: number }>(
  entries: Entry[],
  contents: (entry: Entry) => Reading,
  settings: ReadSettings,
): (Entry & { data: Bytes })[] {
  settings.checkSize(entries.reduce((total, entry) => total + entry.size, 0));
  return entries.map((entry) => {
    const pieces: Bytes[] = [];
    readNow(contents(entry), pieces);
    return Object.assign(entry, { data: joinPieces(pieces) });
  });
}
