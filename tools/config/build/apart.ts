/**
 * Gives an entry, and each file that it loads late, a copy of its own of what it takes from its package. What two
 * entries share becomes a file, so without this a package's facts and tracers would cost every codec one more to load.
 */
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Plugin } from 'rollup';
import { sourceOfImport } from './sources.js';

/** A copy's id is its source's path, a question mark, and the name of the file that it is for. */
export const pathOf = (id: string): string => id.split('?')[0];

/** @param entries All entries of the package, which are never copied. */
export function keptApart(apart: string[], entries: string[]): Plugin {
  const resolve = (specifier: string, importer: string, isLate: boolean): string | null => {
    if (!specifier.startsWith('.')) return null;
    const source = sourceOfImport(specifier, pathOf(importer))!;
    const owner = apart.includes(importer) ? basename(importer, '.ts') : importer.split('?').at(1);
    // Codecs that share nothing else would share a file for their names.
    if (!owner) return apart.length > 0 && basename(source) === 'identity.ts' ? `${source}?${importer}` : null;
    return entries.includes(source) ? source : `${source}?${isLate ? basename(source, '.ts') : owner}`;
  };
  return {
    name: 'kept-apart',
    resolveId: (specifier, importer) => (importer ? resolve(specifier, importer, false) : null),
    resolveDynamicImport: (specifier, importer) =>
      typeof specifier === 'string' ? resolve(specifier, importer, true) : null,
    load: (id) => (id === pathOf(id) ? null : readFileSync(pathOf(id), 'utf8')),
  };
}
