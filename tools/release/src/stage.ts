/** Where a rehearsal happens: a scratch copy of the checkout, a registry of its own, and users' empty projects. */
import { cpSync, existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './run.js';
import { ROOT } from './workspace.js';

export interface Stage {
  folder: string;
  /** The scratch copy: a git repository. */
  copy: string;
  registry: string;
}

/** The manifests of a rehearsal name this repository, as those of a release name the real one. */
const REPOSITORY = { GITHUB_SERVER_URL: 'https://example.com', GITHUB_REPOSITORY: 'lz/rehearsal' };

const IDENTITY = ['-c', 'user.name=Rehearsal', '-c', 'user.email=rehearsal@example.com', '-c', 'commit.gpgsign=false'];

export async function commitAll({ copy }: Stage): Promise<void> {
  await run(copy, ['git', 'add', '--all']);
  await run(copy, ['git', ...IDENTITY, 'commit', '--quiet', '--allow-empty', '--message', 'Rehearse']);
}

/** Runs the pinned pnpm. It is fetched first, since `env` may name a registry that does not have it. */
async function pnpm({ copy }: Stage, args: string[], env?: NodeJS.ProcessEnv): Promise<void> {
  const { packageManager } = JSON.parse(readFileSync(join(copy, 'package.json'), 'utf8')) as { packageManager: string };
  const path = await run(copy, ['npx', '--yes', '--package', packageManager, '--', 'node', '-p', 'process.env.PATH']);
  await run(copy, ['pnpm', ...args], { ...env, PATH: path.trim() });
}

/** Copies the checkout with its uncommitted changes, and installs it. */
export async function makeCopy(stage: Stage): Promise<void> {
  const files = await run(ROOT, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const file of files.split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(stage.copy, file));
  }
  await run(stage.copy, ['git', 'init', '--quiet', '--initial-branch=main']);
  await commitAll(stage);
  await pnpm(stage, ['install', '--frozen-lockfile', '--ignore-scripts', '--prefer-offline']);
}

/** The release workflow's steps. */
export async function release(stage: Stage): Promise<void> {
  const { registry, copy, folder } = stage;
  await pnpm(stage, ['release:version']);
  await commitAll(stage);
  // Only the command has its version built in; the libraries are as the checkout has built them.
  await run(join(copy, 'apps/cli'), ['npm', 'run', 'build']);
  // Every setting that could name a registry names ours, and the user's own tokens are out of reach.
  const settings = join(folder, 'publish.npmrc');
  writeFileSync(settings, `@lz:registry=${registry}\n${registry.slice('http:'.length)}:_authToken=rehearsal\n`);
  const env = { npm_config_registry: registry, npm_config_userconfig: settings, npm_config_provenance: 'false' };
  await pnpm(stage, ['release:publish', '--no-git-tag'], { ...REPOSITORY, ...env });
}

/** An empty project, in which npm has installed these packages. `@lz` is the rehearsal's; all else is as usual. */
export async function projectWith({ folder, registry }: Stage, ...packages: string[]): Promise<string> {
  const project = mkdtempSync(join(folder, 'project-'));
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  writeFileSync(join(project, '.npmrc'), `@lz:registry=${registry}\n`);
  await run(project, ['npm', 'install', '--no-audit', '--no-fund', ...packages]);
  return project;
}

/** What the registry knows of a package. */
export async function lookUp({ registry }: Stage, name: string): Promise<object> {
  return (await (await fetch(registry + name)).json()) as object;
}
