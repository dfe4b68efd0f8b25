import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { scratchFolder, tryTool } from '@lz/testkit';
import { runInProcess } from './in-process.js';

export const LZ = fileURLToPath(new URL('../dist/lz.js', import.meta.url));

const result = ({ status, stdout, stderr }) => ({ status, stdout, out: stdout.toString(), err: stderr.toString() });

const argumentsOf = (words) => words.split?.(' ') ?? words;

/** A folder with these files in it, and ways to run the built command there. */
export function folderWith(files = {}) {
  const root = scratchFolder();
  const path = (name) => join(root, name);
  const write = (name, data) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), data);
  };
  for (const [name, data] of Object.entries(files)) write(name, data);
  const names = () => readdirSync(root, { recursive: true }).sort();
  /** Runs the command in this process. `cwd` is relative to the folder. */
  const lz = async (words, input, { cwd = '.', env } = {}) =>
    result(await runInProcess(argumentsOf(words), input, path(cwd), env));
  /** Runs a shell script in which `$LZ` starts the command: for real pipes, terminals, limits and the like. */
  const shell = (script) =>
    result(tryTool('bash', ['-c', `export LZ='${process.execPath} ${LZ}'; ${script}`], undefined, root));
  return {
    root,
    path,
    write,
    names,
    read: (name) => readFileSync(path(name)),
    lz,
    shell,
    /** Runs the command in a process of its own. */
    lzProcess: (words, input) => result(tryTool(process.execPath, [LZ, ...argumentsOf(words)], input, root)),
    /** As lines joined by `&&`. One that starts with `lz ` runs in this process, and so has no shell syntax. */
    async steps(...lines) {
      const all = { status: 0, out: '', err: '' };
      for (const line of lines) {
        const { status, out, err } = line.startsWith('lz ') ? await lz(line.slice(3)) : shell(line);
        Object.assign(all, { status, out: all.out + out, err: all.err + err });
        if (status !== 0) break;
      }
      return all;
    },
    /** Starts the command, and waits until it has opened its temporary file. */
    async start(words, input) {
      const child = spawn(process.execPath, [LZ, ...words.split(' ')], { cwd: root });
      const exited = once(child, 'exit');
      child.stdin.write(input);
      while (child.exitCode === null && !names().some((name) => name.endsWith('.tmp'))) await sleep(10);
      return { child, exited };
    },
  };
}
