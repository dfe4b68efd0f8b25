/** The calls that make an archive. */
import { isAsyncSequence } from '@lz/async/internal';
import { WrittenNames, inputsOf, toReadable, wholeDataOf, writePieces, type EntryData } from '@lz/container/internal';
import type { AsyncData, AsyncEntries, Entries, WholeData } from '@lz/core/archive';
import {
  LzError,
  concatBytes,
  refuseStrayOptions,
  resolveOptions,
  type Abortable,
  type Bytes,
} from '@lz/core/internal';
import { END_MARK_LENGTH, paddingOf, wholeRecords } from './format.js';
import { Pieces } from './pieces.js';
import { EntryHeaders, type EntryFacts } from './records.js';

/** A file, folder or link to write. */
export interface TarInput<Data = WholeData> extends EntryFacts {
  /** Text is written as UTF-8. Default: none. */
  data?: Data;
  /** Of a stream, which must then have exactly so many bytes. One without it is held in memory to learn its size. */
  size?: number;
}

/** The options of `tarChunks` and `tarStream`. */
export interface TarOptions extends Abortable {
  /** A longer stream with no `size` is `LZ_LIMIT`. Default 256 MiB. */
  maxHeldLength?: number;
}

const OPTIONS = { maxHeldLength: { type: 'integer', min: 0, max: Infinity, default: 256 << 20 } } as const;

/** Data that is all there goes into one piece with its headers, up to this length. */
const MAX_AT_ONCE = 1 << 20;
const BATCH_LENGTH = 1 << 16;

/** Only so many names are remembered, so that an archive of any length is written in flat memory. */
const NAME_RULES = { laterReplaces: true, maxCount: 1 << 16 };

/**
 * Makes an archive of entries, or of an object or `Map` from names to data.
 * @example
 * const archive = tar({ 'a.txt': 'some text' });
 */
export function tar(entries: Entries<TarInput>): Bytes;
// It has no options, but a cipher that is given as one must not be ignored.
export function tar(entries: Entries<TarInput>, options?: unknown): Bytes {
  refuseStrayOptions(options);
  const names = new WrittenNames(NAME_RULES);
  // An iterator may use an entry's bytes again for the next.
  const mayReuse = typeof (entries as Partial<Iterator<unknown>> | undefined)?.next === 'function';
  const planned = Array.from(inputsOf(entries), (input) => {
    const given = wholeDataOf(input, input.data, 'tarChunks and tarStream');
    const data = mayReuse ? given.slice() : given;
    return { headers: new EntryHeaders(input, data, names), data };
  });
  const length = planned.reduce((total, { headers }) => total + headers.totalLength, END_MARK_LENGTH);
  // GNU tar's --delete and --append damage an archive whose last record is short.
  const archive = new Uint8Array(wholeRecords(length));
  let pos = 0;
  for (const { headers, data } of planned) {
    headers.putWithData(archive, pos, data);
    pos += headers.totalLength;
  }
  return archive;
}

async function hold(data: EntryData, entry: string, maxLength: number): Promise<{ held: Bytes[]; size: number }> {
  const held = [];
  let size = 0;
  for await (const chunk of data.chunks()) {
    if ((size += chunk.length) > maxLength)
      throw new LzError('LZ_LIMIT', `it needs a size, since it has over ${maxLength} bytes`, size, {
        entry,
        limit: 'maxHeldLength',
      });
    held.push(chunk.slice());
  }
  return { held, size };
}

const paddingAfter = ({ size }: EntryHeaders): Uint8Array => new Uint8Array(paddingOf(size));

/** A header has the size, or the target of a link, so that must be known before any data is written. */
async function* streamedEntry(
  input: TarInput<unknown>,
  data: EntryData,
  { pieces, names, maxHeldLength }: { pieces: Pieces; names: WrittenNames; maxHeldLength: number },
): AsyncGenerator<Bytes> {
  const isLink = input.type === 'link' || input.type === 'hardlink';
  const { held, size } =
    data.hasSize && !isLink ? { held: undefined, size: data.size } : await hold(data, input.name, maxHeldLength);
  const headers = new EntryHeaders(input, isLink ? concatBytes(held!) : size, names);
  let left = headers.size;
  yield left > 0 ? pieces.inside(headers.toBytes()) : pieces.ending(headers.toBytes());
  for await (const chunk of isLink ? [] : (held ?? data.chunks())) {
    if (chunk.length === 0) continue;
    left -= chunk.length;
    yield left > 0 ? pieces.inside(chunk) : pieces.ending(chunk, paddingAfter(headers));
  }
}

/**
 * Makes an archive piece by piece, in flat memory.
 * @example
 * await writeFile('a.tar', tarChunks([{ name: 'a.txt', data: await openAsBlob('a.txt') }]));
 */
export function tarChunks(entries: AsyncEntries<TarInput<AsyncData>>, options?: TarOptions): AsyncGenerator<Bytes> {
  return writePieces<TarInput<AsyncData>>(entries, options, async function* (inputs) {
    refuseStrayOptions(options);
    const { maxHeldLength } = resolveOptions(OPTIONS, options);
    const names = new WrittenNames(NAME_RULES);
    // An entry that has come is not gathered with others that may be long in coming.
    const pieces = new Pieces(isAsyncSequence(entries) ? 0 : BATCH_LENGTH);
    for await (const [input, data] of inputs) {
      const whole = data.size <= MAX_AT_ONCE ? data.whole : undefined;
      const headers = whole && new EntryHeaders(input, whole, names);
      if (headers && pieces.gather(headers, whole)) continue;
      const earlier = pieces.takeGathered();
      if (earlier) yield earlier;
      if (!headers) yield* streamedEntry(input, data, { pieces, names, maxHeldLength });
      else if (!pieces.gather(headers, whole))
        yield pieces.ending(headers.toBytes(), whole.subarray(0, headers.size), paddingAfter(headers));
    }
    yield pieces.finish();
  });
}

/**
 * The pieces of `tarChunks`, as a web stream.
 * @example
 * const response = new Response(tarStream([{ name: 'a.txt', data: blob }]).pipeThrough(gzip.compressStream()));
 */
export const tarStream = (entries: AsyncEntries<TarInput<AsyncData>>, options?: TarOptions): ReadableStream<Bytes> =>
  toReadable(tarChunks(entries, options));
