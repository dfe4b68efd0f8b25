/** Contenders that are programs. */
import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import type { Contender } from './race.js';
import type { Context } from './results.js';
import { median } from './statistics.js';

/** Our command, as the start of a command line. */
export const LZ = [
  process.execPath,
  join(dirname(createRequire(import.meta.url).resolve('@lz/cli/package.json')), 'dist/lz.js'),
];

export function isInstalled(tool: string): boolean {
  return existsSync(tool) || (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, tool)));
}

/** Runs a program to its end, and returns what it printed, unless that is ignored. */
export function run([tool, ...args]: string[], input?: Uint8Array, stdout: 'ignore' | 'pipe' = 'pipe'): Uint8Array {
  const result = spawnSync(tool, args, { input, stdio: ['pipe', stdout, 'pipe'], maxBuffer: Infinity });
  if (result.status !== 0) throw new Error(`${tool} failed: ${result.error?.message ?? result.stderr.toString()}`);
  return result.stdout;
}

function timeOf(words: string[]): number {
  const start = performance.now();
  run(words, undefined, 'ignore');
  return performance.now() - start;
}

/** For a contender's `startUp`: a command that has nothing to do. */
export const idleTimeOf = (words: string[]): number => median([timeOf(words), timeOf(words), timeOf(words)]);

/**
 * A program that takes a file as its last argument and prints its output, timed as a whole process. Undefined if it is
 * not installed. What it prints while it is timed is thrown away, so it pays for no pipe and no disk.
 */
export function wholeProcess({ scratch }: Context, name: string, words = name.split(' ')): Contender | undefined {
  if (!isInstalled(words[0])) return undefined;
  const source = join(scratch, 'input');
  const outputs = new Map<Uint8Array, Uint8Array>();
  return {
    name,
    note: 'whole process',
    prepare(input) {
      writeFileSync(source, input);
      const output = outputs.get(input) ?? run([...words, source]);
      outputs.set(input, output);
      return () => {
        run([...words, source], undefined, 'ignore');
        return () => output;
      };
    },
  };
}

/**
 * As `wholeProcess`, less the time that the same command takes for next to no data.
 * @param shortest An input of a byte or so: compressed, if the program decompresses.
 */
export function program(
  context: Context,
  name: string,
  shortest: Uint8Array = Uint8Array.of(0),
): Contender | undefined {
  const contender = wholeProcess(context, name);
  const source = join(context.scratch, 'shortest');
  const startUp = (): number => {
    writeFileSync(source, shortest);
    return idleTimeOf([...name.split(' '), source]);
  };
  return contender && { ...contender, note: 'a program, less its start-up', startUp };
}
