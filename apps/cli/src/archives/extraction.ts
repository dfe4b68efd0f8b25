/** Writes entries under one folder. */
import { chmodSync, lutimesSync, mkdirSync, rmSync, symlinkSync, utimesSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { writeAtomically, type Attributes } from '../io/atomic-file.js';
import { onDisk, pathIn, textOfName } from '../io/names.js';
import { identityOf } from '../io/source.js';
import { reportFailure, warn } from '../report.js';
import { entryName, type Entry } from './open.js';
import { makeFolders, partsOf, safeParts, staysInside, statsAt } from './paths.js';

export interface ExtractionFlags {
  directory?: string;
  force?: boolean;
  quiet?: boolean;
}

const MAX_LINK_LENGTH = 4096;
const READ_ONLY = 1;

/** DOS knows only whether a file may be written or run, and leaves the rest to the umask. */
function attributesOf(entry: Entry): Attributes {
  const { mode, madeOnDos, attributes = 0 } = entry;
  const isReadOnly = madeOnDos && attributes & READ_ONLY;
  return {
    mode: madeOnDos ? undefined : mode,
    widestMode: (isReadOnly ? 0o444 : 0o666) | ((mode ?? 0) & 0o111),
    // Reading the entry may find a better time.
    get mtime() {
      return entry.mtime;
    },
  };
}

const holdSameData = (a: Entry, b: Entry): boolean =>
  a.type === b.type && a.size === b.size && (a.size === 0 || (a.crc32 !== undefined && a.crc32 === b.crc32));

export class Extraction {
  private readonly root: string;
  private readonly flags: ExtractionFlags;
  private readonly made = new Set<string>();
  private readonly folders = new Map<string, Entry>();
  /** By identity, since the file system may take different names for one. */
  private readonly written = new Map<string, Entry>();
  /** Links whose targets lead through folders that may be still to come. */
  private readonly waiting: { title: string; make(): void }[] = [];

  constructor(flags: ExtractionFlags) {
    this.root = flags.directory ?? '.';
    this.flags = flags;
    mkdirSync(onDisk(this.root), { recursive: true });
  }

  /** @param title What messages call the entry. */
  async write(entry: Entry, data: AsyncIterable<Uint8Array>, title: string): Promise<void> {
    if (entry.type === 'folder') return this.writeFolder(entry, data);
    const parts = safeParts(entryName(entry), entry.madeOnDos);
    const name = parts.pop();
    if (name === undefined) throw new Error('refused: it has no name');
    const path = pathIn(makeFolders(this.root, parts, this.made), name);
    if (entry.type === 'link') return this.writeLink(entry, data, title, parts, path);
    if (!this.claim(path, entry, title)) return;
    await writeAtomically(path, data, { replace: this.flags.force ?? false, attributes: attributesOf(entry) });
    this.written.set(identityOf(statsAt(path)!), entry);
  }

  /** Folders get their mode and time last, from the inside out. Those that were there before are left alone. */
  finish(): void {
    for (const link of this.waiting) {
      try {
        link.make();
      } catch (error) {
        reportFailure(link.title, error);
      }
    }
    for (const [path, { mode, mtime }] of [...this.folders].sort(([a], [b]) => b.length - a.length)) {
      if (!this.made.has(path)) continue;
      utimesSync(onDisk(path), mtime, mtime);
      if (mode !== undefined) chmodSync(onDisk(path), mode & 0o777);
    }
  }

  private async writeFolder(entry: Entry, data: AsyncIterable<Uint8Array>): Promise<void> {
    const name = entryName(entry);
    // Such as "/", which some programs write for the top.
    const isRoot = partsOf(name).length === 0;
    if (!isRoot) this.folders.set(makeFolders(this.root, safeParts(name, entry.madeOnDos), this.made), entry);
    if (entry.size > 0) throw new Error(`is a folder, so its ${entry.size} bytes of data are left out`);
    await buffer(data);
  }

  private async writeLink(
    entry: Entry,
    data: AsyncIterable<Uint8Array>,
    title: string,
    folders: string[],
    path: string,
  ): Promise<void> {
    if (entry.size > MAX_LINK_LENGTH) throw new Error("refused: the link's target is too long");
    const target = textOfName(await buffer(data));
    const make = (): void => {
      if (!staysInside(this.root, folders, target))
        throw new Error(`refused: a link to ${target}, which may be outside the folder`);
      if (!this.claim(path, entry, title)) return;
      if (this.flags.force) rmSync(onDisk(path), { force: true });
      symlinkSync(onDisk(target), onDisk(path));
      lutimesSync(onDisk(path), entry.mtime, entry.mtime);
      this.written.set(identityOf(statsAt(path)!), entry);
    };
    if (staysInside(this.root, folders, target)) make();
    else this.waiting.push({ title, make });
  }

  /** Names a collision with an earlier entry, which `-f` alone would hide. False if the entry is not to be written. */
  private claim(path: string, entry: Entry, title: string): boolean {
    const stats = statsAt(path);
    const earlier = stats && this.written.get(identityOf(stats));
    if (!earlier) return true;
    if (holdSameData(earlier, entry)) {
      warn(title, 'is in the archive more than once', this.flags.quiet);
      return false;
    }
    const outcome = this.flags.force ? 'replaces' : 'is left out, since it would replace';
    reportFailure(title, new Error(`${outcome} the earlier entry ${entryName(earlier)}`));
    return this.flags.force ?? false;
  }
}
