/** Status 0 means that every byte asked for was read or written. Whatever is skipped, or collides, is named. */
import { gzipSync } from 'node:zlib';
import { cab } from '@lz/cab';
import { available, expectBytes, handMadeZip, join, noise, readShared, text, utf8 } from '@lz/testkit';
import { zip } from '@lz/zip';
import { expect, it } from 'vitest';
import { folderWith } from './run.js';

const failure = (words) => ({ status: 1, err: expect.stringContaining(words) });
const STUB = join(utf8('MZ'), noise(500));

it('tests all that is compressed under a folder, whatever its name, and names the rest', async () => {
  const folder = folderWith({
    'd/book.epub': zip({ a: 'a' }),
    'd/packed': gzipSync('a'),
    'd/setup.exe': join(STUB, cab({ a: 'a' })),
    'd/plain.exe': STUB,
    'd/notes': 'some notes',
  });
  const { status, out, err } = await folder.steps('ln -s notes d/link', 'lz test -r d');
  expect([status, out.match(/[\w.]+(?=: OK)/g), err.match(/[\w.]+(?=: warning: skipped)/g)]).toEqual([
    0,
    ['book.epub', 'packed', 'setup.exe'],
    ['link', 'notes', 'plain.exe'],
  ]);
  folder.write('d/wiped.zip', new Uint8Array(99));
  expect(await folder.lz('test -rq d')).toMatchObject(failure('wiped.zip'));
});

it('takes the outermost archive behind a stub, from a file or a pipe', async () => {
  const [inZip, inCab] = [zip({ 'zip file': 'a' }), cab({ 'cab file': 'a' })];
  const store = { method: 'store' };
  const folder = folderWith({
    a: join(STUB, cab({ 'outer cab': inZip }, store)),
    b: join(STUB, zip({ 'outer zip': inCab }, store)),
  });
  const listed = (await folder.lz('list a')).out + (await folder.lz('list', folder.read('b'))).out;
  expect(listed.match(/\w+ \w+$/gm)).toEqual(['outer cab', 'outer zip']);
});

it('does not take one archive for all of a file that holds more', async () => {
  const archive = zip({ a: 'a' });
  const folder = folderWith({ 'a.zip': archive, 'two.zip': join(archive, archive) });
  expect(await folder.lz('extract two.zip')).toMatchObject(failure('several archives'));
  expect((await folder.steps('tar cf b.tar two.zip a.zip', 'lz list b.tar')).out.match(/\S+$/gm)).toEqual([
    'name',
    'two.zip',
    'a.zip',
  ]);
  expect(await folder.lz('test', join(folder.read('b.tar'), folder.read('b.tar')))).toMatchObject(
    failure('another archive follows'),
  );
});

it.runIf(available('vectors'))('fails on a set with a cabinet missing, and finds the others in any case', async () => {
  const folder = folderWith();
  for (const part of [1, 2, 3, 4, 5])
    folder.write(
      `d/cabd_multi_basic_pt${part}.cab`.toUpperCase(),
      readShared(`vectors/cab/libmspack/cabd_multi_basic_pt${part}.cab`),
    );
  expect(await folder.lz('test -rq D')).toMatchObject({ status: 0, err: '' });
  expect(await folder.steps('rm D/*5.CAB', 'lz list D/CABD_MULTI_BASIC_PT1.CAB')).toMatchObject(
    failure('pt5.cab, is missing'),
  );
});

it('names entries that collide, also with -f', async () => {
  const entries = ['same', 'same', 'other'].map((data, index) => ({ name: index < 2 ? 'f' : './f', data }));
  const folder = folderWith({ 'twice.zip': handMadeZip(entries.slice(0, 2)), 'a.zip': handMadeZip(entries) });
  expect(await folder.lz('extract twice.zip')).toMatchObject({
    status: 0,
    err: expect.stringContaining('more than once'),
  });
  expect(await folder.lz('extract -f a.zip')).toMatchObject(failure('replaces the earlier entry f'));
});

it('names what an archive cannot hold', async () => {
  const folder = folderWith({ a: 'file', 'in/a/b': 'under a folder', 'in/c': '' });
  expect(await folder.lz('archive ../1.zip ../a a/b', undefined, { cwd: 'in' })).toMatchObject(
    failure('a/b: needs a folder'),
  );
  expect(await folder.steps('mkdir in/void', 'lz archive -q 2.cab in')).toMatchObject({
    status: 1,
    err: 'lz: in/void: left out, since a cabinet holds no empty folders\n',
  });
  expect(JSON.parse((await folder.lz('list --json 2.cab')).out).map(({ entry }) => entry)).toEqual(['in/a/b', 'in/c']);
  expect(await folder.lz('archive 3.cab in --exclude void')).toMatchObject({ status: 0, err: '' });
});

