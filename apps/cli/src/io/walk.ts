import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { reportFailure } from '../report.js';
import { STANDARD } from './source.js';

function isFolder(path: string): boolean {
  try {
    return path !== STANDARD && statSync(path).isDirectory();
  } catch {
    // Opening it will say what is wrong.
    return false;
  }
}

/** The regular files under a folder, in a fixed order. Links are not followed. */
function* filesUnder(folder: string): Generator<string> {
  try {
    const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    for (const entry of entries) {
      if (entry.isDirectory()) yield* filesUnder(join(folder, entry.name));
      else if (entry.isFile()) yield join(folder, entry.name);
    }
  } catch (error) {
    reportFailure(folder, error);
  }
}

/** The inputs that the arguments name. With `recursive`, a folder stands for those of its files that are `wanted`. */
export function* listInputs(
  paths: string[],
  recursive: boolean | undefined,
  wanted: (path: string) => boolean,
): Generator<string> {
  for (const path of paths.length > 0 ? paths : [STANDARD]) {
    if (!isFolder(path)) yield path;
    else if (!recursive) reportFailure(path, new Error('is a folder (use -r)'));
    else for (const file of filesUnder(path)) if (wanted(file)) yield file;
  }
}
