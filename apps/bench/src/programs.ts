/** Contenders that are programs. Their times are of the whole process, from a file to a file. */
import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import type { Contender } from './race.js';
import type { Context } from './results.js';

/** Our command, as the start of a command line. */
export const LZ = [
  process.execPath,
  join(dirname(createRequire(import.meta.url).resolve('@lz/cli/package.json')), 'dist/lz.js'),
];

export function isInstalled(tool: string): boolean {
  return existsSync(tool) || (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, tool)));
}

/** Runs a program to its end, and returns what it printed, unless `stdout` is given. */
export function run([tool, ...args]: string[], input?: Uint8Array, stdout: number | 'pipe' = 'pipe'): Uint8Array {
  const result = spawnSync(tool, args, { input, stdio: ['pipe', stdout, 'pipe'], maxBuffer: Infinity });
  if (result.status !== 0) throw new Error(`${tool} failed: ${result.error?.message ?? result.stderr.toString()}`);
  return result.stdout;
}

/** A program that takes a file as its last argument and prints its output. Undefined if it is not installed. */
export function program(
  { scratch }: Context,
  name: string,
  words: string[] = name.split(' '),
  suffix = '',
): Contender | undefined {
  if (!isInstalled(words[0])) return undefined;
  const [source, target] = [join(scratch, `input${suffix}`), join(scratch, 'output')];
  return {
    name,
    note: 'whole process',
    prepare(input) {
      writeFileSync(source, input);
      rmSync(target, { force: true });
      return () => {
        const output = openSync(target, 'w');
        run([...words, source], undefined, output);
        closeSync(output);
        return () => readFileSync(target);
      };
    },
  };
}
