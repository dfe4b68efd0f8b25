/** The build of every package, which follows from its manifest. */
import { join } from 'node:path';
import type { Options } from 'tsup';
import { readManifest, sourcesOf } from '../manifest.js';
import { writeDeclarations } from './declarations.js';
import type { Layout } from './layout.js';
import { tsupOptions } from './options.js';

export function packageBuilds(folder: string): Options[] {
  const manifest = readManifest(folder);
  const { entries = [], main, buildsApart = [], buildsForNode, buildsInForNode = [] } = manifest.lz ?? {};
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

  const library = (changes: Partial<Layout>, outDir: string): Options => ({
    ...tsupOptions({ ...layout, ...changes }, outDir),
    format: ['esm', 'cjs'],
    onSuccess: () => Promise.resolve(writeDeclarations(folder, paths, outDir)),
  });
  if (!buildsForNode) return [library({}, dist)];
  const buildsIn = (specifier: string): boolean => buildsInForNode.includes(specifier.split('/', 2).join('/'));
  // tsup runs the two at once, so each cleans only its own files.
  return [{ ...library({}, dist), clean: ['!node/**'] }, library({ forNode: true, buildsIn }, join(dist, 'node'))];
}
