/** The scripts, in a small copy of the workspace whose `npx` only pretends to install and build. */
import { execFile } from 'node:child_process';
import { cpSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { scratchFolder, writeInto } from '@lz/testkit';
import { expect, it } from 'vitest';
import { neededPackages, projectOf } from '../command-install.js';
import { ROOT, rootManifest } from '../programs.js';

const NPX = `#!/bin/sh
echo "noise of pnpm"
case "$*" in
  *turbo*) echo build >> "$LOG"; exit ;;
  *--ignore-workspace*) echo small install >> "$LOG" ;;
  *) echo full install >> "$LOG"; rm -rf node_modules/tsup ;;
esac
mkdir -p node_modules/tsup/dist && touch node_modules/.modules.yaml && cp "$BUNDLER" node_modules/tsup/dist/cli-default.js
`;

/** Makes a command that prints the one source file. */
const BUNDLER = `const fs = require('node:fs');
fs.appendFileSync(process.env.LOG, 'bundle\\n');
const source = fs.readFileSync('packages/a/src/a.ts', 'utf8');
if (source === 'broken') throw new Error('cannot parse');
fs.mkdirSync('dist', { recursive: true });
fs.writeFileSync('dist/lz.js', 'console.log(' + JSON.stringify(source) + ')');
`;

function freshClone() {
  const root = scratchFolder();
  const write = (path, text) => writeInto(root, path, text);
  for (const path of ['package.json', 'pnpm-lock.yaml', 'tools/scripts', 'tools/config/build'])
    cpSync(join(ROOT, path), join(root, path), { recursive: true });
  write('apps/cli/package.json', '{}');
  write('packages/a/src/a.ts', 'first');
  write('bin/npx', NPX);
  write('bundler.mjs', BUNDLER);
  const env = {
    PATH: join(root, 'bin') + delimiter + process.env.PATH,
    LOG: join(root, 'log'),
    BUNDLER: join(root, 'bundler.mjs'),
  };
  return {
    write,
    remove: (path) => rmSync(join(root, path), { recursive: true }),
    run: (...args) => promisify(execFile)(process.execPath, ['tools/scripts/run.js', ...args], { cwd: root, env }),
    /** What has been installed and built since the last look. */
    work() {
      const log = readFileSync(env.LOG, 'utf8');
      write('log', '');
      return log.split('\n').filter(Boolean);
    },
  };
}

it('says what it does for lz on standard error, and nothing when all is up to date', async () => {
  const clone = freshClone();
  expect(await clone.run('lz')).toEqual({
    stdout: 'first\n',
    stderr: expect.stringMatching(/^Installing .*\n.*done.*\nBuilding lz.*\n.*done.*\n$/),
  });
  expect(clone.work()).toEqual(['small install', 'bundle']);
  expect(await clone.run('lz')).toEqual({ stdout: 'first\n', stderr: '' });
  expect(clone.work()).toEqual([]);
});

it('builds lz again after an edit, a failure or the loss of its files', async () => {
  const clone = freshClone();
  await clone.run('lz');
  clone.work();
  clone.write('packages/a/src/a.ts', 'broken');
  for (let attempt = 0; attempt < 2; attempt++)
    await expect(clone.run('lz')).rejects.toMatchObject({
      stdout: '',
      stderr: expect.stringContaining('cannot parse'),
    });
  clone.write('packages/a/src/a.ts', 'second');
  expect((await clone.run('lz')).stdout).toBe('second\n');
  clone.remove('dist');
  expect((await clone.run('lz')).stdout).toBe('second\n');
  expect(clone.work()).toEqual(Array(4).fill('bundle'));
});

it('lets lz and the whole workspace take turns without undoing each other', async () => {
  const clone = freshClone();
  await clone.run('lz');
  expect(await clone.run()).toEqual({ stdout: '', stderr: expect.stringMatching(/^Installing [^]*Building /) });
  await clone.run('lz');
  await clone.run();
  expect(clone.work()).toEqual(['small install', 'bundle', 'full install', 'build']);
  clone.write('apps/cli/package.json', '{ "changed": true }');
  await clone.run('lz');
  await clone.run();
  expect(clone.work()).toEqual(['full install', 'bundle', 'build']);
});

it('works once for two commands that start together', async () => {
  const clone = freshClone();
  const results = await Promise.all([clone.run('lz'), clone.run('lz')]);
  expect(results.map(({ stdout }) => stdout)).toEqual(['first\n', 'first\n']);
  expect(clone.work()).toEqual(['small install', 'bundle']);
});

it('installs for lz only the bundler and what the command imports, at the locked versions', () => {
  const workspace = readFileSync(join(ROOT, 'pnpm-lock.yaml'), 'utf8');
  const { dependencies, lockfile } = projectOf(workspace, neededPackages());
  const manifest = rootManifest();
  expect({ ...manifest.dependencies, ...manifest.devDependencies }).toMatchObject(dependencies);
  expect(Object.keys(dependencies)).toEqual(expect.arrayContaining(['commander', 'tsup', 'typescript']));
  expect(Object.keys(dependencies).filter((name) => /eslint|turbo|vite/.test(name))).toEqual([]);
  expect(lockfile).not.toContain('workspace:');
  expect(lockfile.split('\npackages:')[1]).toBe(workspace.split('\npackages:')[1]);
  expect(() => projectOf(workspace, ['absent'])).toThrow('absent');
});

it('has in the root every outside package that the command imports', () => {
  // The libraries are built in, so what they import counts too.
  const folders = ['apps/cli', ...readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}`)];
  const manifests = folders.map((folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8')));
  const outside = manifests
    .flatMap(({ dependencies = {} }) => Object.entries(dependencies))
    .filter(([name]) => !name.startsWith('@lz/'));
  expect(rootManifest().dependencies).toEqual(Object.fromEntries(outside));
});
