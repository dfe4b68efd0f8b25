import { gunzipSync, gzipSync } from 'node:zlib';
import { METHODS } from '@lz/registry';
import { available, expectBytes, join, mixed, text } from '@lz/testkit';
import { expect, it } from 'vitest';
import { folderWith } from './run.js';

const data = text(50_000);

it.each(METHODS)('compresses and decompresses a file with $name', { tags: ['costly'] }, ({ name, extension }) => {
  const folder = folderWith({ a: data });
  expect(folder.lzProcess(`compress -m ${name} --rm a`)).toMatchObject({ status: 0, err: '' });
  expect(folder.names()).toEqual([`a${extension}`]);
  expect(folder.lzProcess(`decompress a${extension}`)).toMatchObject({ status: 0, err: '' });
  expectBytes(folder.read('a'), data);
});

it('streams from standard input to standard output, finding the format from the content', async () => {
  const { lz, lzProcess } = folderWith();
  const long = mixed(3_000_000);
  expectBytes(gunzipSync(lzProcess('compress', long).stdout), long);
  expectBytes(lzProcess('decompress -', gzipSync(long)).stdout, long);
  expectBytes((await lz('compress -d', (await lz('compress -m zlib', data)).stdout)).stdout, data);
});

it.runIf(available('tar'))('serves tar -I', () => {
  const folder = folderWith({ 'in/a': data });
  const script = 'tar -I "$LZ compress -9" -cf t.tgz in && mkdir out && tar -I "$LZ compress -9" -xf t.tgz -C out';
  expect(folder.shell(script).status).toBe(0);
  expectBytes(folder.read('out/in/a'), data);
});

it('passes levels and options to the codec', async () => {
  const { lz } = folderWith({ a: data, dictionary: data.subarray(0, 30_000) });
  const size = async (flags) => (await lz(`compress ${flags} a`)).stdout.length;
  expect(await size('-0c')).toBeGreaterThan(data.length);
  expect(await size('-c --level 1')).toBe(await size('-c1'));
  expect(await size('-c1')).toBeGreaterThan(await size('-c'));
  expect(await size('-c --set lazy=false --set strategy=fixed')).toBeGreaterThan(await size('-c'));
  expect((await lz('compress -m zlib --set dictionary=dictionary a')).status).toBe(0);
  expect((await lz('decompress -c a.zz')).err).toMatch(/needs a preset dictionary/);
  expectBytes((await lz('decompress -c --set dictionary=dictionary a.zz')).stdout, data);
});

it.each([
  ['squeeze', /unknown command/],
  ['compress --quick a', /unknown option/],
  ['compress -m zap a', /method must be one of gzip/],
  ['compress -19 a', /level must be an integer from -1 to \d+, not 19/],
  ['compress --set colour=red a', /no option 'colour'; it has level/],
  ['compress --set lazy=maybe a', /lazy must be true or false/],
  ['compress -o out a a', /-o takes one input/],
  ['compress -c -o out a', /cannot be used with/],
  ['compress -k --rm a', /cannot be used with/],
  ['compress -c -m zlib a a', /cannot be joined/],
  ['decompress --max-output lots a', /Give a size/],
])('calls "%s" wrong usage', async (words, message) => {
  const folder = folderWith({ a: data });
  const { status, err } = await folder.lz(words);
  expect([status, err.trim().split('\n').length, folder.names()]).toEqual([2, 1, ['a']]);
  expect(err).toMatch(message);
});

it('tests and lists files, with the true size of joined ones', async () => {
  const packed = gzipSync(data);
  const { lz } = folderWith({ 'two.gz': join(packed, packed), 'cut.gz': packed.subarray(0, 99) });
  expect(await lz('test two.gz')).toMatchObject({ status: 0, out: 'two.gz: OK\n' });
  expect(await lz('test cut.gz two.gz')).toMatchObject({
    status: 1,
    out: 'two.gz: OK\n',
    err: expect.stringContaining('cut.gz'),
  });
  expect((await lz('list two.gz')).out).toMatch(/gzip .* 100,000 .*% +two\.gz/);
  expect(JSON.parse((await lz('list --json two.gz')).out)).toMatchObject([
    { file: 'two.gz', method: 'gzip', originalBytes: 100_000, compressedBytes: 2 * packed.length },
  ]);
});

it('lists the methods and their options from the registry', async () => {
  const { lz } = folderWith();
  expect(JSON.parse((await lz('methods --json')).out).map((info) => info.name)).toEqual(
    METHODS.map((method) => method.name),
  );
  expect((await lz('methods gzip')).out).toMatch(/windowBits +8\.\.15 +15/);
  expect(await lz('compress --help')).toMatchObject({ status: 0, out: expect.stringContaining(METHODS.at(-1).name) });
});

