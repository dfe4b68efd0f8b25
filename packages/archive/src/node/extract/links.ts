/** Symbolic links are made when all else is in place, so that nothing can be written through one. */
import { lutimesSync, readlinkSync, renameSync, symlinkSync, unlinkSync } from 'node:fs';
import { blamingOutput, succeeds } from '../files/errors.js';
import { childPath, onDisk, textOfName } from '../files/names.js';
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

/** By path. */
type Links = ReadonlyMap<string, Link>;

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

/** No system follows more links in one path. */
const MAX_HOPS = 64;

/** The target of the link that will be at a name: the archive's unless that is refused, or one that is on the disk already. */
function targetAt(folder: Folder, name: string, folders: Folders, links: Links): string | undefined {
  if (folder.children.has(name)) return undefined;
  const path = childPath(folder.path, name);
  const planned = links.get(path)?.target;
  if (planned !== undefined && staysInside(folders, folder, planned)) return planned;
  let existing;
  if (!folder.isNew) succeeds(() => (existing = textOfName(readlinkSync(onDisk(path), 'buffer'))));
  return existing;
}

/** A target that stays inside by its own parts may still pass a link that was in the folder before, and leads out. */
function leadsOut(folders: Folders, links: Links, start: Folder, target: string): boolean {
  if (!staysInside(folders, start, target)) return true;
  const pending = partsOf(target).reverse();
  let folder: Folder | undefined = start;
  for (let hops = 0, part; folder && hops < MAX_HOPS && (part = pending.pop()) !== undefined;) {
    const next = part === '..' ? undefined : targetAt(folder, part, folders, links);
    if (next === undefined) {
      folder = part === '..' ? folder.parent : folders.realFolderAt([part], folder);
    } else {
      if (!staysInside(folders, folder, next)) return true;
      pending.push(...partsOf(next).reverse());
      hops++;
    }
  }
  return false;
}

/** Throws unless the link may be made. @returns The folder that it goes into. */
export function checkLink({ above, target }: Link, folders: Folders, links: Links, allowsOutside: boolean): Folder {
  const folder = folders.realFolderAt(above);
  if (!folder) throw refusal('something else has taken the place of a folder above it');
  if (!allowsOutside && leadsOut(folders, links, folder, target))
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
