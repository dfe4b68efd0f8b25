/** The build of every package. Run from a package's folder, it takes the entry points from its manifest. */
import { defineConfig } from 'tsup';
import { inlineConstants, restoreConst } from './constants.js';
import { byName, readManifest, sourcesOf } from './manifest.js';

const manifest = readManifest('.');
const exported = [...sourcesOf(manifest).values()];
const isLibrary = exported.length > 0;

export default defineConfig({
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
    const names = manifest.lz?.internalNames;
    if (names) options.mangleProps = new RegExp(`^(${names.replaceAll(' ', '|')})$`);
  },
  esbuildPlugins: [inlineConstants],
  plugins: [restoreConst],
});
