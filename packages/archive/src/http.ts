/** A file on a web server, read by Range requests. (RFC 9110 §14) */
import type { RandomAccess } from '@lz/core/archive';
import { LzError, NO_BYTES, concatBytes, refuseStrayOptions } from '@lz/core/internal';
import { ReadAhead } from './read-ahead.js';

/** The options of `httpSource`. Those of `fetch`, such as `headers`, `credentials` and `signal`, go to every request. */
export interface HttpOptions extends Omit<RequestInit, 'body' | 'method'> {
  /** What makes the requests. Default: the global `fetch`. */
  fetch?: (url: string | URL, init: RequestInit) => Promise<Response>;
}

/** The first request also brings the start of the file, which shows its format. */
const HEAD_LENGTH = 1 << 16;

const PARTIAL_CONTENT = 206;
const RANGE_NOT_SATISFIABLE = 416;

/** The last part of an address's path. It only helps to detect the format, so its escapes can stay. */
export const nameInUrl = (url: string | URL): string => /([^/?#]*)(?:[?#]|$)/.exec(String(url))![1];

/** The address is left out, since it may hold a token. */
export const statusError = ({ status, statusText }: Pick<Response, 'status' | 'statusText'>): Error =>
  Object.assign(new Error(`the server answered ${status} ${statusText}`.trim()), { status });

const changed = (): LzError => new LzError('LZ_CHANGED', 'the file changed on the server while it was read', 0);

const noRanges = (why: string): LzError =>
  new LzError('LZ_UNSUPPORTED', `${why}; to read the file as a stream, pass the response of fetch instead`, 0);

/** A body that is longer than the server has said is not read to its end. */
async function readBody({ body }: Response, length: number): Promise<Uint8Array> {
  const reader = body?.getReader();
  const pieces = [];
  let have = 0;
  for (let next; have <= length && (next = await reader?.read()) && !next.done; have += next.value.length)
    pieces.push(next.value);
  if (have === length) return concatBytes(pieces);
  await reader?.cancel();
  throw new LzError(have < length ? 'LZ_TRUNCATED' : 'LZ_CORRUPT', 'the server sent a range of the wrong length', 0);
}

class RemoteFile {
  size: number | undefined = undefined;
  /** The validators of the first response. Sent in If-Range, they would cost a browser a further request each time. */
  private version: string | undefined = undefined;
  private readonly url: string | URL;
  private readonly options: HttpOptions;

  constructor(url: string | URL, options: HttpOptions) {
    this.url = url;
    this.options = options;
  }

  /** One request. A server may send less than it is asked for. */
  async request(start: number, end: number): Promise<Uint8Array> {
    const { fetch: send = fetch, ...init } = this.options;
    const headers = new Headers(init.headers);
    headers.set('Range', `bytes=${start}-${end - 1}`);
    const response = await send(this.url, { ...init, headers });
    let length;
    try {
      length = this.lengthOfRange(response, start, end);
    } finally {
      if (!length) await response.body?.cancel();
    }
    return length > 0 ? readBody(response, length) : NO_BYTES;
  }

  private lengthOfRange(response: Response, start: number, end: number): number {
    const { status, headers } = response;
    if (status === RANGE_NOT_SATISFIABLE) {
      if (this.size !== undefined) throw changed();
      return (this.size = 0);
    }
    if (!response.ok) throw statusError(response);
    // Some servers weaken a tag when they pass a file on.
    const version = headers.get('ETag')?.replace(/^W\//, '') ?? headers.get('Last-Modified') ?? '';
    if (version !== (this.version ??= version)) throw changed();
    if (status !== PARTIAL_CONTENT) throw noRanges('the server does not support Range requests');
    if ((headers.get('Content-Encoding') ?? 'identity') !== 'identity')
      throw noRanges('the server compresses its answers to Range requests');
    const range = /^bytes (\d+)-(\d+)\/(\d+)$/.exec(headers.get('Content-Range') ?? '');
    if (!range) throw noRanges("the server's Content-Range has no size, or is not exposed to this origin");
    const [first, last, size] = range.slice(1).map(Number);
    if (size !== (this.size ??= size)) throw changed();
    if (first !== start || last < first || last >= Math.min(end, size))
      throw new LzError('LZ_CORRUPT', 'the server sent another range than it was asked for', start);
    return last + 1 - first;
  }
}

/**
 * A source that fetches only the parts of a file that are read, in few requests. It rejects with `LZ_UNSUPPORTED` if the
 * server has no Range requests, and a read rejects with `LZ_CHANGED` if the file has changed since.
 * @example
 * const archive = await openArchive(await httpSource(url, { headers: { Authorization: token } }));
 */
export async function httpSource(
  url: string | URL,
  options: HttpOptions = {},
): Promise<RandomAccess & { name: string }> {
  // A header may well be a secret.
  refuseStrayOptions({ ...options, headers: undefined });
  const file = new RemoteFile(url, options);
  const head = await file.request(0, HEAD_LENGTH);
  async function fetchRange(start: number, end: number): Promise<Uint8Array> {
    const pieces = [];
    for (let pos = start; pos < end; pos += pieces.at(-1)!.length) pieces.push(await file.request(pos, end));
    return pieces.length === 1 ? pieces[0] : concatBytes(pieces);
  }
  const source = new ReadAhead(file.size!, fetchRange, head);
  return {
    name: nameInUrl(url),
    size: source.size,
    read: (offset, length) => source.read(offset, length),
    willRead: (offset, length) => source.willRead(offset, length),
  };
}
