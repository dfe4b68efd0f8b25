/** Puts entries into the staging folders, and settles which of two with one name stays. */
import { isUtf8 } from 'node:buffer';
import { chmodSync, linkSync, readFileSync, realpathSync, renameSync, rmSync, utimesSync, type Stats } from 'node:fs';
import { basename } from 'node:path';
import { lengthOf } from '@lz/container/internal';
import { LzError } from '@lz/core/internal';
import type { Entry } from '@lz/facts/internal';
import { alreadyExists, blamingOutput, succeeds } from '../files/errors.js';
import { childPath, onDisk, textOfName } from '../files/names.js';
import { identityOf, isSameFile, statsAt } from '../files/stats.js';
import { isRooted, nameOnDisk, originalName, partsOf, refusal, safeParts } from '../paths.js';
import { haveSameData, writeData } from './file-data.js';
import { Folders, type Folder } from './folders.js';
import type { Job } from './job.js';
import type { Link } from './links.js';
import { fileModeOf } from './modes.js';
import { Origins } from './origins.js';

/** Linux's. */
const MAX_LINK_LENGTH = 4095;

/** Where an entry goes. */
interface Place {
  above: string[];
  folder: Folder;
  name: string;
  path: string;
  stagedPath: string;
}

/** An entry whose data is in a file already. */
export type SpooledEntry = Entry & { spool?: string };

/** Where a file system takes two names for one, the later entry is no version of the earlier. */
const nameOfFileAt = (path: string): string => basename(textOfName(realpathSync.native(onDisk(path), 'buffer')));

export class Extraction {
  readonly folders: Folders;
  /** By path. */
  readonly links = new Map<string, Link>();
  /** The entry that stands for the folder itself, as "./" does. */
  top: Entry | undefined = undefined;
  private readonly job: Job;
  private readonly origins: Origins;
  private hasWarnedOfRoot = false;

  constructor(root: string, job: Job) {
    this.job = job;
    this.folders = new Folders(root);
    this.origins = new Origins(job.settings.strip);
  }

  /** @returns Whether anything has been staged for it. */
  add(entry: SpooledEntry): boolean | Promise<boolean> {
    const { type } = entry;
    const { strip, warn } = this.job.settings;
    const skip = (reason: string): false => (warn(`skipped, since ${reason}`, originalName(entry)), false);
    if (type === 'device' || type === 'fifo') return skip(`it is a ${type === 'fifo' ? 'named pipe' : type}`);
    const name = nameOnDisk(entry);
    const parts = safeParts(name, entry.madeOnDos, strip);
    if (
      parts.length > 0 &&
      entry.unsafeName !== undefined &&
      !this.hasWarnedOfRoot &&
      isRooted(name, entry.madeOnDos)
    ) {
      this.hasWarnedOfRoot = true;
      warn('names that start with a slash or a drive are put under the folder');
    }
    if (type === 'folder') return this.addFolder(entry, parts);
    if (parts.length === 0 && (strip === 0 || partsOf(name).length === 0)) throw refusal('it has no name');
    if (parts.length === 0) return skip('stripping its folders leaves no name');
    const place = this.placeOf(parts);
    const adding = type === 'file' ? this.addFile(entry, place) : this.addLink(entry, place);
    return strip === 0 ? adding : adding.then((isAdded) => (isAdded && this.origins.note(place.path, name), isAdded));
  }

  /** Throws unless what has been at a path since before may be replaced. */
  checkReplacing(path: string, existing: Stats): void {
    if (existing.isDirectory()) throw new LzError('LZ_EXISTS', `${path} is a folder`, 0);
    if (this.job.isInput(identityOf(existing)))
      throw new LzError('LZ_EXISTS', `${path} is an archive that is being read`, 0);
    if (!this.job.settings.overwrite) throw alreadyExists(path);
  }

  private placeOf(parts: string[]): Place {
    const above = parts.slice(0, -1);
    const folder = this.folders.reach(above);
    const name = parts.at(-1)!;
    const path = childPath(folder.path, name);
    const existing = folder.isNew ? undefined : blamingOutput(path, () => statsAt(path));
    if (existing) this.checkReplacing(path, existing);
    return { above, folder, name, path, stagedPath: this.folders.stagedPathOf(folder, name) };
  }

  /** Whether an entry is a newer version of what is at its path. After damage, it may be a file of an archive inside this one. */
  private isVersion(entry: Entry, path: string): boolean {
    const { format, isPastDamage } = this.job.reader;
    return !!format.laterReplaces && !isPastDamage && this.origins.isSame(path, nameOnDisk(entry));
  }

  private async addFolder(entry: SpooledEntry, parts: string[]): Promise<boolean> {
    if (parts.length > 0) {
      this.makeWayForFolder(entry, this.folders.reach(parts.slice(0, -1)), parts.at(-1)!);
      this.folders.describe(this.folders.reach(parts), entry);
    } else if (this.job.settings.strip === 0) {
      this.top = entry;
    }
    const length = entry.size || (entry.spool ? 0 : await lengthOf(entry.chunks()));
    if (length > 0) throw new LzError('LZ_CORRUPT', `is a folder, so its ${length} bytes of data are left out`, 0);
    return parts.length > 0;
  }

  private makeWayForFolder(entry: Entry, parent: Folder, name: string): void {
    if (parent.children.has(name) || !this.isVersion(entry, childPath(parent.path, name))) return;
    if (parent.links.delete(name)) this.links.delete(childPath(parent.path, name));
    const stagedPath = parent.stagedPath && childPath(parent.stagedPath, name);
    if (stagedPath && statsAt(stagedPath)?.isFile() && nameOfFileAt(stagedPath) === name) rmSync(onDisk(stagedPath));
  }

