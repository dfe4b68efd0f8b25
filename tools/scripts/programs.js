/** Runs the programs that install and build. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** @returns {{ packageManager: string, dependencies: Record<string, string> }} */
export const rootManifest = () => JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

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
 * @param {string} [cwd]
 */
export function pnpm(args, cwd = ROOT) {
  runQuietly('npx', ['--yes', rootManifest().packageManager, ...args], cwd);
}

/** Bundles `lz` from the sources into the root's `dist/`. */
export function bundleCommand() {
  runQuietly('node', ['node_modules/tsup/dist/cli-default.js', '--config', 'tools/config/build/command.ts'], ROOT);
}
