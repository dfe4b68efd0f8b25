/** Reads the facts of all packages from their sources, so that it works before they are built. */
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ArchiveFacts, CodecInfo, MethodFacts } from '@lz/core/internal';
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
    for (const [specifier, source] of sourcesOf(manifest)) {
      const { FACTS = [], ARCHIVE, info } = (await import(pathToFileURL(join(folder, source)).href)) as Entry;
      catalogue.methods.push(...FACTS);
      if (ARCHIVE) catalogue.archives.push(ARCHIVE);
      if (info) catalogue.specifiers.set(info.name, specifier);
    }
  }
  return catalogue;
}
