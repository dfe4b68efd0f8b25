/** What tests need from outside the project: other people's programs, and the files that they wrote. */
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { TestRunner, onTestFinished } from 'vitest';

const SHARED = process.env.LZ_SHARED ?? fileURLToPath(new URL('../../../../shared', import.meta.url));
const SHARED_FOLDERS = ['vectors', 'corpus'];

/** What a reference tool made of a file. */
export interface Vector {
  path: string;
  exit?: number;
  output?: { size: number; sha256: string };
  [detail: string]: unknown;
}

export const sharedPath = (path: string): string => join(SHARED, path);

export const readShared = (path: string): Uint8Array => new Uint8Array(readFileSync(sharedPath(path)));

/** A file of the small corpora, such as `calgary/bib`, for methods whose sizes on it are published. */
export const readCorpusFile = (path: string): Uint8Array =>
  runTool('tar', ['-xOf', sharedPath('corpus/small.tar.xz'), path]);

/** Where on the PATH a program is. */
export function findProgram(name: string): string | undefined {
  return process.env.PATH?.split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
}

/**
 * Whether these programs, or the shared `'vectors'` and `'corpus'`, are here: for `it.runIf`, which shows what it skips. With
 * `LZ_REQUIRE_TOOLS` set, as in CI, a missing one is a failure, unless `LZ_WITHOUT` names it.
 */
export function available(...needs: string[]): boolean {
  const missing = needs.filter(
    (need) => !(SHARED_FOLDERS.includes(need) ? existsSync(sharedPath(need)) : findProgram(need)),
  );
  const required = missing.filter((need) => !process.env.LZ_WITHOUT?.split(',').includes(need));
  if (required.length > 0 && process.env.LZ_REQUIRE_TOOLS) throw new Error(`missing: ${required.join(', ')}`);
  return missing.length === 0;
}

/** The vectors whose path starts with `prefix`. There is at least one. */
export function vectors(prefix: string): Vector[] {
  const all = JSON.parse(readFileSync(sharedPath('vectors/EXPECTED.json'), 'utf8')) as Record<string, object>;
  const found = Object.entries(all).filter(([path]) => path.startsWith(prefix));
  if (found.length === 0) throw new Error(`no vectors under ${prefix}`);
  return found.map(([path, facts]) => ({ ...facts, path: `vectors/${path}` }));
}

export function tryTool(tool: string, args: string[], input?: Uint8Array, cwd?: string): SpawnSyncReturns<Buffer> {
  const env = { ...process.env, LC_ALL: 'C.UTF-8' };
  // The test's own timer cannot fire while this call blocks.
  const timeout = TestRunner.getCurrentTest()?.timeout;
  return spawnSync(tool, args, { input, cwd, maxBuffer: 2 ** 30, env, timeout, killSignal: 'SIGKILL' });
}

/** Runs a program that must succeed, and returns its output. */
export function runTool(tool: string, args: string[], input?: Uint8Array, cwd?: string): Uint8Array {
  const { status, stdout, stderr, error } = tryTool(tool, args, input, cwd);
  if (status !== 0)
    throw new Error(`${tool} ${args.join(' ')} failed (${status}): ${error?.message ?? stderr.toString()}`);
  return new Uint8Array(stdout);
}

/** Writes a file and the folders above it. It is executable, so it can stand in for a program. */
export function writeInto(folder: string, path: string, text: string): void {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), text, { mode: 0o755 });
}

/** A folder with these files, which is removed after the test. */
export function scratchFolder(files: Record<string, string> = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'lz-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, text] of Object.entries(files)) writeInto(folder, path, text);
  return folder;
}
