import {
  appendFileSync,
  chmodSync,
  existsSync,
  linkSync,
  mkdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { create, extract, remove, update } from '@lz/archive/node';
import { untar } from '@lz/tar';
import { available, check, expectBytes, letsTimersRun, mixed, runTool, scratchFolder } from '@lz/testkit';
import { unzip } from '@lz/zip';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { errorLog, text, treeOf } from './folders.js';

const FILES = { 'dist/a.js': 'some text', 'dist/a.js.map': 'map', 'dist/lib/é.js': 'more' };
const target = (name) => join(scratchFolder(), name);
const namesIn = (path) => unzip(readFileSync(path)).map(({ name }) => name);

describe.runIf(available('bsdtar'))('bsdtar', () => {
  it.each(['zip', 'jar', 'tar', 'tar.gz', 'tgz', 'tar.xz', 'tar.zst', 'tar.bz2', 'tar.lz4', 'cab'])(
    'extracts a .%s',
    async (extension) => {
      const [cwd, out, path] = [scratchFolder(FILES), scratchFolder(), target(`a.${extension}`)];
      if (extension !== 'cab') {
        symlinkSync('lib/é.js', join(cwd, 'dist/link'));
        mkdirSync(join(cwd, 'dist/empty'));
      }
      await create(path, ['dist'], { cwd });
      runTool('bsdtar', ['-xf', path, '-C', out]);
      expect(treeOf(out)).toEqual(treeOf(cwd));
    },
  );

  it('agrees on any tree, both ways', async () => {
    const part = fc.constantFrom('a', 'b c', 'ü', '-d', '[e]', '.f', 'g'.repeat(120));
    const path = fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => `${parts.join('/')}.txt`);
    const trees = fc.dictionary(path, fc.string(), { minKeys: 1, maxKeys: 6 });
    await check(
      fc.asyncProperty(trees, fc.constantFrom('zip', 'tar.gz'), async (files, extension) => {
        const [cwd, ours, theirs] = [scratchFolder(files), target(`a.${extension}`), target(`a.${extension}`)];
        const outs = [scratchFolder(), scratchFolder()];
        await create(ours, '.', { cwd });
        runTool('bsdtar', ['-xf', ours, '-C', outs[0]]);
        runTool('bsdtar', ['-acf', theirs, '-C', cwd, '.']);
        await extract(theirs, outs[1]);
        expect(outs.map((out) => treeOf(out))).toEqual([treeOf(cwd), treeOf(cwd)]);
      }),
      20,
    );
  });

  it('decrypts a ZIP', async () => {
    const path = target('a.zip');
    await create(path, 'dist/a.js', { cwd: scratchFolder(FILES), password: 'secret' });
    expect(text(runTool('bsdtar', ['-xOf', path, '--passphrase', 'secret']))).toBe('some text');
    expect(() => unzip(readFileSync(path))).toThrow('encrypted');
  });
});

it('leaves out what is excluded, and reports its progress', async () => {
  const [path, onProgress] = [target('a.zip'), vi.fn()];
  const totals = await create(path, ['dist', 'dist/a.js'], {
    cwd: scratchFolder(FILES),
    exclude: ['*.map'],
    onProgress,
  });
  expect(namesIn(path)).toEqual(['dist/', 'dist/a.js', 'dist/lib/', 'dist/lib/é.js']);
  expect(totals).toEqual({ entries: 4, bytes: 13 });
  expect(onProgress).toHaveBeenLastCalledWith({ name: 'dist/lib/é.js', ...totals, totalBytes: 13 });
});

it('keeps hard links in a tar', async () => {
  const [cwd, path] = [scratchFolder({ a: 'text' }), target('a.tar')];
  linkSync(join(cwd, 'a'), join(cwd, 'b'));
  await create(path, '.', { cwd });
  expect(untar(readFileSync(path)).at(-1)).toMatchObject({ name: 'b', type: 'hardlink', target: 'a' });
});

it("puts an EPUB's media type first, and stores it", async () => {
  const path = target('a.epub');
  await create(path, '.', { cwd: scratchFolder({ 'META-INF/container.xml': '', mimetype: 'application/epub+zip' }) });
  expect(readFileSync(path, 'latin1').slice(30, 58)).toBe('mimetypeapplication/epub+zip');
});

