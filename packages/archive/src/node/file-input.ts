/** Archives on the disk, as inputs. */
import { fstatSync, statSync, type Stats } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { basename, dirname } from 'node:path';
import type { Lifetime } from '@lz/async/internal';
import { chunksOfSource } from '@lz/container/internal';
import type { RandomAccess } from '@lz/core/archive';
import { statusError } from '../http.js';
import { inputOf, type Input, type InputOptions, type Source } from '../input.js';
import { isPath, namesIn, onDisk, pathIn, pathOf, type Path } from './files/names.js';
import { changedWhileRead, identityOf, isUnchanged, readFully, statOfDescriptor, statsOf } from './files/stats.js';

/** A path, a `file:` URL, or any source of `@lz/archive`. */
export type NodeSource = Path | Source;

export interface NodeInput extends Input {
  /** The identities of the files that it has opened. They are never replaced. */
  files: Set<string>;
}

/** The file that a stream of `node:fs`, or standard input or output, stands for. */
export function fileOfStream(stream: unknown): Stats | undefined {
  const { fd, path } = stream as { fd?: unknown; path?: unknown };
  if (typeof fd !== 'number') return typeof path === 'string' || Buffer.isBuffer(path) ? statsOf(path) : undefined;
  return statOfDescriptor(fd);
}

/** A further file of a set is looked for only beside the first, and as on Windows in any case. */
function findBeside(first: string, untrusted: string): string | undefined {
  const [folder, name] = [dirname(first), untrusted.replace(/^.*[\\/]/s, '')];
  const isFile = (candidate: string): boolean => statsOf(pathIn(folder, candidate))?.isFile() ?? false;
  if (isFile(name)) return pathIn(folder, name);
  let others: string[] = [];
  try {
    others = namesIn(folder);
  } catch {
    // A folder that may not be listed has the part only under its exact name.
  }
  const found = others.find((other) => other.toLowerCase() === name.toLowerCase() && isFile(other));
  return found && pathIn(folder, found);
}

/** Reads are synchronous, since a small one takes a tenth of the time that handing it to another thread does. */
function rangesOf(file: FileHandle, { size }: Stats, lifetime: Lifetime): RandomAccess {
  return {
    size,
    read(offset, length) {
      // Another file may have the descriptor's number by then.
      lifetime.check();
      return readFully(file.fd, new Uint8Array(length), offset);
    },
  };
}

async function openFor(path: string, lifetime: Lifetime): Promise<[FileHandle, Stats]> {
  const file = await open(onDisk(path));
  lifetime.hold(() => file.close());
  lifetime.check();
  return [file, await file.stat()];
}

async function inputOfPath(path: string, options: InputOptions, lifetime: Lifetime): Promise<NodeInput> {
  // Opening a named pipe waits for its writer.
  const [file, stats] = await lifetime.wait(openFor(path, lifetime));
  if (stats.isDirectory()) throw Object.assign(new Error('is a folder'), { code: 'EISDIR', syscall: 'read', path });
  const files = new Set([identityOf(stats)]);
  const named = { ...options, name: options.name ?? basename(path) };
  if (!stats.isFile()) return { ...inputOf(file.createReadStream(), named, lifetime), files };

  const source = rangesOf(file, stats, lifetime);
  const opened = new Map([[identityOf(stats), source]]);
  async function openPart(name: string): Promise<RandomAccess | undefined> {
    const partPath = findBeside(path, name);
    if (partPath === undefined) return undefined;
    const identity = identityOf(statSync(onDisk(partPath)));
    if (!opened.has(identity)) opened.set(identity, rangesOf(...(await openFor(partPath, lifetime)), lifetime));
    files.add(identity);
    return opened.get(identity);
  }
  async function* chunks(): AsyncGenerator<Uint8Array> {
    // A tar has no checksum that would show data that is part old and part new, and may not be read to its end.
    yield* chunksOfSource({
      size: source.size,
      read(offset, length) {
        const chunk = source.read(offset, length);
        if (!isUnchanged(fstatSync(file.fd), stats)) throw changedWhileRead();
        return chunk;
      },
    });
  }
  if (options.openPart) return { ...inputOf(source, named, lifetime), chunks, files };
  return { name: named.name, source, chunks, openPart, files };
}

/** Takes the source over: it is closed when the lifetime ends. */
export function nodeInputOf(
  given: NodeSource,
  options: InputOptions,
  lifetime: Lifetime,
): NodeInput | Promise<NodeInput> {
  if (isPath(given) && /^https?:\/\//.test(String(given)))
    throw new TypeError('source is an address; pass the response of fetch, or an httpSource');
  if (isPath(given)) return inputOfPath(pathOf(given, 'source'), options, lifetime);
  const { path, statusCode, statusMessage = '' } = (given ?? {}) as Partial<IncomingMessage> & { path?: unknown };
  const input = inputOf(
    given,
    { ...options, name: options.name ?? (typeof path === 'string' ? path : undefined) },
    lifetime,
  );
  // The input has been taken over, so it is closed. A request to a server has no status.
  if (statusCode && statusCode !== 200) throw statusError({ status: statusCode, statusText: statusMessage });
  const stats = fileOfStream(given);
  return { ...input, files: new Set(stats && [identityOf(stats)]) };
}
