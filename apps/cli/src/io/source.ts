/** Inputs, as chunks. */
import { fstatSync, readSync, statSync, type Stats } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { concatBytes } from '@lz/core/internal';
import { noteGarbage } from './garbage.js';
import { STANDARD, onDisk } from './names.js';

const CHUNK_LENGTH = 1 << 20;

/** A chunk's memory may be used again once the next is asked for. */
export type Chunks = AsyncIterable<Uint8Array>;

export const nameOf = (path: string): string => (path === STANDARD ? 'stdin' : path);

/** Reads into two buffers in turn, so that the disk works while the codec does. */
async function* readFileChunks(file: FileHandle, length: number): AsyncGenerator<Uint8Array> {
  const buffers = [new Uint8Array(length), new Uint8Array(length)];
  let reading = file.read(buffers[0], 0, length, null);
  for (let turn = 1; ; turn ^= 1) {
    const { buffer, bytesRead } = await reading;
    if (bytesRead === 0) return;
    reading = file.read(buffers[turn], 0, length, null);
    // It fails where it is awaited, or not at all if the reader has stopped.
    reading.catch(() => {});
    yield buffer.subarray(0, bytesRead);
  }
}

export class Source implements Chunks {
  readonly path: string;
  /** For messages. */
  readonly name: string;
  readonly stats: Stats;
  bytesRead = 0;
  onProgress: ((bytesRead: number) => void) | undefined;
  private readonly chunks: AsyncIterator<Uint8Array>;
  private peeked: Uint8Array = new Uint8Array(0);

  constructor(path: string, stats: Stats, chunks: Chunks) {
    this.path = path;
    this.name = nameOf(path);
    this.stats = stats;
    this.chunks = chunks[Symbol.asyncIterator]();
  }

  /** Unknown for standard input, which may be a pipe or start in the middle of a file. */
  get size(): number | undefined {
    return this.stats.isFile() && this.path !== STANDARD ? this.stats.size : undefined;
  }

  /** At least the first `length` bytes, if there are so many. They are not consumed. */
  async peek(length: number): Promise<Uint8Array> {
    if (this.peeked.length >= length) return this.peeked;
    const pieces = [this.peeked];
    for (let have = this.peeked.length; have < length;) {
      const next = await this.chunks.next();
      if (next.done) break;
      pieces.push(new Uint8Array(next.value));
      have += next.value.length;
    }
    return (this.peeked = concatBytes(pieces));
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    for (let chunk = this.peeked; ;) {
      this.bytesRead += chunk.length;
      if (chunk.length > 0) yield chunk;
      if (this.path === STANDARD) noteGarbage(chunk.length);
      this.onProgress?.(this.bytesRead);
      const next = await this.chunks.next();
      if (next.done) return;
      chunk = next.value;
    }
  }
}

/** Fills `bytes` from a place in a file. @returns As much of them as the file has. */
export function readFully(descriptor: number, bytes: Uint8Array, offset: number): Uint8Array {
  let filled = 0;
  for (let count = 1; filled < bytes.length && count > 0; filled += count)
    count = readSync(descriptor, bytes, filled, bytes.length - filled, offset + filled);
  return bytes.subarray(0, filled);
}

export const isSameFile = (a: Stats, b: Stats): boolean => a.dev === b.dev && a.ino === b.ino;

/** For sets and maps of files. */
export const identityOf = ({ dev, ino }: Stats): string => `${dev}:${ino}`;

export function statOfDescriptor(descriptor: number): Stats {
  const stats = fstatSync(descriptor);
  // While the last synchronous stat was of a pipe, Node's module loader fails to follow links.
  statSync(process.execPath);
  return stats;
}

/** Whether a file is still as it was. */
export const isUnchanged = (now: Stats, before: Stats): boolean =>
  isSameFile(now, before) && now.mtimeMs === before.mtimeMs && now.size === before.size;

/** What has been read of a file that changed meanwhile may be part old and part new. */
async function* unlessChanged(chunks: Chunks, descriptor: number, before: Stats): AsyncGenerator<Uint8Array> {
  yield* chunks;
  if (!isUnchanged(fstatSync(descriptor), before)) throw new Error('changed while it was read');
}

/** Opens a file or standard input for the time of `use`. */
export async function withSource<Result>(path: string, use: (source: Source) => Promise<Result>): Promise<Result> {
  const file = path === STANDARD ? undefined : await open(onDisk(path));
  try {
    const stats = file ? await file.stat() : statOfDescriptor(0);
    if (stats.isDirectory()) throw new Error('is a folder');
    const length = stats.size > 0 ? Math.min(CHUNK_LENGTH, stats.size + 4096) : 1 << 16;
    const chunks = file ? readFileChunks(file, length) : process.stdin;
    return await use(new Source(path, stats, stats.isFile() ? unlessChanged(chunks, file?.fd ?? 0, stats) : chunks));
  } finally {
    if (file) await file.close();
    // After a failure a pipe may still be open, and would keep the process alive.
    else process.stdin.destroy();
  }
}
