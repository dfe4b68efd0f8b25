/** With no flags, status 0 means that every byte is there, and that no secret is in the clear. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { statSync, utimesSync } from 'node:fs';
import { deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { loadMethod } from '@lz/registry';
import { tar } from '@lz/tar';
import { expectBytes, join, noise, text, utf8 } from '@lz/testkit';
import { unzip, zip } from '@lz/zip';
import { password } from '@lz/zip-crypto';
import { expect, it } from 'vitest';
import { LZ, folderWith } from './run.js';

const OK = { status: 0, err: '' };
const failure = (words, status = 1) => ({ status, err: expect.stringContaining(words) });
const [zstd, lz4, lz4Block, lzma, unix] = await Promise.all(
  ['zstd', 'lz4', 'lz4-block', 'lzma', 'compress'].map(loadMethod),
);
const ZEROS = new Uint8Array(512);

it('keeps the input and the good output where a frame has become zeros, and replaces nothing with it', async () => {
  const folder = folderWith({ 'a.zst': join(zstd.compress('one'), ZEROS, zstd.compress('three')), old: 'old' });
  expect(await folder.lz('decompress --rm a.zst')).toMatchObject(failure('a has only what came before'));
  expect(await folder.lz('decompress -f -o old a.zst')).toMatchObject(failure('--ignore-trailing'));
  expect((await folder.lz('decompress --ignore-trailing --rm -o b a.zst')).status).toBe(0);
  expect([folder.names(), ['a', 'b', 'old'].map((name) => `${folder.read(name)}`)]).toEqual([
    ['a', 'a.zst', 'b', 'old'],
    ['one', 'one', 'old'],
  ]);
});

it("needs a tar's end mark, or that of the codec around it", async () => {
  const whole = tar({ a: 'a' });
  const open = whole.subarray(0, 1024);
  const block = lz4Block.compress(open);
  const good = {
    'a.tgz': gzipSync(open),
    'padded.tar.zst': join(zstd.compress(whole), ZEROS),
    'padded.tar.lzma': join(lzma.compress(whole), ZEROS),
  };
  const bad = {
    'a.tar': open,
    'a.tar.Z': unix.compress(open),
    'legacy.tar.lz4': join([2, 0x21, 0x4c, 0x18], [block.length, 0, 0, 0], block),
    'wiped.tgz': join(gzipSync(open), ZEROS),
    'wiped.tar.zst': join(zstd.compress(open), ZEROS),
    'more.tar.zst': join(zstd.compress(whole), ZEROS, [1]),
  };
  const folder = folderWith({ ...good, ...bad });
  const { out, err } = await folder.lz(['test', ...Object.keys({ ...good, ...bad })]);
  expect([out.match(/^[^:\n]+/gm), err.match(/(?<=^lz: )[^:]+/gm)]).toEqual([Object.keys(good), Object.keys(bad)]);
  expect(await folder.lz(['test', '-q', '--no-require-end', '--ignore-trailing', ...Object.keys(bad)])).toMatchObject(
    OK,
  );
});

it('still checks the codec around a tar with --ignore-trailing', async () => {
  const packed = gzipSync(join(tar({ a: 'a' }), noise(3e6)), { level: 1 });
  packed[packed.length - 8] ^= 1;
  expect(await folderWith().lz('extract -c --ignore-trailing -', packed)).toMatchObject(failure('LZ_CHECKSUM'));
});

it('tells LZ4 behind a long skippable frame, and zlib under .deflate', async () => {
  const skippable = join([0x50, 0x2a, 0x4d, 0x18, 64, 0, 0, 0], text(64));
  const files = {
    a: join(skippable, lz4.compress('1')),
    'b.deflate': deflateSync('2'),
    'c.deflate': deflateRawSync('3'),
  };
  const folder = folderWith({ ...files, d: join(skippable, utf8('damage')) });
  expect(await folder.lz('decompress -cf a b.deflate c.deflate d')).toMatchObject({ ...failure('lz: d:'), out: '123' });
});

it('writes nothing under the extension of another format', async () => {
  const folder = folderWith({ f: 'text' });
  for (const words of ['-o a.ZIP', '-o a.7z', '-m auto --prefer portable -o a.xz'])
    expect((await folder.lz(`compress f ${words}`)).status, words).toBe(2);
  expect(folder.names()).toEqual(['f']);
});

it('takes --set wherever a codec is used', async () => {
  const folder = folderWith({ f: text(20_000) });
  const lines = [
    'lz archive a.tar.zst --set dictionary=f f',
    'lz archive a.cab -m lzx --set windowBits=15 f',
    'lz archive a.zip -m lzma --set dictionarySize=8k f',
  ];
  expect(await folder.steps(...lines)).toMatchObject(OK);
  const extracted = await folder.lz('extract -c a.tar.zst --set dictionary=f');
  expect(extracted).toMatchObject(OK);
  expectBytes(extracted.stdout, folder.read('f'));
  expect([folder.read('a.cab')[43], folder.read('a.zip').readUInt32LE(45)]).toEqual([15, 8192]);
  expect(await folder.lz('test --set maxWindowSize=4k a.zip')).toMatchObject(failure('LZ_LIMIT'));
  expect(await folder.lz('archive b.zip --set dictionary=f f')).toMatchObject(failure('cannot be set', 2));
  const [{ compressedBytes }] = JSON.parse((await folder.lz('compare --json -m gzip --set level=0', text(999))).out);
  expect(compressedBytes).toBeGreaterThan(999);
});

it('writes no plain entry beside encrypted ones, or where a password is set, unless it is told to', async () => {
  const cipher = password('secret');
  const files = {
    'locked.zip': zip({ f: 'old' }, { cipher }),
    'open.zip': zip({ old: text(999), 'd/': '' }),
    f: 'new',
  };
  const folder = folderWith(files);
  const withPassword = (LZ_PASSWORD, words) => folder.lz(words, undefined, { env: { LZ_PASSWORD } });
  expect(await folder.lz('archive --update locked.zip f')).toMatchObject(failure('--no-encrypt'));
  expect(await withPassword('secret', 'archive new.zip f')).toMatchObject(failure('--no-encrypt', 2));
  expect(await folder.lz('archive --encrypt --no-encrypt new.zip f')).toMatchObject(failure('not both', 2));
  expect(await withPassword('other', 'archive --update --encrypt locked.zip open.zip')).toMatchObject(
    failure('the password is not'),
  );
  expect(await withPassword('secret', 'archive --update --encrypt open.zip f')).toMatchObject(OK);
  expect(unzip(folder.read('open.zip'), { cipher })).toMatchObject([
    { name: 'old', encrypted: true, data: text(999) },
    { name: 'd/' },
    { name: 'f', encrypted: true },
  ]);
  expect([folder.names(), folder.read('locked.zip').equals(files['locked.zip'])]).toEqual([
    ['f', 'locked.zip', 'open.zip'],
    true,
  ]);
});

it.runIf(process.platform === 'linux')('keeps the bytes of LZ_PASSWORD, and names an entry once', () => {
  const folder = folderWith({ note: 'text' });
  const { err } = folder.shell(
    `LZ_PASSWORD=$'\\xfc' $LZ archive --encrypt a.zip note; LZ_PASSWORD=$'\\xe4' $LZ test a.zip`,
  );
  expect(err).toMatch(/^lz: a.zip: note: the password is wrong/);
  expect(unzip(folder.read('a.zip'), { cipher: password(Uint8Array.of(0xfc)) })[0].data).toEqual(utf8('text'));
});

it('never rounds a time up', async () => {
  const folder = folderWith({ f: 'text' });
  const lines = ['touch -d @1000000000.999999999 f', 'lz archive a.zip f', 'lz compress -N f'];
  expect(await folder.steps(...lines)).toMatchObject(OK);
  const seconds = [unzip(folder.read('a.zip'))[0].mtime / 1000, folder.read('f.gz').readUInt32LE(4)];
  expect([...seconds, Math.floor(statSync(folder.path('f.gz')).mtimeMs / 1000)]).toEqual([1e9, 1e9, 1e9]);
});

it('replaces an archive only with a complete one, and keeps its mode', async () => {
  const folder = folderWith({ 'a.tar': 'old', f: '' });
  expect([(await folder.lz('archive -f a.tar f absent')).status, `${folder.read('a.tar')}`]).toEqual([1, 'old']);
  const lines = ['chmod 600 a.tar', 'lz archive -f a.tar f', 'stat -c %a a.tar'];
  expect(await folder.steps(...lines)).toMatchObject({ ...OK, out: '600\n' });
});

it.each(['compress -c -0 -T1 f', 'archive - f'])('fails if the file changes during "%s"', async (words) => {
  const folder = folderWith({ f: new Uint8Array(2e7) });
  const child = spawn(process.execPath, [LZ, ...words.split(' ')], { cwd: folder.root });
  // It cannot get far while its output is not read.
  await once(child.stdout, 'readable');
  utimesSync(folder.path('f'), 1e9, 1e9);
  const [[status], err] = await Promise.all([once(child, 'exit'), child.stderr.toArray(), child.stdout.toArray()]);
  expect({ status, err: err.join('') }).toMatchObject(failure('f: changed while it was read'));
});

it('drops an edit if another program has changed the archive by the time that the new one is on the disk', () => {
  const rival = `const fs = require('node:fs');
    fs.fsync = (_, done) => fs.writeFile('a.zip', 'theirs', done);
    require('node:module').syncBuiltinESMExports();`;
  const folder = folderWith({ 'a.zip': zip({ a: '' }), f: '', 'rival.cjs': rival });
  expect(folder.shell('NODE_OPTIONS="-r ./rival.cjs" $LZ archive --update a.zip f')).toMatchObject(
    failure('the edit is dropped'),
  );
  expect([folder.names(), `${folder.read('a.zip')}`]).toEqual([['a.zip', 'f', 'rival.cjs'], 'theirs']);
});
