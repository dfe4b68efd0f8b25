/** The one configuration of the tests: for a package's `test` script, and for a run from the root over all packages. */
import { existsSync, readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { countsReporter } from './counts-reporter.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const IS_TURBO_TASK = 'TURBO_HASH' in process.env;
const IS_QUICK_RUN = IS_TURBO_TASK && !process.env.LZ_COSTLY;

const SETUP = join(ROOT, 'tools/testkit/setup.js');

/** A package that has this file runs the files directly in `test/` a second time, after it. */
const WITHOUT_SIMD = 'test/without-simd.ts';

/** A worker takes about as long to start as a small test file to run, and turbo gives the other cores other packages. */
const FILES_PER_WORKER = 5;

if (IS_TURBO_TASK && !process.env.LZ_MACHINE_DIGEST) {
  throw new Error(
    'Use `npm test`. It tells turbo which programs and test vectors are here, which the cache depends on.',
  );
}

/** @returns {string[]} The packages that this run covers, from the folder in which it started. */
function packageFolders() {
  if (relative(ROOT, process.cwd()) !== '') return ['.'];
  return ['packages', 'apps', 'tools'].flatMap((group) => readdirSync(group).map((name) => `${group}/${name}`));
}

/**
 * @param {string} folder
 * @param {string} pattern
 * @returns {string} A glob, which has forward slashes on every system.
 */
const within = (folder, pattern) => (folder === '.' ? pattern : `${folder}/${pattern}`);

/** @returns {number} */
function workerCount() {
  if (!IS_TURBO_TASK) return availableParallelism();
  const files = readdirSync('test', { recursive: true }).filter((name) => name.endsWith('.test.ts'));
  return Math.min(availableParallelism(), Math.ceil(files.length / FILES_PER_WORKER));
}

/**
 * `npm test` runs `*.test.ts`, `npm run test:slow` `*.slow.ts`, and the release rehearsal `*.release.ts`.
 * @param {{ mode: string }} environment
 * @returns {import('vitest/config').ViteUserConfig}
 */
export default function configure({ mode }) {
  const folders = packageFolders();
  const withKernel = folders.filter((folder) => existsSync(join(folder, WITHOUT_SIMD)));
  const common = {
    tags: [
      {
        name: 'costly',
        description:
          'Measures memory or start-up, or takes seconds: long inputs, every level, every byte. A bare `npm test` leaves these out.',
        skip: IS_QUICK_RUN,
      },
    ],
    // Files that share a process share its imports and its compiled code. The costly tests measure memory, and need a new one.
    isolate: !IS_QUICK_RUN,
    // Tests run the built packages as they ship, not a copy that Vite has transformed.
    server: { deps: { external: [/\/dist\//] } },
    env: {
      // Node's pipes are sockets. With those and no SHLVL, which turbo hides, `bash -c` would run the user's ~/.bashrc.
      SHLVL: '1',
      // Node 20 parses these certificates at every start, in 0.1 s. The quick tests start it hundreds of times, and
      // download nothing.
      ...(mode === 'test' && { NODE_EXTRA_CA_CERTS: '' }),
    },
    // Only a hang should reach this. Speed is the benchmark's business.
    testTimeout: { slow: 3_600_000, release: 600_000 }[mode] ?? 120_000,
    hookTimeout: 120_000,
    execArgv: [
      // Tests count what is held after a collection, so dead buffers must be freed by then.
      '--expose-gc',
      '--no-concurrent-array-buffer-sweeping',
      // Every core has a test file, so a collector's threads only get in the way; and tests make much young garbage.
      '--single-threaded-gc',
      '--min-semi-space-size=16',
    ],
    maxWorkers: workerCount(),
  };
  const all = {
    ...common,
    include: folders.map((folder) => within(folder, `test/**/*.${mode}.ts`)),
    setupFiles: [SETUP],
    globalSetup: mode === 'release' ? [join(ROOT, 'tools/release/src/first-release.ts')] : [],
  };
  // Node has a package's kernel on, so its tests run again with that off. Those in `simd/` switch it themselves.
  const withoutSimd = withKernel.map((folder) => ({
    ...common,
    name: folder === '.' ? 'no SIMD' : `no SIMD in ${folder}`,
    include: [within(folder, `test/*.${mode}.ts`)],
    setupFiles: [SETUP, join(folder, WITHOUT_SIMD)],
  }));
  const reporters = [mode === 'test' ? 'dot' : 'verbose', ...(IS_TURBO_TASK ? [countsReporter] : [])];
  // Each project starts a Vite server of its own.
  if (withoutSimd.length === 0) return { test: { ...all, reporters } };
  const projects = [{ ...all, name: 'all' }, ...withoutSimd].map((test) => ({ test }));
  return { test: { ...common, projects, reporters } };
}
