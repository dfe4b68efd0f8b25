/**
 * A hidden folder inside one that is there already. What is to go into the outer folder waits in it until the last
 * checksum has passed. Being inside, it is on the same file system, and passes on that folder's group and access list.
 */
import {
  chmodSync,
  closeSync,
  fchmodSync,
  lstatSync,
  mkdirSync,
  openSync,
  renameSync,
  rmdirSync,
  type Stats,
} from 'node:fs';
import { rm } from 'node:fs/promises';
import { pace } from '@lz/core/internal';
import { sync } from '../files/atomic-file.js';
import { blamingOutput, codeOf, succeeds } from '../files/errors.js';
import { childPath, namesIn, onDisk } from '../files/names.js';
import { statsAt } from '../files/stats.js';
import { releaseTemporary, takeTemporary } from '../files/temporary.js';

export const SET_GROUP_ID = 0o2000;
const OWNER_READ_WRITE = 0o600;

/** A staged file or folder, and where it is to go. */
interface Move {
  from: string;
  to: string;
}

/** Decides what happens where a name is taken. */
export interface Conflicts {
  /** Throws unless what is at the path may be replaced. */
  checkReplacing(path: string, existing: Stats): void;
  onFailure(path: string, error: unknown): void;
}

export class Staging {
  /** Stands for the outer folder. */
  readonly tree: string;
  /** The permissions that new files can have here: what the umask or a default access list leaves. */
  readonly allowedMode: number;
  /** The set-group-id bit, if new folders inherit it. */
  readonly inheritedMode: number;
  private readonly folder: string;
  private readonly path: string;
  private spoolCount = 0;

  constructor(folder: string) {
    this.folder = folder;
    this.path = takeTemporary(folder);
    this.tree = childPath(this.path, 't');
    try {
      mkdirSync(onDisk(this.path), 0o700);
      mkdirSync(onDisk(this.tree));
      // To ask for the umask would clear it for a moment, for all threads.
      const { mode } = lstatSync(onDisk(this.tree));
      this.allowedMode = mode & 0o777;
      this.inheritedMode = mode & SET_GROUP_ID;
    } catch (error) {
      succeeds(() => rmdirSync(onDisk(this.path)));
      releaseTemporary(this.path);
      throw error;
    }
  }

  /** A path for data that has no place in the tree yet. */
  takeSpool(): string {
    return childPath(this.path, String(this.spoolCount++));
  }

  /** Moves what replaces nothing into place. @returns The files that are to replace others. */
  async moveNew(conflicts: Conflicts): Promise<Move[]> {
    const replacements: Move[] = [];
    // Another program may have made a folder meanwhile, and then the two are merged.
    const folders = [{ from: this.tree, to: this.folder }];
    for (const folder of folders) {
      for (const name of namesIn(folder.from)) {
        const move = { from: childPath(folder.from, name), to: childPath(folder.to, name) };
        try {
          const existing = moveUnlessTaken(move);
          const isFolder = existing && lstatSync(onDisk(move.from)).isDirectory();
          if (isFolder && existing.isDirectory()) folders.push(move);
          else if (existing) {
            conflicts.checkReplacing(move.to, existing);
            replacements.push(move);
          }
        } catch (error) {
          conflicts.onFailure(move.to, error);
        }
        const rest = pace();
        if (rest) await rest;
      }
    }
    return replacements;
  }

  async remove(): Promise<void> {
    const isEmpty = succeeds(() => [this.tree, this.path].forEach((path) => rmdirSync(onDisk(path))));
    if (!isEmpty) await rm(onDisk(this.path), { recursive: true, force: true }).catch(() => {});
    releaseTemporary(this.path);
  }
}

/** @returns What has the name, if it is taken. */
function moveUnlessTaken({ from, to }: Move): Stats | undefined {
  return blamingOutput(to, () => {
    const existing = statsAt(to);
    try {
      if (!existing) renameSync(onDisk(from), onDisk(to));
      return existing;
    } catch (error) {
      if (codeOf(error) !== 'ENOTEMPTY' && codeOf(error) !== 'EEXIST') throw error;
      return lstatSync(onDisk(to));
    }
  });
}

/** Windows syncs only a file that is open for writing, which the file's own mode may forbid. */
function openToSync(path: string): number {
  const { mode } = lstatSync(onDisk(path));
  const isLocked = (mode & OWNER_READ_WRITE) !== OWNER_READ_WRITE;
  if (isLocked) chmodSync(onDisk(path), mode | OWNER_READ_WRITE);
  const file = openSync(onDisk(path), 'r+');
  if (isLocked) succeeds(() => fchmodSync(file, mode));
  return file;
}

async function syncStaged({ from, to }: Move): Promise<void> {
  const file = blamingOutput(to, () => openToSync(from));
  try {
    await sync(to, file);
  } finally {
    closeSync(file);
  }
}

/** A file system can serve syncs that come together with one write of its journal. */
const SYNCS_AT_ONCE = 64;

/** Each file is on the disk before it takes the place of the old one, so a crash leaves one of the two. */
export async function replaceAll(moves: Move[], conflicts: Conflicts): Promise<void> {
  for (let start = 0; start < moves.length; start += SYNCS_AT_ONCE) {
    const batch = moves.slice(start, start + SYNCS_AT_ONCE);
    const outcomes = await Promise.allSettled(batch.map(syncStaged));
    for (const [index, { from, to }] of batch.entries()) {
      const outcome = outcomes[index];
      try {
        if (outcome.status === 'rejected') throw outcome.reason;
        blamingOutput(to, () => renameSync(onDisk(from), onDisk(to)));
      } catch (error) {
        conflicts.onFailure(to, error);
      }
    }
  }
}
