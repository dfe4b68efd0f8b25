/**
 * Behind `npm start`, `npm test` and the like: prepares what the program named needs, and runs it.
 * With no name, it prepares the whole workspace.
 */
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { ROOT, prepare, prepareCommand, prepareToolbox } from './prepare.js';

// npm runs scripts in the root; file arguments are meant from where the user typed them.
const userFolder = process.env.INIT_CWD ?? process.cwd();

const VITEST = [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run'];

const ALL_TESTS = { cwd: ROOT, args: [join(ROOT, 'tools/scripts/test-all.js')] };

const PROGRAMS = {
  lz: { cwd: userFolder, args: [join(ROOT, 'dist/lz.js')] },
  bench: { cwd: userFolder, args: [join(ROOT, 'apps/bench/dist/bench.js')] },
  playground: {
    cwd: join(ROOT, 'apps/playground'),
    args: [join(ROOT, 'node_modules/vite/bin/vite.js'), 'preview', '--logLevel=info'],
  },
  test: { cwd: ROOT, args: VITEST },
  fuzz: { cwd: userFolder, args: [join(ROOT, 'tools/fuzz/dist/fuzz.js')] },
  rehearse: { cwd: ROOT, args: [...VITEST, '--mode=release'] },
};

const [name, ...userArgs] = process.argv.slice(2);
if (name === 'lz') prepareCommand();
else prepare();
if (name === 'rehearse') prepareToolbox();
if (name === undefined) process.exit(0);

// turbo caches whole packages, so a run with a filter or a flag goes straight to vitest.
const { cwd, args } = name === 'test' && userArgs.length === 0 ? ALL_TESTS : PROGRAMS[name];
const child = spawn(process.execPath, [...args, ...userArgs], { cwd, stdio: 'inherit' });
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
child.on('exit', (status, signal) => {
  if (!signal) process.exit(status);
  process.removeAllListeners(signal);
  process.kill(process.pid, signal);
});
