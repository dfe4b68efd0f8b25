/** Every kind of source, in one shape. */
import { isAsyncSequence, isSyncSequence, takeChunks, type Lifetime } from '@lz/async/internal';
import { chunksOfSource, isBlob, isRandomAccess, toRandomAccess } from '@lz/container/internal';
import type { ArchiveChunks, ArchiveSource, RandomAccess } from '@lz/core/archive';
import { isByteSource, kindOf } from '@lz/core/internal';
import type { Entry, OpenPart } from '@lz/facts/internal';
import { nameInUrl, statusError } from './http.js';
import { ReadAhead } from './read-ahead.js';

/** Bytes, a `Blob`, `{ size, read }`, a `Response`, a web or Node stream, an iterable of chunks, or an archive's entry. */
export type Source = ArchiveSource | Response | ArchiveChunks | Nested;

type Nested = Pick<Entry, 'name' | 'chunks'>;

export interface Input {
  /** The file's name, with no folder. Empty if it has none. */
  name: string;
  /** Undefined for a stream. */
  source: RandomAccess | undefined;
  /** The bytes from the start. For a stream, call it only once. */
  chunks(): AsyncIterable<Uint8Array>;
  openPart: OpenPart;
}

export interface InputOptions {
  /** The file's name, for formats that the content does not show. Default: that of a `File`, a path or a response's address. */
  name?: string;
  /** Opens another file of a split ZIP archive or a cabinet set by its name, which is untrusted. Undefined if it is not there. */
  openPart?: (name: string) => ArchiveSource | undefined | Promise<ArchiveSource | undefined>;
}

const isResponse = (value: unknown): value is Response =>
  typeof (value as Response | undefined)?.ok === 'boolean' && 'body' in (value as object);

/** It also has `size` and `read`, and must not be taken for a source with random access. */
const isNested = (value: unknown): value is Nested =>
  typeof (value as Nested | undefined)?.chunks === 'function' && 'name' in (value as object);

/** It fails once the archive is closed. */
function randomAccessOf(given: ArchiveSource, lifetime: Lifetime): RandomAccess {
  const source = isBlob(given)
    ? new ReadAhead(given.size, async (start, end) => new Uint8Array(await given.slice(start, end).arrayBuffer()))
    : toRandomAccess(given);
  return {
    size: source.size,
    read(offset, length) {
      lifetime.check();
      return lifetime.wait(source.read(offset, length));
    },
    willRead: (offset, length) => source.willRead?.(offset, length),
  };
}

function chunksOfResponse(response: Response, lifetime: Lifetime): AsyncIterable<Uint8Array> {
  if (response.bodyUsed) throw new TypeError('the body of the response has already been read');
  const chunks = takeChunks(response.body ?? [], lifetime, false);
  if (!response.ok) throw statusError(response);
  // The answer to a Range request is only a part of the file.
  if (response.status === 206) throw statusError(response);
  return chunks;
}

/** Takes the source over: it is closed when the lifetime ends. */
export function inputOf(given: Source, options: InputOptions, lifetime: Lifetime): Input {
  const ownName = isResponse(given) ? nameInUrl(given.url ?? '') : (given as Partial<File> | undefined)?.name;
  const name = (options.name ?? (typeof ownName === 'string' ? ownName : '')).replace(/^.*[\\/]/s, '');
  const parts = new Map<string, RandomAccess | undefined>();
  async function openPart(partName: string): Promise<RandomAccess | undefined> {
    if (!parts.has(partName)) {
      const part = await lifetime.wait(options.openPart?.(partName));
      parts.set(partName, part === given ? parts.get(name) : part && randomAccessOf(part, lifetime));
    }
    return parts.get(partName);
  }

  const ofStream = (chunks: AsyncIterable<Uint8Array>): Input => ({
    name,
    source: undefined,
    chunks: () => chunks,
    openPart,
  });

  if (isNested(given)) return ofStream(takeChunks(given.chunks(), lifetime, false));
  if (isByteSource(given) || isBlob(given) || isRandomAccess(given)) {
    const source = randomAccessOf(given, lifetime);
    parts.set(name, source);
    return { name, source, chunks: () => chunksOfSource(source), openPart };
  }
  if (!isResponse(given) && !isAsyncSequence(given) && !isSyncSequence(given)) {
    const isText = typeof given === 'string' || (given as unknown) instanceof URL;
    const hint = isText ? ' (a path needs @lz/archive/node, and an address fetch or httpSource)' : '';
    throw new TypeError(
      `source must be bytes, a Blob, { size, read(offset, length) }, a Response or a stream, not ${kindOf(given)}${hint}`,
    );
  }
  return ofStream(isResponse(given) ? chunksOfResponse(given, lifetime) : takeChunks(given, lifetime, false));
}
