/** The folders of one extraction, as a tree. No way to one leads through a link, be it made or still to be made. */
import { chmodSync, lstatSync, mkdirSync, renameSync, rmdirSync, utimesSync } from 'node:fs';
import { sep } from 'node:path';
import { LzError, pace } from '@lz/core/internal';
import type { Entry } from '@lz/facts/internal';
import { blamingOutput, codeOf, succeeds } from '../files/errors.js';
import { childPath, namesIn, onDisk } from '../files/names.js';
import { statsAt } from '../files/stats.js';
import { refusal } from '../paths.js';
import { OWNER_ALL, folderModeOf } from './modes.js';
import { SET_GROUP_ID, Staging } from './staging.js';

export interface Folder {
  /** Where it is, or will be. */
  readonly path: string;
  readonly name: string;
  readonly parent: Folder | undefined;
  readonly children: Map<string, Folder>;
  /** The names at which links are still to be made. */
  readonly links: Set<string>;
  /** It was not there before, so all that is in it is the archive's. */
  readonly isNew: boolean;
  /** Where what goes into it waits. For a folder that was there, both are set on first need. */
  staging?: Staging;
  stagedPath?: string;
  /** What its entry says, if it has one. */
  described?: { mode: number; mtime: Date };
}

const folderAt = (path: string, name: string, parent: Folder | undefined, isNew: boolean): Folder => ({
  path,
  name,
  parent,
  children: new Map(),
  links: new Set(),
  isNew,
  staging: undefined,
  stagedPath: undefined,
  described: undefined,
});

function partsOfFolder(folder: Folder): string[] {
  const parts = [];
  for (; folder.parent; folder = folder.parent) parts.push(folder.name);
  return parts.reverse();
}

const notAFolder = (path: string): LzError => new LzError('LZ_EXISTS', `refused: ${path} is not a folder`, 0);

const SEGMENT_DEPTH = 32;

/** The permissions and the sticky bit. */
const OWN_MODE = 0o1777;

/** Not every file system has modes. */
function setMode(path: string, now: number, mode: number): void {
  if ((now & OWN_MODE) !== mode) succeeds(() => chmodSync(onDisk(path), mode | (now & SET_GROUP_ID)));
}

export class Folders {
  readonly root: Folder;
  readonly stagings: Staging[] = [];
  /** Those that are new, each after its parent. */
  private readonly made = new Set<Folder>();

  constructor(root: string) {
    this.root = folderAt(root, '', undefined, false);
  }

  /** Goes down the folders one by one, and makes those that are missing. @returns The innermost. */
  reach(parts: readonly string[]): Folder {
    let folder = this.root;
    for (let depth = 0; depth < parts.length; depth++) {
      const found = this.find(folder, parts[depth]);
      folder = found ?? this.make(folder, parts[depth]);
      // On a file system that takes two names for one, the new folder may not be empty.
      if (!found && parts.length - depth > SEGMENT_DEPTH && namesIn(folder.stagedPath!).length === 0)
        return this.makeChain(folder, parts.slice(depth + 1));
    }
    return folder;
  }

  /** Undefined if nothing has the name. @throws LzError if something else has it. */
  find(parent: Folder, name: string): Folder | undefined {
    const known = parent.children.get(name);
    if (known) return known;
    const path = childPath(parent.path, name);
    const stats = parent.isNew ? undefined : blamingOutput(path, () => statsAt(path));
    if (parent.links.has(name) || stats?.isSymbolicLink()) throw refusal(`${path} is a link`);
    if (!stats) return undefined;
    if (!stats.isDirectory()) throw notAFolder(path);
    const folder = folderAt(path, name, parent, false);
    parent.children.set(name, folder);
    return folder;
  }

  /** The real folder at these parts, if there is one. It makes none. */
  realFolderAt(parts: readonly string[], from = this.root): Folder | undefined {
    try {
      return parts.reduce<Folder | undefined>((folder, part) => folder && this.find(folder, part), from);
    } catch {
      return undefined;
    }
  }