it.runIf(available('bgzip'))("fails on bgzip's file without its end block, unless it is told not to", async () => {
  const folder = folderWith({ f: text(99_999) });
  const lines = ['bgzip -k f', 'lz test -q f.gz', 'head -c -28 f.gz > cut.gz', 'lz decompress --rm cut.gz'];
  expect(await folder.steps(...lines)).toMatchObject(failure('--no-require-end'));
  expect(folder.names()).toEqual(['cut.gz', 'f', 'f.gz']);
  const accepted = await folder.lz('decompress --no-require-end -c cut.gz');
  expect(accepted).toMatchObject({ status: 0, err: '' });
  expectBytes(accepted.stdout, folder.read('f'));
});

it('writes to an open file where it stands, under any of its names', () => {
  const folder = folderWith({ 'f.gz': gzipSync('new '), log: 'old ' });
  const script = `ln -s /dev/stderr alias; $LZ decompress -fo /dev/fd/3 f.gz 3>> log && $LZ decompress -fo alias f.gz 2>> log &&
    { $LZ decompress -o /proc/self/fd/1 f.gz; printf end; } >> log`;
  expect([folder.shell(script).status, `${folder.read('log')}`]).toEqual([0, 'old new new new end']);
  expect(folder.shell('$LZ compress -c log >> log')).toMatchObject(failure('the input itself'));
});

it('fails when an output takes only a part', () => {
  const folder = folderWith({ 'f.gz': gzipSync(new Uint8Array(3000)), 'long.gz': gzipSync(new Uint8Array(3e6)) });
  expect(folder.shell("trap '' XFSZ; ulimit -f 1; $LZ decompress -c f.gz > out")).toMatchObject(failure('stdout'));
  expect(folder.shell('mkfifo pipe; head -c 1 pipe & $LZ decompress -o pipe long.gz')).toMatchObject(failure('pipe'));
});

it('does not take a container, or a cut archive, for the cabinet inside it', async () => {
  const inner = cab({ a: 'a' });
  const program = join(STUB, zip({ inner, rest: noise(999) }, { method: 'store' }));
  const folder = folderWith({
    inner,
    'cut.exe': program.subarray(0, -500),
    'b.7z': join(utf8('7z'), [0xbc, 0xaf, 0x27, 0x1c], inner, noise(99)),
    'b.a': join(utf8('!<arch>\n'), inner),
    unknown: join(new Uint8Array(99), inner, noise(99)),
    'both.exe': join(STUB, inner, zip({ b: 'b' })),
  });
  const inTar = await folder.steps('tar --format=v7 -cf b inner unknown', 'lz list b');
  expect(inTar.out.match(/\S+$/gm)).toEqual(['name', 'inner', 'unknown']);
  for (const name of ['cut.exe', 'b.7z', 'b.a'])
    expect([(await folder.lz(`test ${name}`)).status, (await folder.lz(`extract ${name}`)).status], name).toEqual([
      1, 1,
    ]);
  expect((await folder.lz('list unknown both.exe')).err).toMatch(
    /unknown: warning.*byte 99.*\n.*both.exe: warning.*cab/,
  );
});

it('does not let one input replace the output of another, even with -f', async () => {
  const folder = folderWith({ 'f.gz': gzipSync('one'), 'f.bgz': gzipSync('two') });
  expect(await folder.lz('decompress -f --rm f.gz f.bgz')).toMatchObject(failure('f has just been made from f.gz'));
  expect([folder.names(), `${folder.read('f')}`]).toEqual([['f', 'f.bgz'], 'one']);
});

it("replaces an earlier run's output with -f, and does not fail for an earlier run", async () => {
  const folder = folderWith({ 'f.gz': gzipSync('one'), 'f.bgz': gzipSync('two') });
  expect((await folder.lz('decompress f.gz absent')).status).toBe(1);
  expect([(await folder.lz('decompress -f f.bgz')).status, `${folder.read('f')}`]).toEqual([0, 'two']);
});

it('writes an archive through a link, also one to standard output', async () => {
  const lines = [
    'ln -s real.zip link.zip; ln -s /dev/stdout out.zip',
    'lz archive -f link.zip f',
    'test -L link.zip && $LZ archive -f out.zip f | cmp - real.zip',
  ];
  expect(await folderWith({ f: 'text', 'real.zip': '' }).steps(...lines)).toMatchObject({ status: 0, err: '' });
});
