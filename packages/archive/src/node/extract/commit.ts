/** The last step of an extraction: what has been staged comes into view. */
import { chmodSync, statSync, type Stats } from 'node:fs';
import { relative, sep } from 'node:path';
import { LzError, pace } from '@lz/core/internal';
import { concerning, isEntryError } from '../../visit.js';
import { blamingOutput, succeeds } from '../files/errors.js';
import { onDisk } from '../files/names.js';
import { statsAt } from '../files/stats.js';
import type { Extraction } from './extraction.js';
import { Folders } from './folders.js';
import type { Job } from './job.js';
import { checkLink, makeLink, type Link } from './links.js';
import { OWNER_ALL, folderModeOf } from './modes.js';
import { replaceAll, type Conflicts } from './staging.js';

/** Where the folder is new, an entry such as "./" may make it more private, but never more open. */
function restrictRoot({ top, folders: { root } }: Extraction): void {
  if (!top) return;
  succeeds(() => {
    const { mode } = statSync(onDisk(root.path));
    chmodSync(onDisk(root.path), mode & (~0o777 | OWNER_ALL | folderModeOf(top, 0o777)));
  });
}

export interface Commit {
  /** False if the data has not been checked. */
  mayReplace: boolean;
  isRootNew: boolean;
}

export async function commit(extraction: Extraction, job: Job, { mayReplace, isRootNew }: Commit): Promise<void> {
  const { folders, links } = extraction;
  const { outsideLinks } = job.settings;
  function fail(entry: string, error: unknown): void {
    if (!isEntryError(error)) throw error;
    job.tally.entries--;
    job.fail(concerning(entry, error));
  }
  async function forEachLink(work: (link: Link) => unknown): Promise<void> {
    for (const [path, link] of links) {
      try {
        work(link);
      } catch (error) {
        links.delete(path);
        fail(link.entry, error);
      }
      await pace();
    }
  }
  let hasMovedAll = true;
  const conflicts: Conflicts = {
    checkReplacing(path: string, existing: Stats): void {
      extraction.checkReplacing(path, existing);
      if (!mayReplace) throw new LzError('LZ_EXISTS', `${path} is kept, since its new data could not be checked`, 0);
    },
    onFailure(path, error) {
      hasMovedAll = false;
      fail(relative(folders.root.path, path).replaceAll(sep, '/'), error);
    },
  };

  await forEachLink((link) => checkLink(link, folders, links, outsideLinks));
  await folders.restrict();
  // This is the last moment at which stopping leaves the folder as it was.
  job.reader.opening.lifetime.check();
  if (isRootNew) restrictRoot(extraction);
  const replacements = [];
  for (const staging of folders.stagings) replacements.push(await staging.moveNew(conflicts));
  await replaceAll(replacements.flat(), conflicts);

  // If something has failed to move, the links are judged again by what is on the disk.
  const placed = hasMovedAll ? folders : new Folders(folders.root.path);
  await forEachLink((link) => {
    const folder = checkLink(link, placed, links, outsideLinks);
    const existing = blamingOutput(link.path, () => statsAt(link.path));
    if (existing) conflicts.checkReplacing(link.path, existing);
    makeLink(link, folder, existing !== undefined);
  });
  await folders.finish(placed);
}
