/** The published packages of a checkout, and how they depend on each other. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isInternal, readManifest, sourcesOf, type Manifest } from '../../config/manifest.js';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

export interface Package extends Manifest {
  /** From the root of the checkout. */
  folder: string;
  /** What can be imported from it. */
  specifiers: string[];
  /** The same without the internal entries. */
  promised: string[];
}

export const PACKAGES: readonly Package[] = ['packages', 'apps']
  .flatMap((parent) => readdirSync(join(ROOT, parent)).map((name) => `${parent}/${name}`))
  .filter((folder) => existsSync(join(ROOT, folder, 'package.json')))
  .map((folder) => ({ ...readManifest(join(ROOT, folder)), folder }))
  .filter((manifest) => !manifest.private)
  .map((manifest) => ({ ...manifest, specifiers: [...sourcesOf(manifest).keys()] }))
  .map((manifest) => ({ ...manifest, promised: manifest.specifiers.filter((specifier) => !isInternal(specifier)) }));

export const LIBRARIES = PACKAGES.filter(({ specifiers }) => specifiers.length > 0);

/** A package and all the `@lz` packages that it needs, directly or not. */
export function withDependencies(name: string): string[] {
  const { dependencies = {} } = PACKAGES.find((known) => known.name === name)!;
  const ours = Object.keys(dependencies).filter((dependency) => dependency.startsWith('@lz/'));
  return [...new Set([name, ...ours.flatMap(withDependencies)])].sort();
}
