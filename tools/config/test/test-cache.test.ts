/** What turbo takes for the inputs of each package's tests. One that it misses would let it replay a stale pass. */
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

const { tasks, globalCacheInputs } = JSON.parse(
  execFileSync(join(ROOT, 'node_modules/.bin/turbo'), ['run', 'test', '--dry=json'], {
    cwd: ROOT,
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
    stdio: 'pipe',
    maxBuffer: Infinity,
  }).toString(),
);
const TESTS = tasks.filter(({ task }) => task === 'test');

/** The files, from the root, of a task and of all the tasks that it waits for. */
function inputsOf(task) {
  const reached = new Set([task]);
  for (const { dependencies } of reached)
    for (const id of dependencies) reached.add(tasks.find(({ taskId }) => taskId === id));
  const files = [...reached].flatMap(({ directory, inputs }) =>
    Object.keys(inputs).map((path) => join(directory, path)),
  );
  return new Set([...files, ...Object.keys(globalCacheInputs.files)]);
}

const INPUTS = new Map(tasks.map((task) => [task.taskId, inputsOf(task)]));

/** The tasks that an edit to this file runs again. */
const rerunBy = (path) =>
  tasks
    .filter(({ taskId, command }) => command !== '<NONEXISTENT>' && INPUTS.get(taskId).has(path))
    .map(({ taskId }) => taskId.slice('@lz/'.length));

const IMPORTS = new Map();

/** The files that a file imports by path. */
function importsOf(path) {
  if (!IMPORTS.has(path)) {
    const found = readFileSync(join(ROOT, path), 'utf8').matchAll(/^(?:import|export|\})(?:.* from)? '(\.[^']*)';$/gm);
    const files = [...found]
      .map(([, specifier]) => join(ROOT, dirname(path), specifier))
      .flatMap((file) => [file, file.replace(/\.js$/, '.ts')].filter(existsSync));
    IMPORTS.set(
      path,
      files.map((file) => relative(ROOT, file)),
    );
  }
  return IMPORTS.get(path);
}

const testFilesOf = ({ directory, inputs }) =>
  Object.keys(inputs)
    .filter((path) => /^test\/.*\.test\.ts$/.test(path))
    .map((path) => join(directory, path));

it('has the same test script in every package that has tests', () => {
  const commands = TESTS.filter((task) => testFilesOf(task).length > 0).map(({ command }) => command);
  expect(new Set(commands)).toEqual(new Set(['vitest run --configLoader=native']));
});

it('counts every file that a test imports by path, directly or not', () => {
  const missed = TESTS.flatMap((task) => {
    const reached = new Set(testFilesOf(task));
    for (const path of reached) for (const imported of importsOf(path)) reached.add(imported);
    return [...reached]
      .filter((path) => !INPUTS.get(task.taskId).has(path) && !path.includes('/dist/'))
      .map((path) => `${task.directory}/turbo.json lacks ${path}`);
  });
  expect(importsOf('apps/playground/test/visit.ts')).toContain('apps/chart/test/browser.ts');
  expect(missed).toEqual([]);
});

it("runs a codec's tests and its dependants' again for its source, and no other codec's", () => {
  const rerun = rerunBy('packages/lzp/src/index.ts');
  expect(rerun).toEqual(expect.arrayContaining(['lzp#test', 'registry#test', 'cli#test', 'release#test']));
  expect(rerun.filter((id) => /^(core|deflate|lzss|zip)#/.test(id))).toEqual([]);
});

it.each([
  ['packages/lzp/README.md', ['release#test']],
  ['README.md', ['bench#test', 'release#test']],
  ['packages/lzp/test/method.test.ts', ['config#test', 'lzp#test']],
])('for %s, runs only %j again', (path, expected) => expect(rerunBy(path).sort()).toEqual(expected));

it("runs all tests again for the test kit's source, and builds only the kit", () => {
  const withScript = TESTS.filter(({ command }) => command !== '<NONEXISTENT>');
  const expected = ['testkit#bundle', ...withScript.map(({ taskId }) => taskId.slice('@lz/'.length))];
  expect(rerunBy('tools/testkit/src/expect.ts').sort()).toEqual(expected.sort());
});
