/** Installs and builds the workspace when it is out of date. It needs nothing but Node and npm. */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const STAMP = join(ROOT, 'node_modules', '.lz-prepared');
const INPUTS = ['package.json', 'pnpm-lock.yaml', 'pnpm-workspace.yaml', 'turbo.json', 'packages', 'apps', 'tools'];
const SKIPPED = new Set(['node_modules', '.turbo', 'test', 'README.md']);

/** @returns {string} A digest that changes when any source, manifest or built file does. */
function fingerprint() {
  const hash = createHash('sha256');
  const add = (path) => {
    const stats = statSync(path);
    if (!stats.isDirectory()) hash.update(`${path} ${stats.size} ${stats.mtimeMs}\n`);
    else for (const name of readdirSync(path)) if (!SKIPPED.has(name)) add(join(path, name));
  };
  for (const input of INPUTS) add(join(ROOT, input));
  return hash.digest('hex');
}

/**
 * Runs a program. Its output is shown only if it fails, and never on standard output, which may carry data.
 * @param {string} program
 * @param {string[]} args
 * @param {string} cwd
 */
export function runQuietly(program, args, cwd) {
  const result = spawnSync(program, args, {
    cwd,
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', npm_config_loglevel: 'warn' },
    stdio: ['ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: Infinity,
    shell: process.platform === 'win32',
  });
  if (result.status === 0) return;
  const output = result.error?.message ?? result.stdout + result.stderr;
  process.stderr.write(`${output}\n${program} ${args.join(' ')} failed\n`);
  process.exit(1);
}

/**
 * Runs the pinned pnpm.
 * @param {string[]} args
 */
export function pnpm(args) {
  const { packageManager } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  runQuietly('npx', ['--yes', packageManager, ...args], ROOT);
}

/** Installs the other runtimes and the tools of the release rehearsal. */
export function prepareToolbox() {
  const toolbox = join(ROOT, 'tools/toolbox');
  const stamp = join(toolbox, 'node_modules', '.lz-prepared');
  const wanted = readFileSync(join(toolbox, 'package-lock.json'), 'utf8');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  runQuietly('npm', ['ci', '--prefer-offline'], toolbox);
  writeFileSync(stamp, wanted);
}

export function prepare() {
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === fingerprint()) return;
  if (process.stderr.isTTY) process.stderr.write('Installing and building…\n');
  pnpm(['install', '--frozen-lockfile', '--ignore-scripts', '--config.confirmModulesPurge=false']);
  pnpm(['exec', 'turbo', 'run', 'build', '--output-logs=errors-only']);
  writeFileSync(STAMP, fingerprint());
}
