/** Installs and builds what is out of date. It needs nothing but Node and npm. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { installForCommand, neededPackages } from './command-install.js';
import { fingerprint } from './fingerprint.js';
import { ROOT, bundleCommand, pnpm, runQuietly } from './programs.js';
import { ensure } from './steps.js';

export { ROOT, pnpm, runQuietly };

const INSTALL = ['install', '--frozen-lockfile', '--ignore-scripts', '--config.confirmModulesPurge=false'];

const ROOT_MANIFESTS = ['package.json', 'pnpm-lock.yaml', 'pnpm-workspace.yaml'];
const GROUPS = ['packages', 'apps', 'tools'];

/** @returns {string[]} The folders that have a package of the workspace. */
const packageFolders = () =>
  GROUPS.flatMap((group) => readdirSync(join(ROOT, group)).map((name) => join(group, name))).filter((folder) =>
    existsSync(join(ROOT, folder, 'package.json')),
  );

/** @type {import('./steps.js').Step} */
const FULL_INSTALL = {
  name: 'install',
  doing: "Installing the workspace's dependencies",
  inputs: () => fingerprint([...ROOT_MANIFESTS, ...packageFolders().map((folder) => join(folder, 'package.json'))]),
  run: () => pnpm(INSTALL),
};

/** @type {import('./steps.js').Step} */
const FULL_BUILD = {
  name: 'build',
  doing: 'Building the packages, which takes a minute or two the first time',
  inputs: () => fingerprint([...ROOT_MANIFESTS, 'turbo.json', 'tsup.config.ts', ...GROUPS], ['dist']),
  outputs: () => fingerprint(packageFolders().map((folder) => join(folder, 'dist'))),
  run: () => pnpm(['exec', 'turbo', 'run', 'build', 'bundle', '--output-logs=errors-only']),
};

/** @type {import('./steps.js').Step} */
const COMMAND_INSTALL = {
  name: 'command-install',
  doing: 'Installing what lz needs',
  inputs: () => fingerprint(ROOT_MANIFESTS) + neededPackages().join(),
  outputs: () => fingerprint(neededPackages().map((name) => join('node_modules', name, 'package.json'))),
  run: () => installForCommand(INSTALL),
};

/** @type {import('./steps.js').Step} */
const COMMAND_BUILD = {
  name: 'command-build',
  doing: 'Building lz',
  inputs: () => fingerprint([...ROOT_MANIFESTS, 'packages', 'apps/cli', 'tools/config'], ['dist']),
  outputs: () => fingerprint(['dist']),
  run: bundleCommand,
};

/** @type {import('./steps.js').Step} */
const TOOLBOX_INSTALL = {
  name: 'toolbox',
  doing: 'Installing the other runtimes and the tools of the rehearsal, about 600 MB',
  inputs: () => fingerprint(['tools/toolbox/package-lock.json']),
  outputs: () => fingerprint(['tools/toolbox/node_modules/.package-lock.json']),
  run: () => runQuietly('npm', ['ci', '--prefer-offline'], join(ROOT, 'tools/toolbox')),
};

/** Installs and builds the whole workspace. */
export function prepare() {
  ensure(FULL_INSTALL);
  ensure(FULL_BUILD);
}

/** Makes `dist/lz.js`, and no package. Where there is a full install, that is kept up to date and used. */
export function prepareCommand() {
  ensure(existsSync(join(ROOT, 'node_modules/.modules.yaml')) ? FULL_INSTALL : COMMAND_INSTALL);
  ensure(COMMAND_BUILD);
}

/** Installs the other runtimes and the tools of the release rehearsal. */
export function prepareToolbox() {
  ensure(TOOLBOX_INSTALL);
}
