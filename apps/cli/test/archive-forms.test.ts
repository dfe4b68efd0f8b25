import { gzipSync } from 'node:zlib';
import { loadMethod } from '@lz/registry';
import { tar, untar } from '@lz/tar';
import { available, handMadeTar } from '@lz/testkit';
import { unzip, zip } from '@lz/zip';
import { expect, it } from 'vitest';
import { folderWith } from './run.js';

const zstd = await loadMethod('zstd');

const OK = { status: 0, err: '' };

it('has aliases, and takes the paths of an archive from -C', async () => {
  const folder = folderWith({ 'site/a.txt': 'text' });
  const result = await folder.steps('lz a a.whl -C site .', 'lz x a.whl -C out', 'lz l a.whl');
  expect(result).toMatchObject({ ...OK, out: expect.stringContaining('a.txt') });
  expect([unzip(folder.read('a.whl')).map(({ name }) => name), `${folder.read('out/a.txt')}`]).toEqual([
    ['a.txt'],
    'text',
  ]);
});

it('refuses a second -C, which would mean something else than in tar', async () => {
  const folder = folderWith({ 'a/x': 'a', 'b/x': 'b', 'x.tar': tar({ x: '' }) });
  for (const line of ['a out.tar -C a x -C b x', 'x x.tar -C c -C d']) expect((await folder.lz(line)).status).toBe(2);
});

it('writes the format that --format names, also to standard output', async () => {
  const folder = folderWith({ a: 'text' });
  expect(unzip((await folder.lz('archive - --format zip a')).stdout)).toHaveLength(1);
  expect(await folder.lz('archive out.bin --format tar a')).toMatchObject(OK);
  expect(untar(folder.read('out.bin'))).toHaveLength(1);
  expect((await folder.lz('archive out.rar a')).status).toBe(2);
});

it('extracts several archives, decompresses what is none, and goes on after a bad one', async () => {
  const files = {
    'a.zip': zip({ a: '' }),
    'bad.zip': zip({ x: '' }).subarray(0, 50),
    'other.rar': 'Rar!\x1a\x07\0',
    'b.tgz': gzipSync(tar({ b: '' })),
    'c.gz': gzipSync('text'),
  };
  const folder = folderWith(files);
  const result = await folder.lz(`extract ${Object.keys(files).join(' ')} -C out`);
  expect([result.status, result.err]).toEqual([
    1,
    expect.stringMatching(/^lz: bad\.zip: .*--salvage.*\nlz: other\.rar: .*RAR.*\n$/),
  ]);
  expect(folder.names().filter((name) => name.startsWith('out/'))).toEqual(['out/a', 'out/b', 'out/c']);
});

it('takes a word for an entry if the file is a copy of that entry, and otherwise asks', async () => {
  const inner = zip({ a: '' });
  const folder = folderWith({ 'outer.zip': zip({ 'inner.zip': inner, other: '' }), 'inner.zip': inner });
  const namesIn = (out) => folder.names().filter((name) => name.startsWith(`${out}/`));
  expect(await folder.lz('extract outer.zip inner.zip -C 1')).toMatchObject({
    status: 0,
    err: expect.stringContaining('warning'),
  });
  folder.write('inner.zip', zip({ b: '' }));
  expect(await folder.lz('extract -f outer.zip inner.zip -C 2')).toMatchObject({
    status: 2,
    err: expect.stringContaining('--entry'),
  });
  expect(await folder.lz('extract outer.zip --entry inner.zip -C 3')).toMatchObject(OK);
  expect([1, 2, 3].flatMap(namesIn)).toEqual(['1/inner.zip', '3/inner.zip']);
});

it('extracts a self-extractor and an unrelated ZIP of its name, and a file that is named twice once', async () => {
  const folder = folderWith({
    'a.exe': Buffer.concat([Buffer.from('MZ program'), zip({ one: '' })]),
    'a.zip': zip({ two: '' }),
  });
  expect(await folder.lz('extract a.exe a.zip ./a.zip -C out')).toMatchObject(OK);
  expect(folder.names().filter((name) => name.startsWith('out/'))).toEqual(['out/one', 'out/two']);
});