it('compares every method', async () => {
  const { lz } = folderWith({ a: data, short: data.subarray(0, 3000) });
  const results = JSON.parse((await lz('compare --json short')).out);
  expect(results.map(({ method, compressMBps, decompressMBps }) => [method, compressMBps, decompressMBps])).toEqual(
    METHODS.map(({ name }) => [name, null, null]),
  );
  const compressedBytes = (await lz('compress -c a')).stdout.length;
  expect(JSON.parse((await lz('compare --json -m gzip a')).out)).toEqual([
    {
      file: 'a',
      method: 'gzip',
      originalBytes: data.length,
      compressedBytes,
      ratio: compressedBytes / data.length,
      compressMBps: expect.any(Number),
      decompressMBps: expect.any(Number),
    },
  ]);
});

it.each(['gzip', 'bzip2', 'lzss'])('writes the same %s for every -T', { tags: ['costly'] }, (name) => {
  const long = mixed(9_000_000);
  const { lzProcess } = folderWith({ a: long });
  const packed = lzProcess(`compress -c -m ${name} -T1 a`).stdout;
  expectBytes(lzProcess(`compress -c -m ${name} -T3 a`).stdout, packed);
  expectBytes(lzProcess('decompress -T2', packed).stdout, long);
});

it('starts workers only for large inputs', { tags: ['costly'] }, () => {
  const spy = "process.on('worker', () => console.error('worker'))";
  const { shell } = folderWith({ small: data, large: mixed(9_000_000), 'spy.cjs': spy });
  const workers = (words) => shell(`NODE_OPTIONS='-r ./spy.cjs' $LZ compress -c ${words} >/dev/null`).err;
  expect(['-T2 small', '-T2 -m bzip2 small', '-T1 large', '-T2 large'].map(workers)).toEqual([
    '',
    '',
    '',
    'worker\nworker\n',
  ]);
});

it('gives the blocks of a frame to threads, with the bytes and errors of one thread', { tags: ['costly'] }, () => {
  const long = mixed(9_000_000);
  const { lzProcess } = folderWith({ a: long });
  const packed = lzProcess('compress -c -m lzw --set blockSize=1M -T1 a').stdout;
  expectBytes(lzProcess('compress -c -m lzw --set blockSize=1M -T2 a').stdout, packed);
  expectBytes(lzProcess('decompress -T2', join(packed, packed)).stdout, join(long, long));
  const [alone, onThreads] = ['-T1', '-T2'].map((threads) => lzProcess(`compress -m lzw ${threads}`, join()));
  expect([alone.status, onThreads.status]).toEqual([0, 0]);
  expectBytes(onThreads.stdout, alone.stdout);
  packed[packed.length - 1000] ^= 1;
  for (const bad of [packed, packed.subarray(0, -3000)]) {
    const [one, two] = ['-T1', '-T2'].map((threads) => lzProcess(`decompress ${threads}`, bad));
    expect([two.status, two.err, two.stdout.length]).toEqual([1, one.err, 8 << 20]);
  }
});

it('chooses a method, and says why', { tags: ['costly'] }, () => {
  const folder = folderWith({ a: data });
  expect(folder.lzProcess('compress -v -m auto --prefer portable a').err).toMatch(
    /chose bzip2, the smaller of .* gzip \d/,
  );
  expect(folder.names()).toEqual(['a', 'a.bz2']);
  expectBytes(folder.lzProcess('compress -d -m auto', folder.lzProcess('compress -m auto', data).stdout).stdout, data);
});

it('explains a method, as a table and as JSON', async () => {
  const { lz } = folderWith({ a: 'aaa' });
  expect((await lz('explain -m lzw a')).out).toMatch(/code 97; adds 256 = 'aa'/);
  expect((await lz('explain -m gif-lzw --set minCodeSize=7 a')).out).toMatch(/code 128, the clear code/);
  expect(await lz('explain -m lzfg --set window=5000 a')).toMatchObject({
    status: 2,
    err: expect.stringMatching(/^lz: window/),
  });
  expect(JSON.parse((await lz('explain -m lzss --text aaaa --json')).out)).toEqual({
    method: 'lzss',
    steps: [
      { start: 0, length: 1, bits: 9, literal: 97 },
      { start: 1, length: 3, bits: 21, distance: 1, matchLength: 3 },
    ],
  });
});
