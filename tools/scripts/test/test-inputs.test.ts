import { chmodSync, renameSync, rmSync, symlinkSync, utimesSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { scratchFolder, writeInto } from '@lz/testkit';
import { beforeEach, expect, it } from 'vitest';
import { fileNamesDigest, machineDigest } from '../test-inputs.js';

let root;
const at = (path) => join(root, path);

/** All files have the same time, so that no test passes by the clock. */
function write(path, text = 'a') {
  writeInto(root, path, text);
  utimesSync(at(path), 1000, 1000);
}

const machine = () =>
  machineDigest(['bin', 'later/bin', 'node_modules/.bin'].map(at).join(delimiter), join(root, 'shared'));

beforeEach(() => {
  root = scratchFolder();
  for (const path of ['bin/xz', 'shared/vectors/gzip/a.gz']) write(path);
});

it.each([
  ['a new program', () => write('bin/zstd')],
  ['a program in a folder that was missing', () => write('later/bin/zstd')],
  ['a removed program', () => rmSync(at('bin/xz'))],
  ['a program of another size', () => write('bin/xz', 'longer')],
  ['a program of another time', () => utimesSync(at('bin/xz'), 2000, 2000)],
  ['a program that can no longer be run', () => chmodSync(at('bin/xz'), 0o644)],
  ['a changed vector', () => write('shared/vectors/gzip/a.gz', 'b')],
  ['a new corpus', () => write('shared/corpus/small.tar.xz')],
  ['a removed shared folder', () => rmSync(at('shared'), { recursive: true })],
])("changes the machine's digest for %s", (_, change) => {
  const before = machine();
  change();
  expect(machine()).not.toBe(before);
});

it.each([
  ["a program in npm's folders", () => write('node_modules/.bin/vitest')],
  ['a broken link', () => symlinkSync('absent', at('bin/broken'))],
  ['a fresh checkout of the vectors', () => utimesSync(at('shared/vectors/gzip/a.gz'), 2000, 2000)],
  ['a shared file that no test reads', () => write('shared/notes.md')],
])("keeps the machine's digest for %s", (_, change) => {
  const before = machine();
  change();
  expect(machine()).toBe(before);
});

it('changes the digest of file names for a renamed file, and not for an edit or a generated file', () => {
  const before = fileNamesDigest(root);
  for (const path of ['bin/xz', 'bin/dist/a.js', '.turbo/log']) write(path, 'edited');
  expect(fileNamesDigest(root)).toBe(before);
  renameSync(at('bin/xz'), at('bin/zstd'));
  expect(fileNamesDigest(root)).not.toBe(before);
});
