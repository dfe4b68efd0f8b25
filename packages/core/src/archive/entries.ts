import { textChunker, textOrBytes, type ByteSource } from '../bytes.js';

/** What an archive of any format says of a file, folder or link. */
export interface ArchiveEntry {
  /** With `/` between folders. Untrusted: it may be absolute, or have `..` in it. */
  name: string;
  /** The name's bytes, as the archive has them. */
  rawName: Uint8Array;
  type: 'file' | 'folder' | 'link';
  /** Of its data, uncompressed. */
  size: number;
  /** The compression method's name. */
  method: string;
  mtime: Date;
  /** Unix permissions, where the archive has them. */
  mode: number | undefined;
}

/** An entry's data, all there: bytes, or text as UTF-8. */
export type WholeData = ByteSource | string;
/** An entry's data, whole or in chunks. */
export type StreamedData = WholeData | Blob | ReadableStream<WholeData> | AsyncIterable<WholeData>;

export const isWholeData = (data: StreamedData): data is WholeData =>
  typeof data === 'string' ||
  !(Symbol.asyncIterator in Object(data) || 'getReader' in Object(data) || 'stream' in Object(data));

/** A chunk may be reused once the next is asked for. */
export async function* chunksOfData(data: StreamedData): AsyncGenerator<Uint8Array> {
  if (isWholeData(data)) return void (yield textOrBytes(data, 'data'));
  const chunker = textChunker();
  if (Symbol.asyncIterator in data) {
    for await (const chunk of data as AsyncIterable<WholeData>) yield* chunker(chunk);
  } else {
    // Not every runtime can iterate over a stream.
    const reader = ('stream' in data ? data.stream() : (data as ReadableStream<WholeData>)).getReader();
    for (let next; !(next = await reader.read()).done;) yield* chunker(next.value);
  }
  yield* chunker(undefined, true);
}

/** A list of entries; or, for short, names with their data. */
export function listOfEntries<Input>(entries: Iterable<Input> | Record<string, WholeData>): Iterable<Input> {
  return Symbol.iterator in entries
    ? entries
    : Object.entries(entries).map(([name, data]) => ({ name, data }) as Input);
}

const FIRST_DOS_TIME = 315_532_800_000;
const LAST_DOS_TIME = 4_354_819_198_000;

/** The MS-DOS date above the time, clamped to 1980–2107. It is written in UTC, so that the bytes are the same everywhere. */
export function toDosTime(mtime: Date | undefined): number {
  if (mtime !== undefined && Number.isNaN(mtime?.getTime?.() ?? NaN)) throw new TypeError('mtime must be a valid Date');
  const at = new Date(Math.min(LAST_DOS_TIME, Math.max(FIRST_DOS_TIME, mtime?.getTime() ?? 0)));
  const date = ((at.getUTCFullYear() - 1980) << 9) | ((at.getUTCMonth() + 1) << 5) | at.getUTCDate();
  return ((date << 16) | (at.getUTCHours() << 11) | (at.getUTCMinutes() << 5) | (at.getUTCSeconds() >> 1)) >>> 0;
}

export function fromDosTime(stamp: number): Date {
  const date = stamp >>> 16;
  return new Date(
    Date.UTC(
      1980 + (date >> 9),
      ((date >> 5) & 15) - 1,
      date & 31,
      (stamp >> 11) & 31,
      (stamp >> 5) & 63,
      (stamp & 31) * 2,
    ),
  );
}
