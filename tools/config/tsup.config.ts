/** The build of every package. Run from a package's folder, it takes the entry points from its manifest. */
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { defineConfig } from 'tsup';
import { inlineConstants, restoreConst } from './constants.js';

interface Manifest {
  exports?: Record<string, string | { '@lz/source': string }>;
  lz?: { entries?: string[]; internalNames?: string };
}

const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as Manifest;
const exported = Object.values(manifest.exports ?? {}).flatMap((target) =>
  typeof target === 'string' ? [] : [target['@lz/source']],
);
const isLibrary = exported.length > 0;

function byName(sources: string[]): Record<string, string> {
  return Object.fromEntries(sources.map((source) => [basename(source, '.ts'), source]));
}

export default defineConfig({
  // `lz.entries` lists the files that are run and not imported: commands and workers.
  entry: byName([...exported, ...(manifest.lz?.entries ?? [])]),
  format: isLibrary ? ['esm', 'cjs'] : ['esm'],
  dts: isLibrary && { entry: byName(exported) },
  target: 'es2022',
  splitting: true,
  // Rollup's pass also writes the CommonJS chunks, with plain references between them.
  treeshake: { moduleSideEffects: false },
  clean: true,
  removeNodeProtocol: false,
  esbuildOptions(options): void {
    // Bundlers cannot shorten properties. A package with a size limit lists those that never leave it.
    const names = manifest.lz?.internalNames;
    if (names) options.mangleProps = new RegExp(`^(${names.replaceAll(' ', '|')})$`);
  },
  esbuildPlugins: [inlineConstants],
  plugins: [restoreConst],
});