  private async addFile(entry: SpooledEntry, place: Place): Promise<boolean> {
    const { folder, name, path, stagedPath } = place;
    const staging = folder.staging!;
    const { allowedMode } = staging;
    const mode = fileModeOf(entry, allowedMode);
    const { addBytes } = this.job.tally;
    // Most entries end here.
    const mayBeFree = !entry.spool && !folder.links.has(name);
    if (mayBeFree && (await writeData({ stagedPath, path, mode, allowedMode }, entry, addBytes))) return true;

    // The earlier entry stays until this one is whole. A spool in another staging folder may be on another file system.
    const isAdopted = entry.spool !== undefined && staging === this.folders.root.staging;
    const spool = isAdopted ? entry.spool! : staging.takeSpool();
    try {
      if (isAdopted) {
        succeeds(() => chmodSync(onDisk(spool), mode));
        succeeds(() => utimesSync(onDisk(spool), entry.mtime, entry.mtime));
      } else {
        await writeData({ stagedPath: spool, path, mode, allowedMode }, entry, entry.spool ? (): void => {} : addBytes);
      }
      if (!(await this.claim(place, entry, () => haveSameData(spool, stagedPath)))) return false;
      blamingOutput(path, () => renameSync(onDisk(spool), onDisk(stagedPath)));
      return true;
    } finally {
      rmSync(onDisk(spool), { force: true });
    }
  }

  private async addLink(entry: SpooledEntry, place: Place): Promise<boolean> {
    if (entry.size! > MAX_LINK_LENGTH) throw refusal("the link's target is too long");
    const bytes = entry.spool
      ? readFileSync(onDisk(entry.spool))
      : await entry.read({ maxOutputLength: MAX_LINK_LENGTH });
    if (bytes.length === 0 || bytes.includes(0)) throw refusal("the link's target is empty, or has a zero byte");
    // A target is in the encoding of the names.
    const target = (isUtf8(bytes) ? undefined : this.job.settings.decodeName?.(bytes)) ?? textOfName(bytes);
    return entry.type === 'link' ? this.planLink(entry, place, target) : this.addHardLink(entry, place, target);
  }

  private async planLink(entry: Entry, place: Place, target: string): Promise<boolean> {
    const { above, folder, name, path } = place;
    if (!(await this.claim(place, entry, () => this.links.get(path)?.target === target))) return false;
    folder.links.add(name);
    this.links.set(path, { entry: originalName(entry), above, path, target, mtime: entry.mtime });
    return true;
  }

  /** Only to what this archive has given, so that it cannot open a way to a file that was there before. */
  private async addHardLink(entry: Entry, place: Place, target: string): Promise<boolean> {
    const parts = safeParts(target, false, this.job.settings.strip);
    const found = parts.length > 0 ? this.folders.realFolderAt(parts.slice(0, -1)) : undefined;
    const folder = found && this.origins.isSame(childPath(found.path, parts.at(-1)!), target) ? found : undefined;
    const link = folder && this.links.get(childPath(folder.path, parts.at(-1)!));
    // From another folder the same text leads elsewhere, so it is judged anew.
    if (link) return this.planLink(entry, place, link.target);
    const source = folder?.stagedPath && childPath(folder.stagedPath, parts.at(-1)!);
    const stats = source && blamingOutput(place.path, () => statsAt(source));
    if (!stats || !stats.isFile()) throw refusal(`a hard link to ${target}, which has not been extracted with it`);
    const earlier = blamingOutput(place.path, () => statsAt(place.stagedPath));
    if (earlier && isSameFile(earlier, stats)) return true;
    if (!(await this.claim(place, entry, () => false))) return false;
    blamingOutput(place.path, () => linkSync(onDisk(source), onDisk(place.stagedPath)));
    return true;
  }

  /**
   * Settles whether an entry may take its place from an earlier one, and removes that.
   * @param isSame Whether the two have the same data.
   * @returns False if the entry is to be left out.
   */
  private async claim(place: Place, entry: Entry, isSame: () => boolean | Promise<boolean>): Promise<boolean> {
    const { folder, name, path, stagedPath } = place;
    const staged = blamingOutput(path, () => statsAt(stagedPath));
    if (!staged && !folder.links.has(name)) return true;
    if (staged?.isDirectory()) {
      if (this.isVersion(entry, path) && folder.children.has(name) && this.folders.remove(folder, name)) return true;
      throw new LzError('LZ_EXISTS', `${path} is a folder`, 0);
    }
    const earlierName = staged ? nameOfFileAt(stagedPath) : name;
    if (!this.isVersion(entry, path) || earlierName !== name) {
      const { settings, reader, fail } = this.job;
      if ((staged || entry.type !== 'file') && (await isSame())) {
        settings.warn('is in the archive more than once', originalName(entry));
        return false;
      }
      // `overwrite` alone must not hide that an entry is lost.
      const replaces = settings.overwrite && !(reader.isPastDamage && reader.format.laterReplaces);
      const reason = `${replaces ? 'replaces' : 'is left out, since it would replace'} the earlier entry ${earlierName}`;
      const error = new LzError('LZ_EXISTS', reason, 0, { entry: originalName(entry) });
      if (!replaces || !settings.onError) throw error;
      fail(error);
    }
    if (staged) rmSync(onDisk(stagedPath));
    if (folder.links.delete(name)) this.links.delete(path);
    return true;
  }
}
