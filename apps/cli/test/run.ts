import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { scratchFolder, tryTool } from '@lz/testkit';

export const LZ = fileURLToPath(new URL('../dist/lz.js', import.meta.url));

const result = ({ status, stdout, stderr }) => ({ status, stdout, out: stdout.toString(), err: stderr.toString() });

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
  return {
    root,
    path,
    write,
    names,
    read: (name) => readFileSync(path(name)),
    lz: (words, input) => result(tryTool(process.execPath, [LZ, ...(words.split?.(' ') ?? words)], input, root)),
    /** Runs a shell script in which `$LZ` is the command. */
    shell: (script) =>
      result(tryTool('bash', ['-c', `export LZ='${process.execPath} ${LZ}'; ${script}`], undefined, root)),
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
