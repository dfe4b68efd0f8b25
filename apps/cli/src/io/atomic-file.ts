/** Files that appear under their name whole, or not at all. */
import { closeSync, fsyncSync, linkSync, lstatSync, openSync, renameSync, rmSync } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { dirname } from 'node:path';
import { onDisk, pathIn } from './names.js';
import { outputError, writeToFile, type Pieces } from './sink.js';

export interface Attributes {
  mode?: number;
  /** Without a `mode`: the permissions from which the umask takes away. */
  widestMode?: number;
  atime?: Date | number;
  mtime?: Date | number;
  uid?: number;
  gid?: number;
}

export interface AtomicOptions {
  replace: boolean;
  /** All but the modes are looked at only once the data is written. */
  attributes?: Attributes;
  /** Waits until the file and its name are on the disk. */
  durable?: boolean;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** Until the returned function is called, a signal or an exit removes the file first. */
function removeOnExit(path: string): () => void {
  const remove = (): void => rmSync(onDisk(path), { force: true });
  const onSignal = (signal: NodeJS.Signals): void => {
    remove();
    release();
    if (process.stderr.isTTY) process.stderr.write('\n');
    // Dying of the signal tells a calling shell to stop too.
    process.kill(process.pid, signal);
  };
  const release = (): void => {
    for (const signal of SIGNALS) process.off(signal, onSignal);
    process.off('exit', remove);
  };
  for (const signal of SIGNALS) process.on(signal, onSignal);
  process.on('exit', remove);
  return release;
}

const exists = (path: string): boolean => lstatSync(onDisk(path), { throwIfNoEntry: false }) !== undefined;

const alreadyExists = (path: string): Error => new Error(`${path} already exists (use -f to replace it)`);

/** A hard link fails if the name was taken meanwhile, which a rename would not notice. */
function publish(temporary: string, path: string, replace: boolean): void {
  if (!replace) {
    try {
      return linkSync(onDisk(temporary), onDisk(path));
    } catch {
      // Otherwise the file system has no links.
      if (exists(path)) throw alreadyExists(path);
    }
  }
  renameSync(onDisk(temporary), onDisk(path));
}

/** Not every file system has owners, modes and times, and only root may give a file away: the data matters more. */
async function setAttributes(file: FileHandle, { mode, atime, mtime, uid, gid }: Attributes): Promise<void> {
  const ignore = (): void => {};
  if (uid !== undefined && gid !== undefined) await file.chown(uid, gid).catch(() => file.chown(-1, gid).catch(ignore));
  if (mode !== undefined) await file.chmod(mode & 0o777).catch(ignore);
  if (mtime !== undefined) await file.utimes(atime ?? mtime, mtime).catch(ignore);
}

function syncFolder(path: string): void {
  if (process.platform === 'win32') return;
  const folder = openSync(onDisk(path), 'r');
  try {
    fsyncSync(folder);
  } finally {
    closeSync(folder);
  }
}

/** Writes under a temporary name, then renames. @returns How many bytes were written. */
export async function writeAtomically(path: string, pieces: Pieces, options: AtomicOptions): Promise<number> {
  const { replace, attributes = {}, durable } = options;
  const fail = (error: unknown): never => {
    throw outputError(path, error);
  };
  if (!replace && exists(path)) throw alreadyExists(path);
  const temporary = pathIn(dirname(path), `.lz-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const release = removeOnExit(temporary);
  let file: FileHandle | undefined;
  try {
    // Private until it has its own mode.
    file = await open(
      onDisk(temporary),
      'wx',
      attributes.mode === undefined ? (attributes.widestMode ?? 0o666) : 0o600,
    ).catch(fail);
    const length = await writeToFile(path, file, pieces);
    await setAttributes(file, attributes);
    if (durable) await file.sync().catch(fail);
    await file.close().catch(fail);
    try {
      publish(temporary, path, replace);
      if (durable) syncFolder(dirname(path));
    } catch (error) {
      fail(error);
    }
    return length;
  } finally {
    await file?.close().catch(() => {});
    if (file) rmSync(onDisk(temporary), { force: true });
    release();
  }
}