it.each([
  ['garbage', 10],
  ['garbage', 1e6],
  ['\0\0\0\0', 10],
])('keeps what comes before %j in a compressed file of %i bytes', async (rest, length) => {
  const folder = folderWith({ 'f.zst': Buffer.concat([zstd.compress('x'.repeat(length)), Buffer.from(rest)]) });
  expect(await folder.lz('extract f.zst -C out')).toMatchObject({
    status: 1,
    err: expect.stringContaining('LZ_TRAILING_DATA'),
  });
  expect(folder.read('out/f')).toHaveLength(length);
});

it.runIf(available('zip'))(
  'tests a split archive under a folder once, but also a ZIP that only has the name of a program',
  async () => {
    const damaged = Buffer.from(zip({ two: 'some data' }, { method: 'store' }));
    const program = Buffer.concat([Buffer.from('MZ program'), zip({ one: '' })]);
    const folder = folderWith({
      long: 'x'.repeat(150_000),
      'd/a.exe': program,
      'd/a.zip': damaged.with(damaged.indexOf('some'), 0),
    });
    folder.shell('zip -0 -s 64k d/split.zip long');
    const { status, out, err } = await folder.lz('test -r d');
    expect([status, out]).toEqual([1, 'd/a.exe: OK\nd/split.z01: OK\n']);
    expect(err).toMatch(/a\.zip: two: .*LZ_CHECKSUM/);
    expect(err.match(/\S+(?=: warning: skipped, since it has been read)/g)).toEqual(['d/split.z02', 'd/split.zip']);
  },
);

it('sums up many errors of one kind, but shows the others, and all with -v', async () => {
  const names = Array.from({ length: 200 }, (_, index) => ({ name: `f${index}` }));
  const folder = folderWith({ 'a.tar': handMadeTar([...names, { name: '../up' }]) });
  await folder.lz('extract a.tar -C out');
  const { status, err } = await folder.lz('extract a.tar -C out');
  expect([status, err.trim().split('\n').length]).toEqual([1, 5]);
  expect(err).toMatch(/\.\.\/up: refused/);
  expect(err).toMatch(/197 more/);
  expect((await folder.lz('extract a.tar -v -C out')).err.trim().split('\n')).toHaveLength(201);
});

it('keeps to --max-entries', async () => {
  const result = await folderWith({ 'a.zip': zip({ a: '', b: '' }) }).lz('list --max-entries 1 a.zip');
  expect(result).toMatchObject({ status: 1, err: expect.stringContaining('--max-entries') });
});

/** Each prints what its shell offers for the end of a line. */
const COMPLETERS = {
  bash: (line) =>
    `source ./script; COMP_WORDS=(${line}); COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)); _lz; echo "\${COMPREPLY[@]}"`,
  fish: (line) => `fish -c 'source ./script; complete -C "${line}"'`,
  // zsh completes only on a terminal, which its zpty module provides.
  zsh: (line) =>
    `zsh -fc 'zmodload zsh/zpty; zpty z zsh -fi; zpty -w z "autoload compinit; compinit -uD; source ./script; lz() { echo got:\\$* end; exit }"; ` +
    `zpty -w z "${line}\t"; zpty -r z seen "*got:[a-z]* end*"; echo \${seen##*got:}'`,
};

for (const [shell, completer] of Object.entries(COMPLETERS)) {
  it.runIf(available(shell))(`completes commands, flags and methods in ${shell}`, async () => {
    const folder = folderWith();
    folder.write('script', (await folder.lz(`completions ${shell}`)).out);
    const offers = ['lz extr', 'lz x --strip', 'lz compress -m zst'].map((line) => folder.shell(completer(line)).out);
    expect(offers).toEqual(['extract', '--strip-components', 'zstd'].map((word) => expect.stringContaining(word)));
  });
}
