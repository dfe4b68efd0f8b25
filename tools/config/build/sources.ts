/** Where the workspace's imports lead, in its sources. */
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readManifest, sourcesOf } from '../manifest.js';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

export const LIBRARY_FOLDERS = readdirSync(join(ROOT, 'packages'))
  .map((name) => join(ROOT, 'packages', name))
  .filter((folder) => existsSync(join(folder, 'package.json')));

const ENTRIES = new Map(
  LIBRARY_FOLDERS.flatMap((folder) =>
    [...sourcesOf(readManifest(folder))].map(([specifier, source]) => [specifier, join(folder, source)] as const),
  ),
);

/** The source file that `importer` means by `specifier`. Undefined for what is not ours. */
export function sourceOfImport(specifier: string, importer: string): string | undefined {
  if (!specifier.startsWith('.')) return ENTRIES.get(specifier);
  return resolve(dirname(importer), specifier.replace(/\.js$/, '.ts'));
}
