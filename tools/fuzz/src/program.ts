/** Runs a program over and over. A shell starts it, since forking a process of our size takes ten times as long. */
import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

export interface Ending {
  status: number;
  stdout: Buffer;
  stderr: string;
}

/** For a compressor. */
export const hasProgram = (program: string): boolean => spawnSync(program, ['-c'], { input: '' }).status === 0;

/** False if the program is missing. */
export function isOlderThan(program: string, version: string): boolean {
  const own = /\d+\.\d+\.\d+/.exec(String(spawnSync(program, ['--version']).stdout))?.[0];
  return own !== undefined && own.localeCompare(version, 'en', { numeric: true }) < 0;
}

/** Calls must not overlap. The shell ends with its standard input, and so with this thread. */
export function filterOf(program: string): (flags: string, input: Uint8Array) => Promise<Ending> {
  const folder = mkdtempSync(join(tmpdir(), 'lz-fuzz-'));
  const script = `while read flags; do ${program} $flags <in >out 2>err; echo $?; done; rm -r "$PWD"`;
  const shell = spawn('sh', ['-c', script], { cwd: folder, stdio: ['pipe', 'pipe', 'inherit'] });
  const statuses = createInterface(shell.stdout)[Symbol.asyncIterator]();
  return async (flags, input) => {
    // Some file systems write a file out at once if it replaces another's contents.
    for (const name of ['in', 'out', 'err']) rmSync(join(folder, name), { force: true });
    writeFileSync(join(folder, 'in'), input);
    shell.stdin.write(`${flags}\n`);
    const status = Number((await statuses.next()).value);
    return { status, stdout: readFileSync(join(folder, 'out')), stderr: readFileSync(join(folder, 'err'), 'latin1') };
  };
}
