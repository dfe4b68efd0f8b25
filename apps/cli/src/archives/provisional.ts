/** Extracts the entries of a ZIP archive before its directory has come, and puts them right when it has. */
import { chmodSync, createReadStream, rmSync, utimesSync } from 'node:fs';
import { Readable } from 'node:stream';
import { succeeds, writeAtomically } from '../io/atomic-file.js';
import { onDisk } from '../io/names.js';
import { lengthOf } from '../io/sink.js';
import { releaseTemporary, takeTemporary } from '../io/temporary.js';
import { attempt } from '../report.js';
import { entryName, originalName, type Entry, type Item } from './archive.js';
import { attributesOf, type Extraction } from './extraction.js';
import { startsWithDrive } from './paths.js';

interface Waiting {
  entry: Entry;
  title: string;
}

/** What such a name means depends on the system that made it. */
const isAmbiguous = (entry: Entry): boolean =>
  entry.nameIsGuessed || originalName(entry).includes('\\') || startsWithDrive(originalName(entry));

export class Provisional {
  private readonly extraction: Extraction;
  /** Files that are in their places, by path. A link is a file until then. */
  private readonly placed = new Map<string, Waiting & { name: string }>();
  /** Entries that have no place yet, with the temporary files of their data. */
  private readonly held: (Waiting & { spool?: string })[] = [];

  constructor(extraction: Extraction) {
    this.extraction = extraction;
  }

  async write(item: Item, title: string): Promise<void> {
    const { entry } = item;
    // An empty entry may turn out to be a folder, also with no slash.
    if (entry.size === 0) {
      await lengthOf(item.chunks());
      return void this.held.push({ entry, title });
    }
    if (entry.type === 'folder' || isAmbiguous(entry)) {
      const spool = takeTemporary(this.extraction.folders.root);
      await writeAtomically(spool, item.chunks(), { replace: false, attributes: { mode: 0o600 } });
      return void this.held.push({ entry, title, spool });
    }
    const path = await this.extraction.write(item, title);
    if (path !== undefined) this.placed.set(path, { entry, title, name: entryName(entry) });
  }

  /** @returns Whether the directory has told of all entries. */
  async settle(picks: (entry: Entry) => boolean): Promise<boolean> {
    const all = [...this.placed.values(), ...this.held];
    for (const [path, { entry, title, name }] of this.placed) {
      if (entry.type === 'file' && entryName(entry) === name) this.amend(path, entry);
      else await attempt(title, () => this.withdraw(path, { entry, title }));
    }
    for (const { entry, title, spool } of this.held) {
      const chunks = (): AsyncIterable<Uint8Array> => (spool ? createReadStream(onDisk(spool)) : Readable.from([]));
      if (picks(entry))
        await attempt(title, () => this.extraction.write({ entry: { ...entry, isConfirmed: true }, chunks }, title));
      if (spool === undefined) continue;
      rmSync(onDisk(spool), { force: true });
      releaseTemporary(spool);
    }
    return all.every(({ entry }) => entry.isConfirmed);
  }

  private withdraw(path: string, waiting: Waiting): void {
    const spool = takeTemporary(this.extraction.folders.root);
    this.extraction.withdraw(path, spool);
    this.held.push({ ...waiting, spool });
  }

  private amend(path: string, entry: Entry): void {
    const { mode, widestMode } = attributesOf(entry);
    succeeds(() => chmodSync(onDisk(path), (mode ?? widestMode! & ~process.umask()) & 0o777));
    succeeds(() => utimesSync(onDisk(path), entry.mtime, entry.mtime));
  }
}
