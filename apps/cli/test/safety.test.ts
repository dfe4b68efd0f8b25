import { chmodSync, lstatSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { available, expectBytes, join, noise, text, utf8 } from '@lz/testkit';
import { expect, it } from 'vitest';
import { folderWith } from './run.js';

const data = text(50_000);
const packed = gzipSync(data);

it('keeps the input, and gives the output its mode and time', async () => {
  const folder = folderWith({ a: data });
  chmodSync(folder.path('a'), 0o640);
  utimesSync(folder.path('a'), 1e9, 1e9 + 0.25);
  await folder.lz('compress a');
  expect(folder.names()).toEqual(['a', 'a.gz']);
  expect(statSync(folder.path('a.gz'))).toMatchObject({ mode: 0o100640, mtimeMs: 1e12 + 250 });
});

it('replaces nothing without -f, not even a dangling link', async () => {
  const folder = folderWith({ a: data, 'a.gz': 'old', b: data });
  symlinkSync('nowhere', folder.path('b.gz'));
  expect(await folder.lz('compress --rm a b')).toMatchObject({
    status: 1,
    err: expect.stringMatching(/a\.gz already exists.*\n.*b\.gz/),
  });
  expect([folder.read('a.gz').toString(), folder.names()]).toEqual(['old', ['a', 'a.gz', 'b', 'b.gz']]);
  expect((await folder.lz('compress -f a')).status).toBe(0);
  expectBytes(gunzipSync(folder.read('a.gz')), data);
});

it('does not replace a file that appears while it works', async () => {
  const folder = folderWith();
  const { child, exited } = await folder.start('compress -o out', data);
  folder.write('out', 'first');
  child.stdin.end();
  expect([(await exited)[0], folder.names(), folder.read('out').toString()]).toEqual([1, ['out'], 'first']);
});

it('never writes over its own input', async () => {
  const folder = folderWith({ a: data });
  symlinkSync('a', folder.path('link'));
  for (const target of ['a', 'link'])
    expect((await folder.lz(`compress -f --rm -o ${target} a`)).err).toMatch(/the input itself/);
  expectBytes(folder.read('a'), data);
});

it('never replaces an archive that is named as an input, and skips one that is found under a folder', async () => {
  const folder = folderWith({ 'in.zip': 'old', s: 'text' });
  symlinkSync('in.zip', folder.path('link.zip'));
  for (const words of ['in.zip in.zip s', 'in.zip s ./in.zip', 'link.zip in.zip s', 'link.zip link.zip s']) {
    expect(await folder.lz(`archive -f ${words}`), words).toMatchObject({
      status: 1,
      err: expect.stringContaining('is also the input'),
    });
  }
  expect([folder.names(), `${folder.read('in.zip')}`]).toEqual([['in.zip', 'link.zip', 's'], 'old']);
  for (const words of ['. --exclude link.zip', 'in.zip s --exclude in.zip']) {
    folder.write('in.zip', 'old');
    const { status, out, err } = await folder.steps(`lz archive -f in.zip ${words}`, 'lz list in.zip');
    expect([status, err, out.match(/\S+$/gm)], words).toEqual([0, '', ['name', 's']]);
  }
});

it('reports each bad file in a line, loses nothing, and goes on', async () => {
  const files = { 'cut.gz': packed.subarray(0, -3), cut: 'old', 'good.gz': packed, 'new\nline': 'some plain text' };
  const folder = folderWith(files);
  const { status, err } = await folder.lz('decompress -f --rm cut.gz missing.gz new\nline good.gz');
  expect(status).toBe(1);
  expect(err.trim().split('\n')).toEqual([
    expect.stringMatching(/^lz: cut\.gz: unexpected end of input \(LZ_TRUNCATED at byte \d+\)$/),
    'lz: missing.gz: no such file or directory',
    expect.stringMatching(/^lz: new\\x0aline: not in a known.*plain text/),
  ]);
  expect([folder.names(), folder.read('cut').toString()]).toEqual([['cut', 'cut.gz', 'good', 'new\nline'], 'old']);
});

it('fails on trailing garbage, and keeps both files', async () => {
  const folder = folderWith({ 'a.gz': join(packed, utf8('garbage')) });
  expect(await folder.lz('decompress --rm a.gz')).toMatchObject({
    status: 1,
    err: expect.stringContaining('--ignore-trailing'),
  });
  expect(folder.names()).toEqual(['a', 'a.gz']);
  expectBytes(folder.read('a'), data);
});

it('stops at --max-output', async () => {
  const folder = folderWith({ 'a.gz': packed });
  expect(await folder.lz('decompress --max-output 48k a.gz')).toMatchObject({
    status: 1,
    err: expect.stringContaining('--max-output'),
  });
  expect(folder.names()).toEqual(['a.gz']);
  expect((await folder.lz('decompress --max-output 50000 a.gz')).status).toBe(0);
});

it('keeps the input when the output is no file', async () => {
  const folder = folderWith({ a: data });
  folder.shell('mkfifo pipe; cat pipe > copy & $LZ compress --rm -o pipe a; wait');
  await folder.lz('compress --rm -c a');
  expect([folder.names(), lstatSync(folder.path('pipe')).isFIFO()]).toEqual([['a', 'copy', 'pipe'], true]);
  expectBytes(gunzipSync(folder.read('copy')), data);
});

it('walks folders only with -r, and follows no links there', async () => {
  const folder = folderWith({ 'd/a': data, 'd/e/b': data, 'd/c.gz': packed, outside: data });
  symlinkSync('../outside', folder.path('d/link'));
  expect(await folder.lz('compress d')).toMatchObject({ status: 1, err: 'lz: d: is a folder (use -r)\n' });
  expect((await folder.lz('compress -r --rm d')).status).toBe(0);
  expect(folder.names()).toEqual(['d', 'd/a.gz', 'd/c.gz', 'd/e', 'd/e/b.gz', 'd/link', 'outside']);
  expect((await folder.lz('decompress -r --rm d')).status).toBe(0);
  expect(folder.names()).toEqual(['d', 'd/a', 'd/c', 'd/e', 'd/e/b', 'd/link', 'outside']);
});

it('leaves nothing behind when the output cannot grow', () => {
  const folder = folderWith({ a: noise(300_000) });
  expect(folder.shell('ulimit -f 100; $LZ compress --rm a')).toMatchObject({
    status: 1,
    err: 'lz: a: cannot write a.gz: file too large\n',
  });
  expect(folder.names()).toEqual(['a']);
});

it.each(['SIGINT', 'SIGTERM'])('leaves nothing behind after %s', async (signal) => {
  const folder = folderWith();
  const { child, exited } = await folder.start('compress -o out.gz', data);
  child.kill(signal);
  expect([(await exited)[1], folder.names()]).toEqual([signal, []]);
});

it('collects its garbage before it exits, so that Node cannot deadlock there', () => {
  const folder = folderWith({ a: data });
  const { out } = folder.shell('cat a a | ${LZ/ / --trace-gc } compress -o out');
  // V8 calls a collection that the program asked for "testing".
  expect(out).toMatch(/Mark-Compact.* testing/);
});

it('is silent, with the status of SIGPIPE, when its reader goes away', () => {
  const folder = folderWith({ 'a.gz': gzipSync(new Uint8Array(2e7)) });
  expect(folder.shell('set -o pipefail; $LZ decompress -c a.gz | head -c 1')).toMatchObject({ status: 141, err: '' });
});

it.runIf(available('script'))('writes no compressed bytes to a terminal, and shows progress there', () => {
  const folder = folderWith({ a: data });
  const refused = folder.shell('script -qec "$LZ compress -cf a" /dev/null');
  expect(refused).toMatchObject({ status: 1, out: expect.stringMatching(/^lz: a: .*not written to a terminal.*\s+$/) });
  const slow = folder.shell('script -qec "stty cols 80; (cat a; sleep 3; cat a) | $LZ compress -o out" /dev/null');
  expect(slow.out).toMatch(/stdin \d+ MB, \d+ MB\/s/);
});
