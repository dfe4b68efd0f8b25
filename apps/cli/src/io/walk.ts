import { lstatSync, statSync } from 'node:fs';
import { namesIn, onDisk, pathIn } from '@lz/archive/internal/files';
import { reportFailure, warn } from '../report.js';
import { STANDARD } from './source.js';

export interface WalkFlags {
  recursive?: boolean;
  quiet?: boolean;
}

/** Why a file under a folder is passed over; undefined if it is taken. */
type Objection = (path: string) => string | undefined | Promise<string | undefined>;

function isFolder(path: string): boolean {
  try {
    return path !== STANDARD && statSync(onDisk(path)).isDirectory();
  } catch {
    // Opening it will say what is wrong.
    return false;
  }
}

/** The regular files at or under a path, in a fixed order. Links under it are not followed. */
async function* filesAt(
  path: string,
  objection: Objection,
  quiet: boolean | undefined,
  stat = lstatSync,
): AsyncGenerator<string> {
  try {
    const stats = stat(onDisk(path));
    if (stats.isDirectory()) {
      for (const name of namesIn(path)) yield* filesAt(pathIn(path, name), objection, quiet);
      return;
    }
    const kind = stats.isSymbolicLink() ? 'is a link' : 'is not a regular file';
    const reason = stats.isFile() ? await objection(path) : kind;
    if (reason === undefined) yield path;
    else warn(path, `skipped, since it ${reason}`, quiet);
  } catch (error) {
    reportFailure(path, error);
  }
}

/** The inputs that the arguments name. With `recursive`, a folder stands for its files, and those left out are named. */
export async function* listInputs(paths: string[], flags: WalkFlags, objection: Objection): AsyncGenerator<string> {
  for (const path of paths.length > 0 ? paths : [STANDARD]) {
    if (!isFolder(path)) yield path;
    else if (!flags.recursive) reportFailure(path, new Error('is a folder (use -r)'));
    else yield* filesAt(path, objection, flags.quiet, statSync);
  }
}
