import { chmodSync, readlinkSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { expectBytes, handMadeZip, mixed, text } from '@lz/testkit';
import { zip } from '@lz/zip';
import { expect, it } from 'vitest';
import { folderWith } from './run.js';

const [small, large] = [text(5000), mixed(4_300_000)];

it.each(['a.zip', 'a.zip -m bzip2', 'a.zip -m deflate64 -1', 'a.cab', 'a.cab -m lzx'])(
  'archives and extracts %s',
  async (words) => {
    const folder = folderWith({ 'in/d/small': small, 'in/large': large });
    const [name] = words.split(' ');
    chmodSync(folder.path('in/d/small'), 0o755);
    utimesSync(folder.path('in/d/small'), 1e9, 1e9);
    expect(await folder.lz(`archive ${words} in`)).toMatchObject({ status: 0, err: '' });
    expect((await folder.lz(`test ${name}`)).out).toBe(`${name}: OK\n`);
    expect((await folder.lz(`list ${name}`)).out).toMatch(/5,000 .* in\/d\/small/);
    expect(await folder.lz(`extract ${name} -C out`)).toMatchObject({ status: 0, err: '' });
    expectBytes(folder.read('out/in/large'), large);
    expect(statSync(folder.path('out/in/d/small'))).toMatchObject({ mode: 0o100755, mtimeMs: 1e12 });
  },
);

it('writes nothing outside its folder, and goes on past each refusal', async () => {
  const names = ['../evil', '/../evil', 'a/../../evil', '../out-evil/x', 'old/evil', 'here/evil'];
  const links = Object.entries({ up: '..', root: '/etc', sly: 'here/..', here: '.' }).map(([name, data]) => ({
    name,
    data,
    type: 'link',
  }));
  const folder = folderWith({
    'a.zip': handMadeZip([...links, ...[...names, '..notes'].map((name) => ({ name, data: 'x' }))]),
    'out/keep': '',
    'side/keep': '',
  });
  symlinkSync('../side', folder.path('out/old'));
  const { status, err } = await folder.lz('extract a.zip -C out -f');
  expect([status, err.match(/refused/g).length]).toEqual([1, names.length + 3]);
  expect(folder.shell('find . -mindepth 1 | LC_ALL=C sort | xargs').out.trim()).toBe(
    './a.zip ./out ./out/..notes ./out/here ./out/keep ./out/old ./side ./side/keep',
  );
  expect(readlinkSync(folder.path('out/here'))).toBe('.');
});

it('replaces nothing without -f, picks entries, and honours --max-output', async () => {
  const folder = folderWith({ 'a.zip': zip({ a: small, 'd/b': small, 'd/c': small }), a: 'old' });
  expect([
    (await folder.lz('extract a.zip a absent')).err.trim().split('\n').length,
    folder.read('a').toString(),
  ]).toEqual([2, 'old']);
  expect(await folder.lz('extract a.zip d --max-output 9999')).toMatchObject({
    status: 1,
    err: expect.stringContaining('d/c'),
  });
  expect(folder.names()).toEqual(['a', 'a.zip', 'd', 'd/b']);
});

it('leaves no file of a damaged entry, and escapes names', async () => {
  const archive = zip({ 'bad\x1b[2J': small, good: small });
  archive[200] ^= 1;
  const folder = folderWith({ 'a.zip': archive });
  for (const words of ['extract a.zip', 'test a.zip'])
    expect(await folder.lz(words)).toMatchObject({ status: 1, err: expect.stringContaining('bad\\x1b[2J') });
  expect([folder.names(), (await folder.lz('list a.zip')).out.includes('\x1b')]).toEqual([['a.zip', 'good'], false]);
});

it.each(['archive a.rar a', 'archive a.cab -m bzip2 a', 'archive a.zip -m lzx a'])(
  'calls "%s" wrong usage',
  async (words) => {
    expect((await folderWith({ a: '' }).lz(words)).status).toBe(2);
  },
);