it.each([{}, { level: 1 }, { codecOptions: { strategy: 'rle', windowBits: 10 } }])(
  'writes the same ZIP on threads with %j',
  async (options) => {
    const data = mixed(3e6);
    const cwd = scratchFolder(
      Object.fromEntries(Array.from({ length: 400 }, (_, index) => [`f${index}`, data.subarray(index, index * 40)])),
    );
    writeFileSync(join(cwd, 'f200-long'), data);
    const [one, two] = [target('a.zip'), target('a.zip')];
    await create(one, '.', { cwd, ...options, threads: 1 });
    await create(two, '.', { cwd, ...options, threads: 2 });
    expectBytes(new Uint8Array(readFileSync(two)), new Uint8Array(readFileSync(one)));
    expectBytes(unzip(readFileSync(two), { filter: ({ name }) => name === 'f200-long' })[0].data, data);
  },
);

it('writes the same bytes for the same files with SOURCE_DATE_EPOCH', async () => {
  vi.stubEnv('SOURCE_DATE_EPOCH', '1000000000');
  onTestFinished(() => vi.unstubAllEnvs());
  const paths = [target('a.tgz'), target('a.tgz')];
  for (const [index, path] of paths.entries()) {
    const cwd = scratchFolder(FILES);
    utimesSync(join(cwd, 'dist/a.js'), 2e9 + index, 2e9 + index);
    await create(path, 'dist', { cwd });
  }
  expect(readFileSync(paths[0])).toEqual(readFileSync(paths[1]));
});

describe('a stream', () => {
  it('gets the archive, and is ended', async () => {
    const [node, web] = [new PassThrough(), new TransformStream()];
    for (const [sink, source] of [
      [node, node],
      [web.writable, web.readable],
    ]) {
      const [bytes] = await Promise.all([
        buffer(source),
        create(sink, 'dist/a.js', { cwd: scratchFolder(FILES), format: 'zip' }),
      ]);
      expect(unzip(bytes).map(({ data }) => text(data))).toEqual(['some text']);
    }
  });

  it.each([{ format: 'zip' }, {}])('is destroyed on failure, with %j', async (options) => {
    const sink = new PassThrough().resume();
    await expect(create(sink, ['dist', 'missing'], { cwd: scratchFolder(FILES), ...options })).rejects.toThrow(
      /missing|format/,
    );
    expect([sink.destroyed, sink.writableFinished]).toEqual([true, false]);
  });

  it('that fails rejects the call', async () => {
    const sink = new Writable({ write: (_chunk, _encoding, done) => done(new Error('gone')) });
    await expect(create(sink, 'dist', { cwd: scratchFolder(FILES), format: 'tar.gz' })).rejects.toThrow('gone');
  });
});

it('writes no archive if a file is missing, or with onError one of the rest', async () => {
  const [cwd, out] = [scratchFolder(FILES), scratchFolder()];
  const path = join(out, 'a.zip');
  await expect(create(path, ['dist/a.js', 'missing'], { cwd })).rejects.toMatchObject({
    code: 'ENOENT',
    entry: join(cwd, 'missing'),
  });
  expect(treeOf(out)).toEqual({});
  const { errors, onError } = errorLog();
  await create(path, ['dist/a.js', 'missing'], { cwd, onError });
  expect([errors, namesIn(path)]).toEqual([[`ENOENT ${join(cwd, 'missing')}`], ['dist/a.js']]);
});

it('replaces an archive only with overwrite and a complete one, which gets its mode', async () => {
  const cwd = scratchFolder({ ...FILES, 'a.zip': 'old' });
  const path = join(cwd, 'a.zip');
  chmodSync(path, 0o600);
  const refused = [
    ['dist', {}],
    [['dist', 'missing'], { overwrite: true, onError() {} }],
    [['dist', 'a.zip'], { overwrite: true }],
  ];
  for (const [paths, options] of refused) {
    await expect(create(path, paths, { cwd, ...options })).rejects.toMatchObject({ code: 'LZ_EXISTS' });
    expect(readFileSync(path, 'utf8')).toBe('old');
  }
  await create(path, '.', { cwd, overwrite: true, exclude: 'lib' });
  expect([namesIn(path), statSync(path).mode & 0o777]).toEqual([['dist/', 'dist/a.js', 'dist/a.js.map'], 0o600]);
});

it('stores another hard link of the archive that it replaces', async () => {
  const cwd = scratchFolder({ 'a.zip': 'old' });
  linkSync(join(cwd, 'a.zip'), join(cwd, 'monday.zip'));
  await create(join(cwd, 'a.zip'), '.', { cwd, overwrite: true });
  expect(namesIn(join(cwd, 'a.zip'))).toEqual(['monday.zip']);
});

