/** What the builds and the release checks read from a package's manifest. */
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  dependencies?: Record<string, string>;
  exports?: Record<string, string | { '@lz/source'?: string }>;
  lz?: {
    /** The files that are run and not imported: commands and workers. */
    entries?: string[];
    /** The source of the entry that must load fastest. All that it uses of its package goes in one file. */
    main?: string;
    /** It is built again into `dist/node`, for the `node` condition, with each `NAME.node.ts` in place of `NAME.ts`. */
    buildsForNode?: boolean;
    /** Packages whose code is built into `dist/node`, since Node takes over a millisecond to find and load each. */
    buildsInForNode?: string[];
    /** Entries that get their own copy of what they share with the others, which are then not split for their sake. */
    buildsApart?: string[];
  };
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
}

/** The source file of each specifier that a package offers. */
export function sourcesOf({ name, exports = {} }: Manifest): Map<string, string> {
  return new Map(
    Object.entries(exports).flatMap(([subpath, target]) =>
      typeof target === 'string' || !target['@lz/source'] ? [] : [[name + subpath.slice(1), target['@lz/source']]],
    ),
  );
}

/** Whether an entry is one that only other `@lz` packages may use, and that carries no promise. */
export const isInternal = (specifier: string): boolean => /\/internal(\/|$)/.test(specifier);

/** Entry points as tsup takes them: each built file has its source's name. */
export function byName(sources: string[]): Record<string, string> {
  return Object.fromEntries(sources.map((source) => [basename(source, '.ts'), source]));
}
