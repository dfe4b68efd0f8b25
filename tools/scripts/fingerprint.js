import { createHash } from 'node:crypto';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './programs.js';

const NEVER_BUILT = ['node_modules', '.turbo', 'test', 'README.md'];

/**
 * A digest that changes when a file under `paths` is changed, added or removed.
 * @param {string[]} paths From the root. They need not exist.
 * @param {string[]} [skipped] Names of files and folders within them that do not count.
 * @returns {string}
 */
export function fingerprint(paths, skipped = []) {
  const hash = createHash('sha256');
  const skippedNames = new Set([...NEVER_BUILT, ...skipped]);
  const add = (path) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats?.isDirectory()) hash.update(`${path} ${stats?.size} ${stats?.mtimeMs}\n`);
    else for (const name of readdirSync(path)) if (!skippedNames.has(name)) add(join(path, name));
  };
  for (const path of paths) add(join(ROOT, path));
  return hash.digest('hex');
}