it('takes a path that is spelt in two ways once, unless that makes it two files', async () => {
  const cwd = scratchFolder(FILES);
  symlinkSync('dist', join(cwd, 'link'));
  expect((await create(target('a.tar'), ['dist', './dist', 'dist/', 'dist/lib/'], { cwd })).entries).toBe(5);
  for (const paths of [
    ['link', 'link/'],
    ['link/', 'link'],
  ])
    await expect(create(target('a.tar'), paths, { cwd })).rejects.toMatchObject({ code: 'LZ_EXISTS' });
});

it('can be aborted while it waits for the password', async () => {
  const options = { cwd: scratchFolder(FILES), password: () => new Promise(() => {}), signal: AbortSignal.timeout(50) };
  await expect(create(target('a.zip'), 'dist', options)).rejects.toMatchObject({ name: 'TimeoutError' });
});

it.each(['zip', 'tar', 'cab'])('notices a file that grows while it goes into a .%s', async (extension) => {
  const [cwd, path] = [scratchFolder({ log: 'x'.repeat(5e6) }), target(`a.${extension}`)];
  const onProgress = vi.fn().mockImplementationOnce(() => appendFileSync(join(cwd, 'log'), 'more'));
  await expect(create(path, 'log', { cwd, onProgress })).rejects.toMatchObject({
    code: 'LZ_CHANGED',
    entry: join(cwd, 'log'),
  });
  expect(existsSync(path)).toBe(false);
});

it.each([
  ['a.tar', { password: 'secret' }, TypeError],
  ['a.zip', { password: () => undefined }, TypeError],
  ['a.zip', { encryption: 'aes-256' }, TypeError],
  ['a.zip', { filter: () => false }, TypeError],
  ['a.zip', { ignore: ['*.map'] }, TypeError],
  ['a.zip', { level: 99 }, RangeError],
  ['a.tar.gz', { method: 'xz' }, RangeError],
  ['a.rar', {}, RangeError],
  ['a.deb', {}, RangeError],
])('refuses %s with %j', async (name, options, kind) => {
  const out = scratchFolder();
  await expect(create(join(out, name), 'dist', { cwd: scratchFolder(FILES), ...options })).rejects.toThrow(kind);
  expect(treeOf(out)).toEqual({});
});

it('lets timers run, and leaves nothing when it is aborted', async () => {
  const [cwd, out] = [scratchFolder({ long: mixed(8e6) }), scratchFolder()];
  const controller = new AbortController();
  const aborted = create(join(out, 'a.zip'), 'long', {
    cwd,
    signal: controller.signal,
    onProgress: () => controller.abort(),
  });
  await expect(aborted).rejects.toMatchObject({ name: 'AbortError' });
  expect(treeOf(out)).toEqual({});
  expect(await letsTimersRun(() => create(join(out, 'a.tgz'), 'long', { cwd, threads: 1 }))).toBe(true);
});

describe('editing', () => {
  it('adds, replaces and removes', async () => {
    const [cwd, path] = [scratchFolder(FILES), target('a.zip')];
    await update(path, ['dist/a.js', 'dist/a.js.map'], { cwd });
    writeFileSync(join(cwd, 'dist/a.js'), 'new');
    expect(await update(path, ['dist/a.js', 'dist/lib/é.js'], { cwd })).toEqual({ entries: 2, bytes: 7 });
    expect(await remove(path, '*.map')).toEqual({ entries: 1, bytes: 3 });
    await expect(remove(path, ['dist', 'missing'])).rejects.toMatchObject({ code: 'LZ_NOT_FOUND' });
    expect(unzip(readFileSync(path)).map(({ name, data }) => `${name} ${text(data)}`)).toEqual([
      'dist/a.js new',
      'dist/lib/é.js more',
    ]);
  });

  it('loses neither of two edits at once unnoticed', async () => {
    const [cwd, path] = [scratchFolder({ a: '', b: '', c: '' }), target('a.zip')];
    await create(path, 'a', { cwd });
    const outcomes = await Promise.allSettled(['b', 'c'].map((name) => update(path, name, { cwd })));
    const added = ['b', 'c'].filter((_, index) => outcomes[index].status === 'fulfilled');
    expect([namesIn(path).sort(), added.length > 0]).toEqual([['a', ...added], true]);
  });
});
