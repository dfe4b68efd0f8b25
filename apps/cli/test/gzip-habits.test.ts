/** Flags and names as people know them from gzip. */
import { statSync, utimesSync } from 'node:fs';
import { deflateSync, gzipSync } from 'node:zlib';
import { METHODS, detect } from '@lz/registry';
import { available, expectBytes, text } from '@lz/testkit';
import { expect, it } from 'vitest';
import { folderWith } from './run.js';

const OK = { status: 0, err: '' };
const data = text(20_000);

it("takes the method from -m in any form, and else from -o's extension", async () => {
  const folder = folderWith({ f: data });
  const lines = ['-o a.TBZ2', '-o b.Z', '-o c.bz2 -m Gzip', '-o d -m .z', '-o e.txt'];
  const methods = [];
  for (const line of lines) {
    await folder.lz(`compress f ${line}`);
    methods.push(detect(folder.read(line.split(' ')[1])).name);
  }
  expect(methods).toEqual(['bzip2', 'compress', 'gzip', 'compress', 'gzip']);
  expect(await folder.lz('compress f -m lzfr')).toMatchObject({ status: 2, err: expect.stringContaining('lzss') });
  expect((await folder.steps('lz archive -m BZ2 a.zip f', 'lz list a.zip')).out).toMatch(/^bzip2/m);
});

it('takes --fast and --best as levels, of which the last counts', async () => {
  const { lz } = folderWith({ f: data });
  expectBytes((await lz('compress -c -9 --fast f')).stdout, (await lz('compress -1cn f')).stdout);
  expectBytes((await lz('compress -c --best f')).stdout, (await lz('compress -9c f')).stdout);
});

it.runIf(available('gzip'))('writes and restores a name and a time with -N, both ways with gzip', async () => {
  const folder = folderWith({ 'd/žluť': data });
  utimesSync(folder.path('d/žluť'), 1e9, 1e9);
  const packed = await folder.lz('compress -Nc d/žluť');
  expect(packed).toMatchObject(OK);
  folder.write('theirs/x.gz', packed.stdout);
  const lines = [
    'mkdir ours && gzip -c d/žluť > ours/x.gz && gzip -dN theirs/x.gz',
    'lz decompress -N ours/x.gz',
    'lz decompress -Nn ours/x.gz',
  ];
  expect(await folder.steps(...lines)).toMatchObject(OK);
  const restored = ['ours/žluť', 'theirs/žluť', 'ours/x'].map((name) => statSync(folder.path(name)).mtimeMs === 1e12);
  expect(restored).toEqual([true, true, false]);
});

it('uses only the last part of a name in a header', async () => {
  const folder = folderWith({ 'd/f': 'text' });
  expect(await folder.steps('lz compress --rm --set name=../../up d/f', 'lz decompress -N --rm d/f.gz')).toMatchObject(
    OK,
  );
  expect(folder.names()).toEqual(['d', 'd/up']);
});

it('takes a suffix in both directions, and tests and lists from either command', async () => {
  const folder = folderWith({ 'd/f': data });
  const lines = [
    'lz compress -r --rm -S _z d',
    'lz decompress -t d/f_z',
    'lz compress -dl d/f_z',
    'lz decompress -rS _z d',
  ];
  expect(await folder.steps(...lines)).toMatchObject({ ...OK, out: expect.stringMatching(/OK[^]*20,000/) });
  expect(folder.names()).toEqual(['d', 'd/f', 'd/f_z']);
});

it('lets plain data through with -cf, but not damaged data', async () => {
  const files = {
    a: 'plain ',
    'b.gz': 'misnamed ',
    c: '',
    d: 'x^2 is no zlib ',
    e: gzipSync('gzip '),
    f: deflateSync('zlib'),
  };
  const folder = folderWith({ ...files, cut: gzipSync(data).subarray(0, 99), short: deflateSync(data).subarray(0, 9) });
  folder.write('other', Buffer.from('fd377a585a000004', 'hex'));
  expect(await folder.lz(['decompress', '-cf', ...Object.keys(files)])).toMatchObject({
    ...OK,
    out: 'plain misnamed x^2 is no zlib gzip zlib',
  });
  for (const words of ['-cf cut', '-cf short', '-cf other', '-c a', '-f a'])
    expect((await folder.lz(`decompress ${words}`)).status, words).toBe(1);
});

it('lists every method once, under its family', async () => {
  const groups = (await folderWith().lz('methods')).out.split('\n\n');
  for (const { name, family } of METHODS) {
    const headings = groups
      .filter((group) => group.includes(`\n  ${name} `))
      .map((group) => group.split('\n')[0].toLowerCase());
    expect(headings).toEqual([`${family ?? 'other'} family`.toLowerCase()]);
  }
});
