/** A bare `npm test`, with the real turbo and vitest, in a workspace of one tiny package. */
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { scratchFolder, writeInto } from '@lz/testkit';
import { expect, it } from 'vitest';
import { ROOT, rootManifest } from '../programs.js';

const COPIED = ['turbo.json', 'vitest.config.js', 'tools/config/vitest.js', 'tools/config/counts-reporter.js'];
const SCRIPTS = ['programs', 'test-all', 'test-inputs', 'test-summary'].map((name) => `tools/scripts/${name}.js`);

/** They stand in for the real ones, which could download something. */
const NPX = '#!/bin/sh\nshift 3\nexec "$@"\n';
const PNPM = '#!/bin/sh\nvitest run --configLoader=native || { echo ELIFECYCLE; exit 1; }\n';

const TESTS = `import { existsSync } from 'node:fs';
import { expect, it } from 'vitest';
it('is quick', () => expect(process.env.LZ_SEED).not.toBe('13'));
it('is costly', { tags: ['costly'] }, () => {});
it.runIf(existsSync('../../bin/tool'))('needs a tool', () => {});`;

function workspace() {
  const root = scratchFolder();
  const write = (path, text) => writeInto(root, path, text);
  for (const path of [...COPIED, ...SCRIPTS]) cpSync(join(ROOT, path), join(root, path));
  write('package.json', JSON.stringify({ name: 'a', type: 'module', packageManager: rootManifest().packageManager }));
  write('pnpm-workspace.yaml', 'packages: [packages/*]');
  write('pnpm-lock.yaml', "lockfileVersion: '9.0'\nimporters: { .: {}, packages/one: {} }");
  // turbo.json names these two.
  for (const name of ['core', 'testkit']) write(`packages/${name}/package.json`, `{ "name": "@lz/${name}" }`);
  write('.gitignore', 'node_modules\n.turbo');
  write('packages/one/package.json', '{ "name": "@lz/one", "scripts": { "test": "vitest" } }');
  write('packages/one/test/one.test.ts', TESTS);
  write('tools/testkit/setup.js', '');
  write('bin/npx', NPX);
  write('bin/pnpm', PNPM);
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(join(ROOT, 'node_modules/vitest'), join(root, 'node_modules/vitest'));
  const PATH = [join(root, 'bin'), join(ROOT, 'node_modules/.bin'), process.env.PATH].join(delimiter);
  const run = (program, args, env) =>
    spawnSync(program, args, {
      cwd: root,
      env: { PATH, HOME: root, LZ_SHARED: 'shared', TURBO_TELEMETRY_DISABLED: '1', ...env },
      encoding: 'utf8',
    });
  return { write, run, test: (env) => run(process.execPath, ['tools/scripts/test-all.js'], env) };
}

const COSTLY = { tags: ['costly'] };

it('replays a pass with its skips until the missing program is there', COSTLY, () => {
  const { write, test } = workspace();
  expect(test()).toMatchObject({ status: 0, stdout: expect.stringMatching(/^one +1 passed, 1 skipped\n[^]*1 costly/) });
  write('packages/one/README.md', 'no input');
  expect(test().stdout).toMatch(/^one +1 passed, 1 skipped \(cached\)\n/);
  write('bin/tool', '');
  expect(test().stdout).toMatch(/^one +2 passed\n/);
  expect(test({ LZ_COSTLY: '1' }).stdout).toMatch(/^one +3 passed\n/);
});

it('fails with the whole report of a test that another seed breaks', COSTLY, () => {
  const { test } = workspace();
  expect(test().status).toBe(0);
  expect(test({ LZ_SEED: '13' })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/1 FAILED[^]*is quick[^]*expected '13' not to be '13'[^]*FAILED: one\n$/),
  });
});

it('refuses a run by turbo alone, whose cache would not know the programs', COSTLY, () => {
  const { status, stdout } = workspace().run('turbo', ['run', 'test']);
  expect([status, stdout]).toEqual([1, expect.stringContaining('Use `npm test`')]);
});