  stagingOf(folder: Folder): Staging {
    if (folder.staging) return folder.staging;
    const staging = blamingOutput(folder.path, () => new Staging(folder.path));
    this.stagings.push(staging);
    folder.stagedPath = staging.tree;
    return (folder.staging = staging);
  }

  /** Where a file or folder of this name waits. */
  stagedPathOf(folder: Folder, name: string): string {
    this.stagingOf(folder);
    return childPath(folder.stagedPath!, name);
  }

  /** Folders that were there before are left alone. */
  describe(folder: Folder, entry: Entry): void {
    if (folder.isNew) folder.described = { mode: folderModeOf(entry, folder.staging!.allowedMode), mtime: entry.mtime };
  }

  /** Only a new one with nothing in it can go. */
  remove(parent: Folder, name: string): boolean {
    const folder = parent.children.get(name)!;
    if (!folder.isNew || !succeeds(() => rmdirSync(onDisk(folder.stagedPath!)))) return false;
    parent.children.delete(name);
    return this.made.delete(folder);
  }

  /** Before they come into view: each is closed to others as it will be at the end. */
  async restrict(): Promise<void> {
    for (const { stagedPath, staging, described } of this.made) {
      if (described) setMode(stagedPath!, staging!.allowedMode | staging!.inheritedMode, described.mode | OWNER_ALL);
      await pace();
    }
  }

  /**
   * Once they are in place and filled: gives them their modes and times, from the inside out.
   * @param placed The folders as they are on the disk.
   */
  async finish(placed: Folders): Promise<void> {
    for (const folder of [...this.made].reverse()) {
      const { path, described, staging } = folder;
      // What another program has put in the place of one must not be followed.
      if (!described || (placed !== this && !placed.realFolderAt(partsOfFolder(folder)))) continue;
      succeeds(() => utimesSync(onDisk(path), described.mtime, described.mtime));
      setMode(path, described.mode | OWNER_ALL | staging!.inheritedMode, described.mode);
      await pace();
    }
  }

  private make(parent: Folder, name: string): Folder {
    const [path, stagedPath] = [childPath(parent.path, name), this.stagedPathOf(parent, name)];
    blamingOutput(path, () => {
      try {
        mkdirSync(onDisk(stagedPath));
      } catch (error) {
        if (codeOf(error) !== 'EEXIST') throw error;
        // The file system may take two names for one.
        if (!lstatSync(onDisk(stagedPath)).isDirectory()) throw notAFolder(path);
      }
    });
    return this.record(parent, name);
  }

  /**
   * The system walks a whole path for each call, so to make n folders inside one another would take n² steps. They are
   * made in short segments, and each is moved into the one above it.
   */
  private makeChain(top: Folder, names: string[]): Folder {
    blamingOutput(top.path, () => {
      // This fails if the path would be too long for the system, and so for removing it again.
      statsAt([top.stagedPath, ...names].join(sep));
      let below: string | undefined;
      for (let end = names.length; end > 0; end -= SEGMENT_DEPTH) {
        const spool = top.staging!.takeSpool();
        // The spool stands for the segment's first folder.
        const innermost = [spool, ...names.slice(Math.max(0, end - SEGMENT_DEPTH) + 1, end)].join(sep);
        mkdirSync(onDisk(innermost), { recursive: true });
        if (below) renameSync(onDisk(below), onDisk(childPath(innermost, names[end])));
        below = spool;
      }
      renameSync(onDisk(below!), onDisk(childPath(top.stagedPath!, names[0])));
    });
    return names.reduce((parent, name) => this.record(parent, name), top);
  }

  /** Notes a folder that has been made in the staging folder. */
  private record(parent: Folder, name: string): Folder {
    const folder = folderAt(parent.isNew ? parent.path + sep + name : childPath(parent.path, name), name, parent, true);
    folder.stagedPath = parent.stagedPath! + sep + name;
    folder.staging = parent.staging;
    parent.children.set(name, folder);
    this.made.add(folder);
    return folder;
  }
}
