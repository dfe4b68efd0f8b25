/** Inputs, as chunks. */
import { fstatSync, type Stats } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { changedWhileRead, isUnchanged, onDisk, statOfDescriptor } from '@lz/archive/internal/files';
import { Peekable } from '@lz/registry/internal';
import { noteGarbage } from './garbage.js';

/** The path that stands for standard input or output. */
export const STANDARD = '-';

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

export class Source extends Peekable {
  readonly path: string;
  /** For messages. */
  readonly name: string;
  readonly stats: Stats;
  bytesRead = 0;
  onProgress: ((bytesRead: number) => void) | undefined;

  constructor(path: string, stats: Stats, chunks: Chunks) {
    super(chunks);
    this.path = path;
    this.name = nameOf(path);
    this.stats = stats;
  }

  /** Unknown for standard input, which may be a pipe or start in the middle of a file. */
  get size(): number | undefined {
    return this.stats.isFile() && this.path !== STANDARD ? this.stats.size : undefined;
  }

  override async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    for await (const chunk of super[Symbol.asyncIterator]()) {
      this.bytesRead += chunk.length;
      yield chunk;
      if (this.path === STANDARD) noteGarbage(chunk.length);
      this.onProgress?.(this.bytesRead);
    }
  }
}

/** What has been read of a file that changed meanwhile may be part old and part new. */
async function* unlessChanged(chunks: Chunks, descriptor: number, before: Stats): AsyncGenerator<Uint8Array> {
  yield* chunks;
  if (!isUnchanged(fstatSync(descriptor), before)) throw changedWhileRead();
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
