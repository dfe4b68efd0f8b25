/** Flags and names as people know them from gzip. */
import { statSync, utimesSync } from 'node:fs';
import { deflateSync, gzipSync } from 'node:zlib';
import { METHODS, detect } from '@lz/registry';
import { available, expectBytes, text } from '@lz/testkit';
import { expect, it } from 'vitest';
import { folderWith } from './run.js';

const OK = { status: 0, err: '' };
const data = text(20_000);

it("takes the method from -m in any form, and else from -o's extension", () => {
  const folder = folderWith({ f: data });
  const lines = ['-o a.TBZ2', '-o b.Z', '-o c.bz2 -m Gzip', '-o d -m .z', '-o e.txt'];
  const methods = lines.map((line) => (folder.lz(`compress f ${line}`), detect(folder.read(line.split(' ')[1])).name));
  expect(methods).toEqual(['bzip2', 'compress', 'gzip', 'compress', 'gzip']);
  expect(folder.lz('compress f -m lzfr')).toMatchObject({ status: 2, err: expect.stringContaining('lzss') });
  expect(folder.shell('$LZ archive -m BZ2 a.zip f && $LZ list a.zip').out).toMatch(/^bzip2/m);
});

it('takes --fast and --best as levels, of which the last counts', () => {
  const { lz } = folderWith({ f: data });
  expectBytes(lz('compress -c -9 --fast f').stdout, lz('compress -1cn f').stdout);
  expectBytes(lz('compress -c --best f').stdout, lz('compress -9c f').stdout);
});

it.runIf(available('gzip'))('writes and restores a name and a time with -N, both ways with gzip', () => {
  const folder = folderWith({ 'd/žluť': data });
  utimesSync(folder.path('d/žluť'), 1e9, 1e9);
  const script = `mkdir ours theirs; $LZ compress -Nc d/žluť > theirs/x.gz && gzip -c d/žluť > ours/x.gz &&
    gzip -dN theirs/x.gz && $LZ decompress -N ours/x.gz && $LZ decompress -Nn ours/x.gz`;
  expect(folder.shell(script)).toMatchObject(OK);
  const restored = ['ours/žluť', 'theirs/žluť', 'ours/x'].map((name) => statSync(folder.path(name)).mtimeMs === 1e12);
  expect(restored).toEqual([true, true, false]);
});

it('uses only the last part of a name in a header', () => {
  const folder = folderWith({ 'd/f': 'text' });
  expect(folder.shell('$LZ compress --rm --set name=../../up d/f && $LZ decompress -N --rm d/f.gz')).toMatchObject(OK);
  expect(folder.names()).toEqual(['d', 'd/up']);
});

it('takes a suffix in both directions, and tests and lists from either command', () => {
  const folder = folderWith({ 'd/f': data });
  const script =
    '$LZ compress -r --rm -S _z d && $LZ decompress -t d/f_z && $LZ compress -dl d/f_z && $LZ decompress -rS _z d';
  expect(folder.shell(script)).toMatchObject({ ...OK, out: expect.stringMatching(/OK[^]*20,000/) });
  expect(folder.names()).toEqual(['d', 'd/f', 'd/f_z']);
});

it('lets plain data through with -cf, but not damaged data', () => {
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
  expect(folder.lz(['decompress', '-cf', ...Object.keys(files)])).toMatchObject({
    ...OK,
    out: 'plain misnamed x^2 is no zlib gzip zlib',
  });
  for (const words of ['-cf cut', '-cf short', '-cf other', '-c a', '-f a'])
    expect(folder.lz(`decompress ${words}`).status, words).toBe(1);
});

it('lists every method once, under its family', () => {
  const groups = folderWith().lz('methods').out.split('\n\n');
  for (const { name, family } of METHODS) {
    const headings = groups
      .filter((group) => group.includes(`\n  ${name} `))
      .map((group) => group.split('\n')[0].toLowerCase());
    expect(headings).toEqual([`${family ?? 'other'} family`.toLowerCase()]);
  }
});
