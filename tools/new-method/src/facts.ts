/** Reads the facts of all packages: as they are built, or from their sources where Node has the condition `@lz/source`. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { CodecInfo } from '@lz/core/internal';
import type { ArchiveFacts, MethodFacts } from '@lz/facts/internal';
import { LIBRARY_FOLDERS } from '../../config/build/sources.js';
import { readManifest, sourcesOf } from '../../config/manifest.js';

interface Entry {
  FACTS?: readonly MethodFacts[];
  ARCHIVE?: ArchiveFacts;
  info?: CodecInfo;
}

export interface Catalogue {
  methods: MethodFacts[];
  archives: ArchiveFacts[];
  /** What each method is imported as. */
  specifiers: Map<string, string>;
}

export async function readCatalogue(): Promise<Catalogue> {
  const catalogue: Catalogue = { methods: [], archives: [], specifiers: new Map() };
  for (const folder of LIBRARY_FOLDERS) {
    const manifest = readManifest(folder);
    if (!manifest.exports?.['./facts']) continue;
    const require = createRequire(join(folder, 'package.json'));
    for (const specifier of sourcesOf(manifest).keys()) {
      const { FACTS = [], ARCHIVE, info } = (await import(pathToFileURL(require.resolve(specifier)).href)) as Entry;
      catalogue.methods.push(...FACTS);
      if (ARCHIVE) catalogue.archives.push(ARCHIVE);
      if (info) catalogue.specifiers.set(info.name, specifier);
    }
  }
  return catalogue;
}
