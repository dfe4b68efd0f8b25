/**
 * The root's `prepare` script, for `npm install git+…`: builds `lz` into `dist/` straight from the sources of the
 * workspace, which npm cannot install.
 */
import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { defineConfig } from 'tsup';
import { inlineConstants, restoreConst } from './constants.js';
import { byName, readManifest, sourcesOf } from './manifest.js';

const folders = [...readdirSync('packages').map((name) => resolve('packages', name)), resolve('apps/cli')];
const entries: string[] = [];
const sources = new Map<string, string>();
for (const folder of folders.filter((path) => existsSync(join(path, 'package.json')))) {
  const manifest = readManifest(folder);
  entries.push(...(manifest.lz?.entries ?? []).map((entry) => join(folder, entry)));
  for (const [specifier, source] of sourcesOf(manifest)) sources.set(specifier, join(folder, source));
}

export default defineConfig({
  // The command and every worker end up in one folder, so no two workers may have the same name.
  entry: byName(entries),
  format: 'esm',
  target: 'es2022',
  splitting: true,
  clean: true,
  silent: true,
  removeNodeProtocol: false,
  esbuildPlugins: [
    {
      name: 'workspace-sources',
      setup: (build) => build.onResolve({ filter: /^@lz\// }, ({ path }) => ({ path: sources.get(path) })),
    },
    inlineConstants,
  ],
  plugins: [restoreConst],
});
