/** The build of every package, which follows from its manifest. */
import { join } from 'node:path';
import type { Options } from 'tsup';
import { readManifest, sourcesOf } from '../manifest.js';
import { writeDeclarations } from './declarations.js';
import type { Layout } from './layout.js';
import { tsupOptions } from './options.js';

export function packageBuilds(folder: string): Options[] {
  const manifest = readManifest(folder);
  const { entries = [], main, buildsApart = [], buildsForNode } = manifest.lz ?? {};
  const exported = [...sourcesOf(manifest)].map(([specifier, source]) => ({ specifier, path: join(folder, source) }));
  const paths = exported.map(({ path }) => path);
  const layout: Layout = {
    entries: [...paths, ...entries.map((entry) => join(folder, entry))],
    main: main && join(folder, main),
    apart: exported
      .filter(({ specifier }) => specifier.endsWith('/facts') || buildsApart.includes(specifier))
      .map(({ path }) => path),
  };
  const dist = join(folder, 'dist');
  if (paths.length === 0) return [tsupOptions(layout, dist)];

  const library = (forNode: boolean, outDir: string): Options => ({
    ...tsupOptions({ ...layout, forNode }, outDir),
    format: ['esm', 'cjs'],
    onSuccess: () => Promise.resolve(writeDeclarations(folder, paths, outDir)),
  });
  if (!buildsForNode) return [library(false, dist)];
  // tsup runs the two at once, so each cleans only its own files.
  return [{ ...library(false, dist), clean: ['!node/**'] }, library(true, join(dist, 'node'))];
}
