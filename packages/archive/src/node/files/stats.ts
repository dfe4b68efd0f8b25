/** What a file is, and whether it is still that. */
import { fstatSync, lstatSync, readSync, statSync, type Stats } from 'node:fs';
import { LzError } from '@lz/core/internal';
import { onDisk } from './names.js';

/** Links are not followed. */
export const statsAt = (path: string): Stats | undefined => lstatSync(onDisk(path), { throwIfNoEntry: false });

/** Links are followed. Undefined where there is no file, for whatever reason. */
export function statsOf(path: string | Buffer): Stats | undefined {
  try {
    return statSync(typeof path === 'string' ? onDisk(path) : path);
  } catch {
    return undefined;
  }
}

export function statOfDescriptor(descriptor: number): Stats {
  const stats = fstatSync(descriptor);
  // While the last synchronous stat was of a pipe, Node's module loader fails to follow links.
  statSync(process.execPath);
  return stats;
}

export const isSameFile = (a: Stats, b: Stats): boolean => a.dev === b.dev && a.ino === b.ino;

/** For sets and maps of files. */
export const identityOf = ({ dev, ino }: Stats): string => `${dev}:${ino}`;

export const isUnchanged = (now: Stats, before: Stats): boolean =>
  isSameFile(now, before) && now.mtimeMs === before.mtimeMs && now.size === before.size;

export const changedWhileRead = (): LzError => new LzError('LZ_CHANGED', 'changed while it was read', 0);

/** Fills `bytes` from a place in a file. @returns As much of them as the file has. */
export function readFully(descriptor: number, bytes: Uint8Array, offset: number): Uint8Array {
  let filled = 0;
  for (let count = 1; filled < bytes.length && count > 0; filled += count)
    count = readSync(descriptor, bytes, filled, Math.min(bytes.length - filled, 1 << 30), offset + filled);
  return filled === bytes.length ? bytes : bytes.subarray(0, filled);
}
