/** Keeps each package's `@lz` dependencies to those that its source imports. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/prepare.js';
import { editManifest, read } from './files.js';

/** A static import, or a dynamic one. How the line starts rules out the examples in comments. */
const IMPORT = /^(?:(?:import|export|\})[^'\n]*from |(?! *[*/]).*\bimport\()'(@lz\/[\w-]+)/gm;

function importsOf(folder) {
  const sources = readdirSync(join(ROOT, folder, 'src'), { recursive: true }).filter((path) => path.endsWith('.ts'));
  return sources.flatMap((path) => [...read(join(folder, 'src', path)).matchAll(IMPORT)].map(([, name]) => name));
}

export function updateDependencies() {
  const folders = readdirSync(join(ROOT, 'packages')).map((name) => join('packages', name));
  for (const folder of folders.filter((path) => existsSync(join(ROOT, path, 'package.json')))) {
    editManifest(folder, (manifest) => {
      const { dependencies = {} } = manifest;
      const entries = [
        ...Object.entries(dependencies).filter(([name]) => !name.startsWith('@lz/')),
        ...importsOf(folder).map((name) => [name, dependencies[name] ?? 'workspace:^']),
      ];
      if (entries.length > 0) manifest.dependencies = Object.fromEntries(entries.sort());
    });
  }
}
