/** Files that appear under their name whole, or not at all. */
import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import { LzError } from '@lz/core/internal';
import { alreadyExists, blamingOutput, outputError, succeeds } from './errors.js';
import { whileLocked } from './lock.js';
import { onDisk } from './names.js';
import { isUnchanged, statsAt } from './stats.js';
import { releaseTemporary, takeTemporary } from './temporary.js';
import { writeInBatches, writeToFile, type Pieces } from './write.js';

export interface Attributes {
  mode?: number;
  atime?: Date | number;
  mtime?: Date | number;
  uid?: number;
  gid?: number;
}

export interface AtomicOptions {
  replace: boolean;
  attributes?: Attributes;
  /** Waits until the file and its name are on the disk. */
  durable?: boolean;
  /** The file to replace. If another program changes it meanwhile, that is `LZ_CHANGED`. */
  old?: fs.Stats;
  /** The pieces are short, or a piece's buffer may be used again once the next is asked for. */
  inBatches?: boolean;
}

/** A hard link fails if the name was taken meanwhile, which a rename would not notice. */
function publish(temporary: string, path: string, replace: boolean): void {
  if (!replace) {
    if (succeeds(() => fs.linkSync(onDisk(temporary), onDisk(path)))) return fs.unlinkSync(onDisk(temporary));
    // Otherwise the file system has no links.
    if (statsAt(path)) throw alreadyExists(path);
  }
  fs.renameSync(onDisk(temporary), onDisk(path));
}

function replaceUnchanged(temporary: string, path: string, old: fs.Stats): Promise<void> {
  return whileLocked(path, old, () => {
    const now = statsAt(path);
    if (!now || !isUnchanged(now, old))
      throw new LzError('LZ_CHANGED', 'the archive changed during this edit, so the edit is dropped', 0);
    blamingOutput(path, () => publish(temporary, path, true));
  });
}

/** Not every file system has owners, modes and times, and only root may give a file away: the data matters more. */
function setAttributes(file: number, { mode, atime, mtime, uid, gid }: Attributes): void {
  if (uid !== undefined && gid !== undefined && !succeeds(() => fs.fchownSync(file, uid, gid)))
    succeeds(() => fs.fchownSync(file, -1, gid));
  if (mode !== undefined) succeeds(() => fs.fchmodSync(file, mode & 0o777));
  if (mtime !== undefined) succeeds(() => fs.futimesSync(file, atime ?? mtime, mtime));
}

/** Waits until what has been written to an open file is on the disk. */
export const sync = (path: string, file: number): Promise<void> =>
  promisify(fs.fsync)(file).catch((error: unknown) => {
    throw outputError(path, error);
  });

async function syncFolderOf(path: string): Promise<void> {
  // A folder that may not be read cannot be synced, and the file is in place already.
  if (process.platform === 'win32' || !succeeds(() => fs.accessSync(onDisk(dirname(path)), fs.constants.R_OK))) return;
  const folder = blamingOutput(path, () => fs.openSync(onDisk(dirname(path)), 'r'));
  try {
    await sync(path, folder);
  } finally {
    fs.closeSync(folder);
  }
}

/** Writes under a temporary name, then renames. @returns How many bytes were written. */
export async function writeAtomically(path: string, pieces: Pieces, options: AtomicOptions): Promise<number> {
  const { replace, attributes = {}, durable, old, inBatches } = options;
  if (!replace && statsAt(path)) throw alreadyExists(path);
  const temporary = takeTemporary(dirname(path));
  // Private until it has its own mode.
  const mode = attributes.mode === undefined ? 0o666 : 0o600;
  try {
    const file = blamingOutput(path, () => fs.openSync(onDisk(temporary), 'wx', mode));
    let length;
    try {
      length = await (inBatches ? writeInBatches : writeToFile)(path, file, pieces);
      setAttributes(file, attributes);
      if (durable) await sync(path, file);
    } finally {
      blamingOutput(path, () => fs.closeSync(file));
    }
    if (old) await replaceUnchanged(temporary, path, old);
    else blamingOutput(path, () => publish(temporary, path, replace));
    if (durable) await syncFolderOf(path);
    return length;
  } catch (error) {
    succeeds(() => fs.unlinkSync(onDisk(temporary)));
    throw error;
  } finally {
    releaseTemporary(temporary);
  }
}
