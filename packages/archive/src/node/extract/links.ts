/** Symbolic links are made when all else is in place, so that nothing can be written through one. */
import { lutimesSync, renameSync, symlinkSync, unlinkSync } from 'node:fs';
import { blamingOutput, succeeds } from '../files/errors.js';
import { onDisk } from '../files/names.js';
import { releaseTemporary, takeTemporary } from '../files/temporary.js';
import { isReserved, isRooted, partsOf, refusal } from '../paths.js';
import type { Folder, Folders } from './folders.js';

export interface Link {
  /** The entry's name. */
  entry: string;
  /** The folders between the root and the link. */
  above: string[];
  path: string;
  target: string;
  mtime: Date;
}

/**
 * Follows a link's target as the system would. It may climb only out of real folders, which nothing replaces any
 * more: after a link, or a name that may yet become one, `..` could lead anywhere.
 */
function staysInside(folders: Folders, start: Folder, target: string): boolean {
  if (isRooted(target)) return false;
  const parts = partsOf(target);
  if (parts.some((part) => part !== '..' && isReserved(part))) return false;
  let folder: Folder | undefined = start;
  // What follows the last `..` leads only downward.
  for (const part of parts.slice(0, parts.lastIndexOf('..') + 1)) {
    folder = part === '..' ? folder.parent : folders.realFolderAt([part], folder);
    if (!folder) return false;
  }
  return true;
}

/** Throws unless the link may be made. @returns The folder that it goes into. */
export function checkLink({ above, target }: Link, folders: Folders, allowsOutside: boolean): Folder {
  const folder = folders.realFolderAt(above);
  if (!folder) throw refusal('something else has taken the place of a folder above it');
  if (!allowsOutside && !staysInside(folders, folder, target))
    throw refusal(`a link to ${target}, which may be outside the folder`, 'outsideLinks');
  return folder;
}

/** @param replaces What is at its path stays there until the link can take its place. */
export function makeLink({ path, target, mtime }: Link, folder: Folder, replaces: boolean): void {
  const made = replaces ? takeTemporary(folder.path) : path;
  try {
    blamingOutput(path, () => symlinkSync(onDisk(target), onDisk(made)));
    succeeds(() => lutimesSync(onDisk(made), mtime, mtime));
    if (replaces) blamingOutput(path, () => renameSync(onDisk(made), onDisk(path)));
  } catch (error) {
    if (replaces) succeeds(() => unlinkSync(onDisk(made)));
    throw error;
  } finally {
    releaseTemporary(made);
  }
}
