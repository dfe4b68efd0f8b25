import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { mixed, scratchFolder } from '@lz/testkit';
import { PACKAGES, ROOT } from './workspace.js';

/** Long enough to fill the default dictionaries and pass the small windows. */
export const PROBE_INPUT = mixed(240_000);

function codecSpecifiers(): string[] {
  const require = createRequire(join(ROOT, 'packages/registry/package.json'));
  const { dependencies = {} } = PACKAGES.find(({ name }) => name === '@lz/registry')!;
  return PACKAGES.filter(({ name }) => name in dependencies)
    .flatMap(({ promised }) => promised)
    .filter((specifier) => 'info' in (require(specifier) as object));
}

/** What each codec is imported as: the entries that export `info`. */
export const CODEC_SPECIFIERS = codecSpecifiers();

/** Puts probe/ and its input into a project. */
export function addProbe(project: string, input: Uint8Array = PROBE_INPUT): void {
  cpSync(join(ROOT, 'tools/release/probe'), project, { recursive: true });
  writeFileSync(join(project, 'input.bin'), input);
}

/** A project, for the time of a test, in which every package of the workspace can be imported. */
export function linkedProject(): string {
  const project = scratchFolder();
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  mkdirSync(join(project, 'node_modules/@lz'), { recursive: true });
  for (const { name, folder } of PACKAGES) {
    symlinkSync(join(ROOT, folder), join(project, 'node_modules', name), 'junction');
  }
  return project;
}

/** A project with probe/ in it, which uses the packages of the workspace. */
export function linkedProbe(input?: Uint8Array): string {
  const project = linkedProject();
  addProbe(project, input);
  return project;
}
