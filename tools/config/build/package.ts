/** The build of every package. Run from a package's folder, it takes the entry points from its manifest. */
import { resolve } from 'node:path';
import { isInternal, readManifest, sourcesOf } from '../manifest.js';
import { bundle } from './bundle.js';
import { writeDeclarations } from './declarations.js';

const manifest = readManifest('.');
const exported = [...sourcesOf(manifest)].map(([specifier, source]) => ({ specifier, path: resolve(source) }));
const paths = exported.map(({ path }) => path);

await bundle({
  entries: [...paths, ...(manifest.lz?.entries ?? []).map((entry) => resolve(entry))],
  // Every file that is loaded takes about half a millisecond, and internal entries are on the way to every codec.
  whole: exported.filter(({ specifier }) => isInternal(specifier)).map(({ path }) => path),
  main: manifest.lz?.main && resolve(manifest.lz.main),
  buildsIn: (specifier) => manifest.lz?.buildsIn?.includes(specifier.split('/', 2).join('/')) ?? false,
  apart: exported.filter(({ specifier }) => specifier.endsWith('/facts')).map(({ path }) => path),
  formats: paths.length > 0 ? ['es', 'cjs'] : ['es'],
  folder: resolve('dist'),
});
if (paths.length > 0) writeDeclarations(resolve('.'), paths);
