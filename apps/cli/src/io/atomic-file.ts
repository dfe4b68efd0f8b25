/** Files that appear under their name whole, or not at all. */
import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { onDisk } from './names.js';
import { outputError, writeLent, writeToNewFile, type Pieces, type Sparse } from './sink.js';
import { releaseTemporary, takeTemporary } from './temporary.js';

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
  attributes?: Attributes;
  /** For a time that is known only once the data is written. */
  mtimeOf?(): Date;
  /** Waits until the file and its name are on the disk. */
  durable?: boolean;
  /** Throws if what is at the path may no longer be replaced. */
  checkReplaced?(): void;
  /** Where the pieces go, in a file with holes. */
  sparse?: Sparse;
  /** A piece's buffer may be used again once the next is asked for. */
  isLent?: boolean;
}

const exists = (path: string): boolean => fs.lstatSync(onDisk(path), { throwIfNoEntry: false }) !== undefined;

export const alreadyExists = (path: string): Error => new Error(`${path} already exists (use -f to replace it)`);

export function succeeds(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

/** A hard link fails if the name was taken meanwhile, which a rename would not notice. */
function publish(temporary: string, path: string, replace: boolean): void {
  if (!replace) {
    if (succeeds(() => fs.linkSync(onDisk(temporary), onDisk(path)))) return fs.unlinkSync(onDisk(temporary));
    // Otherwise the file system has no links.
    if (exists(path)) throw alreadyExists(path);
  }
  fs.renameSync(onDisk(temporary), onDisk(path));
}

/** Not every file system has owners, modes and times, and only root may give a file away: the data matters more. */
function setAttributes(file: number, { atime, uid, gid }: Attributes, mode?: number, mtime?: Date | number): void {
  if (uid !== undefined && gid !== undefined && !succeeds(() => fs.fchownSync(file, uid, gid)))
    succeeds(() => fs.fchownSync(file, -1, gid));
  if (mode !== undefined) succeeds(() => fs.fchmodSync(file, mode & 0o777));
  if (mtime !== undefined) succeeds(() => fs.futimesSync(file, atime ?? mtime, mtime));
}

let umask: number | undefined;

/** That saves a call for each of an archive's files. It takes the final owner, and a mode that the umask leaves alone. */
const canStartWithMode = ({ mode = 0, uid }: Attributes): boolean =>
  uid === undefined && (mode & (umask ??= process.umask())) === 0;

function syncFolder(path: string): void {
  if (process.platform === 'win32') return;
  const folder = fs.openSync(onDisk(path), 'r');
  try {
    fs.fsyncSync(folder);
  } finally {
    fs.closeSync(folder);
  }
}

/** Writes under a temporary name, then renames. @returns How many bytes were written. */
export async function writeAtomically(path: string, pieces: Pieces, options: AtomicOptions): Promise<number> {
  const { replace, attributes = {}, durable, sparse, isLent } = options;
  function blamingOutput<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      throw outputError(path, error);
    }
  }
  if (!replace && exists(path)) throw alreadyExists(path);
  const temporary = takeTemporary(dirname(path));
  const laterMode = canStartWithMode(attributes) ? undefined : attributes.mode;
  // Private until it has its own mode.
  const mode = laterMode === undefined ? (attributes.mode ?? attributes.widestMode ?? 0o666) & 0o777 : 0o600;
  try {
    const file = blamingOutput(() => fs.openSync(onDisk(temporary), 'wx', mode));
    let length;
    try {
      length = await (isLent ? writeLent(path, file, pieces) : writeToNewFile(path, file, pieces, sparse));
      setAttributes(file, attributes, laterMode, options.mtimeOf?.() ?? attributes.mtime);
      if (durable) blamingOutput(() => fs.fsyncSync(file));
    } finally {
      blamingOutput(() => fs.closeSync(file));
    }
    options.checkReplaced?.();
    blamingOutput(() => {
      publish(temporary, path, replace);
      if (durable) syncFolder(dirname(path));
    });
    return length;
  } catch (error) {
    succeeds(() => fs.unlinkSync(onDisk(temporary)));
    throw error;
  } finally {
    releaseTemporary(temporary);
  }
}
