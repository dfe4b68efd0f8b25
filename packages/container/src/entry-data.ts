/** The data of an entry to write. All that its caller means to give arrives, or there is an error. */
import { OwnedSource, bytesOf, type Lifetime } from '@lz/async/internal';
import type { RandomAccess, StreamedData, WholeData } from '@lz/core/archive';
import {
  LzError,
  NO_BYTES,
  PART_LENGTH,
  isByteSource,
  kindOf,
  resolveOptions,
  textOrBytes,
  toBytes,
} from '@lz/core/internal';
import { isRandomAccess } from './source.js';

/** What is said of an entry that bears on its data. */
interface Claims {
  name: string;
  type?: string;
  size?: number;
  /** Its data is copied as an archive has it, where even a folder may have an empty compressed stream. */
  raw?: unknown;
}

export const isWholeData = (data: StreamedData): data is WholeData => typeof data === 'string' || isByteSource(data);

const givesStream = (data: unknown): data is Pick<Blob, 'stream'> & { size?: number } =>
  typeof (data as Partial<Blob> | undefined)?.stream === 'function';

export const isFolder = ({ name, type }: Claims): boolean => type === 'folder' || String(name).endsWith('/');

const takesNoData = (entry: Claims): boolean => isFolder(entry) && !entry.raw;

const dataInFolder = ({ name }: Claims): TypeError => new TypeError(`${name} is a folder, which can have no data`);

const isLink = ({ type, raw }: Claims): boolean => (type === 'link' || type === 'hardlink') && !raw;

const badTarget = ({ name }: Claims): RangeError =>
  new RangeError(`the data of the link ${name}, its target, must have at least one byte, and none that is zero`);

const SIZE = { size: { type: 'integer', min: 0, max: Number.MAX_SAFE_INTEGER } } as const;

/** The size of data that knows its own, and can be read again: a `Blob`, or ranges. */
export const ownSizeOf = (data: unknown): number | undefined =>
  isRandomAccess(data) || givesStream(data) ? data.size : undefined;

/** The size that an entry announces for its stream. */
export const announcedSizeOf = (entry: Claims): number | undefined => resolveOptions(SIZE, entry).size;

/**
 * The data of an entry for a writer that cannot wait.
 * @param waiters The names of the writers that can.
 */
export function wholeDataOf(entry: Claims, data: unknown, waiters?: string): Uint8Array {
  const { name, size = 0 } = entry;
  if (data === undefined || data === null) {
    if (size > 0 && !isFolder(entry))
      throw new TypeError(
        `${name} has a size of ${size}, but no data (an open archive's entry needs its data: { ...entry, data })`,
      );
    data = NO_BYTES;
  }
  if (!isWholeData(data as StreamedData)) {
    const streamed = 'a Blob, a stream, an async iterable or { size, read(offset, length) }';
    const accepted = waiters ? `bytes or text (${waiters} also take ${streamed})` : `bytes, text, ${streamed}`;
    throw new TypeError(`data must be ${accepted}, not ${kindOf(data)}, as for ${name}`);
  }
  const bytes = textOrBytes(data);
  if (bytes.length > 0 && takesNoData(entry)) throw dataInFolder(entry);
  if (isLink(entry) && (bytes.length === 0 || bytes.includes(0))) throw badTarget(entry);
  return bytes;
}

/** The data of an entry for a writer that can wait. */
export class EntryData {
  /** If it is all there. */
  readonly whole: Uint8Array | undefined;
  /** What it must have, or 0 if that is not known. */
  readonly size: number;
  readonly hasSize: boolean;
  /** Whether `chunks` may be called again. */
  readonly isRepeatable: boolean;
  private readonly entry: Claims;
  private readonly data: unknown;
  private readonly lifetime: Lifetime;

  /** @param data A stream comes as an `OwnedSource`. */
  constructor(entry: Claims, data: unknown, lifetime: Lifetime) {
    const ownSize = ownSizeOf(data);
    const isStreamed = ownSize !== undefined || data instanceof OwnedSource || givesStream(data);
    this.whole = isStreamed ? undefined : wholeDataOf(entry, data);
    // A folder may have the size that a file system reports for it, and a raw entry that of its decoded data.
    const announced = isStreamed && !isFolder(entry) && !entry.raw ? announcedSizeOf(entry) : undefined;
    this.size = this.whole?.length ?? Math.max(announced ?? 0, ownSize ?? 0);
    this.isRepeatable = !isStreamed || ownSize !== undefined;
    this.hasSize = this.isRepeatable || announced !== undefined;
    this.entry = entry;
    this.data = data;
    this.lifetime = lifetime;
  }

  /** A chunk may be reused once the next is asked for. */
  async *chunks(partLength?: number): AsyncGenerator<Uint8Array> {
    const { entry, size } = this;
    let length = 0;
    for await (const chunk of bytesOf(this.open(), this.lifetime, true, partLength)) {
      length += chunk.length;
      if (length > 0 && takesNoData(entry)) throw dataInFolder(entry);
      if (this.hasSize && length > size)
        throw new LzError('LZ_LIMIT', `it is longer than its size of ${size} bytes`, size, {
          entry: entry.name,
          limit: 'size',
        });
      if (isLink(entry) && chunk.includes(0)) throw badTarget(entry);
      yield chunk;
    }
    if (length < size)
      throw new LzError('LZ_TRUNCATED', `it ends after ${length} of ${size} bytes`, length, { entry: entry.name });
    if (length === 0 && isLink(entry)) throw badTarget(entry);
  }

  private open(): AsyncIterable<unknown> | Iterable<unknown> {
    const { data, whole } = this;
    if (whole) return [whole];
    if (isRandomAccess(data)) return this.ranges(data);
    const owned = givesStream(data) ? new OwnedSource(data.stream(), this.lifetime) : (data as OwnedSource<unknown>);
    return owned.read(`the data of ${this.entry.name}`);
  }

  private async *ranges(source: RandomAccess): AsyncGenerator<Uint8Array> {
    for (let pos = 0; pos < source.size; pos += PART_LENGTH) {
      const length = Math.min(PART_LENGTH, source.size - pos);
      const bytes = toBytes(await this.lifetime.wait(source.read(pos, length)));
      yield bytes.subarray(0, length);
      if (bytes.length < length) return;
    }
  }
}
