/**
 * Installs only what it takes to build and run `lz`. pnpm cannot install a part of the root's dependencies, so they
 * go into a project of their own, with the workspace's lockfile, and are linked to where a full install puts them.
 */
import { lstatSync, mkdirSync, readFileSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT, pnpm, rootManifest } from './programs.js';

const PROJECT = join(ROOT, 'node_modules', '.lz-command');
const BUILD_SOURCES = join(ROOT, 'tools/config/build');

const IMPORTED_PACKAGE = /(?<=\bfrom '|\bimport\(')(?!node:|@lz\/)(@[\w.-]+\/)?\w[\w.-]*/g;
const ROOT_IMPORTER = /^ {2}\.:\n(?: {4}.*\n)+/m;
const LOCKED_DEPENDENCY = /^ {6}'?([^\s']+)'?:\n {8}specifier: '?(.*?)'?\n {8}version: .*\n/gm;

/** @returns {string[]} What the command imports, and what the build does. */
export function neededPackages() {
  const imported = readdirSync(BUILD_SOURCES)
    .filter((name) => name.endsWith('.ts'))
    .flatMap((name) => readFileSync(join(BUILD_SOURCES, name), 'utf8').match(IMPORTED_PACKAGE) ?? []);
  return [...new Set([...Object.keys(rootManifest().dependencies), ...imported])].sort();
}

/**
 * A project that has only these dependencies of the root, locked as they are there. pnpm passes over the packages of
 * a lockfile that nothing leads to, so only its importers need to change.
 * @param {string} workspaceLockfile
 * @param {string[]} names
 * @returns {{ dependencies: Record<string, string>, lockfile: string }}
 */
export function projectOf(workspaceLockfile, names) {
  const text = workspaceLockfile.replaceAll('\r\n', '\n');
  const locked = [...ROOT_IMPORTER.exec(text)[0].matchAll(LOCKED_DEPENDENCY)].filter(([, name]) =>
    names.includes(name),
  );
  const dependencies = Object.fromEntries(locked.map(([, name, specifier]) => [name, specifier]));
  const missing = names.filter((name) => !(name in dependencies));
  if (missing.length > 0) throw new Error(`pnpm-lock.yaml has no ${missing.join(', ')} for the root`);

  const settings = text.slice(0, text.indexOf('\nimporters:')).replace(/^pnpmfileChecksum: .*\n/m, '');
  const importers = `\nimporters:\n\n  .:\n    dependencies:\n${locked.map(([entry]) => entry).join('')}`;
  return { dependencies, lockfile: settings + importers + text.slice(text.indexOf('\npackages:')) };
}

/** @param {string} name */
function linkIntoRoot(name) {
  const link = join(ROOT, 'node_modules', name);
  // A real folder is the work of `npm install`, and serves as well.
  if (lstatSync(link, { throwIfNoEntry: false })?.isDirectory()) return;
  mkdirSync(dirname(link), { recursive: true });
  rmSync(link, { force: true });
  symlinkSync(join(PROJECT, 'node_modules', name), link, 'junction');
}

/** @param {string[]} installCommand The arguments of pnpm. */
export function installForCommand(installCommand) {
  const names = neededPackages();
  const { dependencies, lockfile } = projectOf(readFileSync(join(ROOT, 'pnpm-lock.yaml'), 'utf8'), names);
  mkdirSync(PROJECT, { recursive: true });
  writeFileSync(join(PROJECT, 'package.json'), JSON.stringify({ private: true, dependencies }));
  writeFileSync(join(PROJECT, 'pnpm-lock.yaml'), lockfile);
  pnpm([...installCommand, '--ignore-workspace'], PROJECT);
  names.forEach(linkIntoRoot);
}
