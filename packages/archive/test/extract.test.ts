import { chmodSync, lstatSync, readFileSync, readdirSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { extract, openArchive } from '@lz/archive/node';
import { tar } from '@lz/tar';
import {
  available,
  check,
  handMadeTar,
  handMadeZip,
  hangingSources,
  letsTimersRun,
  noise,
  runTool,
  scratchFolder,
} from '@lz/testkit';
import { zip } from '@lz/zip';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { errorLog, flipped, link, treeOf } from './folders.js';

const FILES = { 'top/a.js': 'a', 'top/a.js.map': 'map', 'top/lib/b.js': 'b', 'top/lib/[id].js': 'id' };

async function extracted(source, options?) {
  const folder = scratchFolder();
  await extract(source, folder, options);
  return treeOf(folder);
}

const filesIn = (tree) =>
  Object.keys(tree)
    .filter((name) => tree[name] !== '/')
    .sort();

describe.each([
  ['tar', tar, handMadeTar],
  ['ZIP', zip, handMadeZip],
])('a %s', (_, write, handMade) => {
  it('gives its files, links, modes and times, also from a stream', async () => {
    const mtime = new Date('2020-02-02T02:02:02Z');
    const entries = [
      { name: 'd/', mode: 0o700, mtime },
      { name: 'd/run', data: 'text', mode: 0o500, mtime },
      link('l', 'd/run'),
    ];
    for (const source of [write(entries), [write(entries)]]) {
      const folder = join(scratchFolder(), 'new/out');
      expect((await extract(source, folder)).entries).toBe(3);
      expect(treeOf(folder)).toEqual({ d: '/', 'd/run': 'text', l: '-> d/run' });
      const stats = ['d', 'd/run'].map((name) => statSync(join(folder, name)));
      expect(stats.map((found) => [found.mode & 0o7777, found.mtime])).toEqual([
        [0o700, mtime],
        [0o500, mtime],
      ]);
    }
  });

  it.each([
    [{ strip: 1 }, 'a.js a.js.map lib/[id].js lib/b.js'],
    [{ strip: 2 }, '[id].js b.js'],
    [{ include: 'top/lib', strip: 1 }, 'lib/[id].js lib/b.js'],
    [{ include: ['top/lib/[id].js', '*.map'] }, 'top/a.js.map top/lib/[id].js'],
    [{ include: 'top/**/{a,b}.js' }, 'top/a.js top/lib/b.js'],
    [{ exclude: ['lib', '*.map'] }, 'top/a.js'],
    [{ exclude: ['./*.js', '@(a|b).js', '!lib', 'top/*.map'] }, 'top/a.js top/lib/[id].js top/lib/b.js'],
    [{ filter: ({ size }) => size > 1 }, 'top/a.js.map top/lib/[id].js'],
    [{ include: [] }, ''],
  ])('selects by %j', async (options, names) => {
    expect(filesIn(await extracted(write(FILES), options)).join(' ')).toBe(names);
  });

  it.each([
    ['a name that climbs', [{ name: '../evil' }], 'LZ_UNSAFE_PATH ../evil'],
    ['a link that leads out', [link('l', '../side')], 'LZ_UNSAFE_PATH l'],
    ['a link that leads out by one that is there', [link('l', 'away/secret')], 'LZ_UNSAFE_PATH l'],
    ['a name that is too deep', [{ name: `${'a/'.repeat(1024)}f` }], `LZ_LIMIT ${'a/'.repeat(1024)}f`],
    ['a file that is there', [{ name: 'mine', data: 'new' }], 'LZ_EXISTS mine'],
    ['a path through a link that is there', [{ name: 'away/evil' }], 'LZ_UNSAFE_PATH away/evil'],
  ])('extracts nothing beside %s, or with onError the rest', async (_what, bad, error) => {
    const root = scratchFolder({ 'out/mine': 'mine', 'side/secret': 'secret' });
    symlinkSync('../side', join(root, 'out/away'));
    const before = treeOf(root);
    const entries = [{ name: 'first', data: '1' }, ...bad, { name: 'last', data: '2' }];
    const archive = (bad[0].name.length > 100 ? write : handMade)(entries);
    await expect(extract(archive, join(root, 'out'))).rejects.toMatchObject({ code: error.split(' ')[0] });
    expect(treeOf(root)).toEqual(before);
    const { errors, onError } = errorLog();
    await extract(archive, join(root, 'out'), { onError });
    expect([errors, treeOf(root)]).toEqual([[error], { ...before, 'out/first': '1', 'out/last': '2' }]);
  });

  it('puts a rooted name under the folder, with a warning', async () => {
    const onWarning = vi.fn();
    expect(await extracted(handMade([{ name: '/etc/a', data: 'a' }]), { onWarning })).toEqual({
      etc: '/',
      'etc/a': 'a',
    });
    expect(onWarning).toHaveBeenCalledOnce();
  });

  it('writes nothing outside its folder', async () => {
    const path = fc
      .array(fc.constantFrom('a', 'b', 'side', 'secret', '..', '.'), { minLength: 1, maxLength: 4 })
      .map((parts) => parts.join('/'));
    const type = fc.constantFrom('file', 'link', 'link', ...(write === tar ? ['hardlink'] : []));
    const entries = fc.array(fc.record({ name: path, type, data: path }), { maxLength: 8 });
    const options = fc.record({ overwrite: fc.boolean(), outsideLinks: fc.boolean(), strip: fc.nat(1) });
    await check(
      fc.asyncProperty(entries, entries, options, async (first, second, settings) => {
        const root = scratchFolder({ 'side/secret': 'secret' });
        const out = join(root, 'out');
        for (const list of [first, second])
          await extract(handMade(list), out, { ...settings, onError() {} }).catch(({ name }) =>
            expect(name).toBe('LzError'),
          );
        expect([readdirSync(root), treeOf(join(root, 'side'))]).toEqual([['out', 'side'], { secret: 'secret' }]);
        const secret = statSync(join(root, 'side/secret'));
        expect(secret.nlink).toBe(1);
        expect(Object.keys(treeOf(out)).filter((name) => name.includes('.lz-'))).toEqual([]);
      }),
    );
  });
});

it('is LZ_NOT_FOUND if a name to include is not there', async () => {
  const folder = scratchFolder();
  await expect(extract(tar(FILES), folder, { include: ['top', 'a.js'] })).rejects.toMatchObject({
    code: 'LZ_NOT_FOUND',
    entry: 'a.js',
  });
  expect(treeOf(folder)).toEqual({});
});

it('replaces files with overwrite, but not the archive, and keeps what else a folder has', async () => {
  const folder = scratchFolder({ 'd/a': 'old', 'd/mine': 'mine' });
  chmodSync(join(folder, 'd'), 0o710);
  const archive = zip([
    { name: 'd/', mode: 0o777 },
    { name: 'd/a', data: 'new' },
    { name: 'a.zip', data: 'x' },
  ]);
  writeFileSync(join(folder, 'a.zip'), archive);
  const { errors, onError } = errorLog();
  await extract(join(folder, 'a.zip'), folder, { overwrite: true, onError });
  expect([errors, treeOf(join(folder, 'd'))]).toEqual([['LZ_EXISTS a.zip'], { a: 'new', mine: 'mine' }]);
  expect([readFileSync(join(folder, 'a.zip')).equals(archive), statSync(join(folder, 'd')).mode & 0o777]).toEqual([
    true,
    0o710,
  ]);
});

describe('a damaged .tar.gz', () => {
  const whole = gzipSync(tar({ old: 'new', fresh: 'new', long: noise(300_000) }));
  const outcomeOf = async (archive, options) => {
    const folder = scratchFolder({ old: 'old' });
    const error = await extract(archive, folder, { overwrite: true, ...options }).catch((thrown) => thrown);
    const tree = treeOf(folder);
    return [error.code, tree.old, Object.keys(tree).sort().join(' ')];
  };
  const onError = () => {};

  it.each([
    ['a wrong checksum', flipped(whole, -6), {}, ['LZ_CHECKSUM', 'old', 'old']],
    ['a wrong checksum, with onError', flipped(whole, -6), { onError }, ['LZ_CHECKSUM', 'old', 'old']],
    [
      'a wrong checksum, with salvage',
      flipped(whole, -6),
      { onError, salvage: true },
      ['LZ_CHECKSUM', 'old', 'fresh long old'],
    ],
    ['a truncation', whole.subarray(0, 200_000), {}, ['LZ_TRUNCATED', 'old', 'old']],
    ['a truncation, with onError', whole.subarray(0, 200_000), { onError }, ['LZ_TRUNCATED', 'old', 'fresh old']],
  ])('replaces nothing after %s', async (_, archive, options, outcome) => {
    expect(await outcomeOf(archive, options)).toEqual(outcome);
  });
});

it('leaves nothing after a limit, an abort or an error in a callback', async () => {
  const folder = scratchFolder();
  const archive = tar({ a: 'text', zeros: new Uint8Array(1e6) });
  await expect(extract(gzipSync(archive), folder, { maxOutputLength: 1e5 })).rejects.toMatchObject({
    code: 'LZ_LIMIT',
  });
  for (const { source } of hangingSources(archive.subarray(0, 500_000)))
    await expect(extract(source, folder, { signal: AbortSignal.timeout(20) })).rejects.toMatchObject({
      name: 'TimeoutError',
    });
  const onProgress = () => expect.unreachable('stop');
  await expect(extract(archive, folder, { onProgress, onError() {} })).rejects.toThrow('stop');
  expect(treeOf(folder)).toEqual({});
});

it('shows no file before the end, and lets nobody else into what it stages', async () => {
  const folder = scratchFolder();
  const seen = new Set();
  const onProgress = () => {
    for (const name of readdirSync(folder))
      seen.add(`${name.slice(0, 4)} ${(lstatSync(join(folder, name)).mode & 0o777).toString(8)}`);
  };
  await extract(tar(FILES), folder, { onProgress });
  expect([...seen]).toEqual(['.lz- 700']);
});

it('reports its progress, with the total where there is a directory', async () => {
  for (const [archive, total] of [
    [zip(FILES), { totalBytes: 4 }],
    [tar(FILES), {}],
  ]) {
    const onProgress = vi.fn();
    expect(await extract(archive, scratchFolder(), { exclude: '*.map', onProgress })).toEqual({ entries: 3, bytes: 4 });
    expect(onProgress).toHaveBeenLastCalledWith({ name: 'top/lib/[id].js', entries: 3, bytes: 4, ...total });
  }
});

it('counts only the bytes that it has kept', async () => {
  const whole = Buffer.from(
    zip([{ name: 'a', data: 'good' }, { name: 'b', data: 'damaged' }, link('l', 'a')], { method: 'store' }),
  );
  const archive = flipped(new Uint8Array(whole), whole.indexOf('damaged'));
  for (const source of [archive, [archive]])
    expect(await extract(source, scratchFolder(), { onError() {} })).toEqual({ entries: 2, bytes: 4 });
});

it("takes another archive's entry as its source", async () => {
  const found = [];
  for await (const entry of await openArchive(zip({ 'a.tgz': gzipSync(tar({ a: 'text' })) })))
    found.push(await extracted(entry));
  expect(found).toEqual([{ a: 'text' }]);
});

it('names salvage for a truncated ZIP, and with it keeps the whole entries', async () => {
  const [archive, folder] = [zip({ a: 'text' }).subarray(0, -30), scratchFolder()];
  await expect(extract(archive, folder)).rejects.toMatchObject({ code: 'LZ_TRUNCATED', option: 'salvage' });
  await expect(extract(archive, folder, { salvage: true, onError() {} })).rejects.toMatchObject({
    code: 'LZ_TRUNCATED',
  });
  expect(treeOf(folder)).toEqual({ a: 'text' });
});

it('asks a filter about the mode of a streamed ZIP entry once that is known, and skips by name at once', async () => {
  const archive = zip([
    { name: 'run', data: 'x', mode: 0o755 },
    { name: 'long', data: new Uint8Array(1e5), mode: 0o644 },
  ]);
  expect(await extracted([archive], { filter: ({ mode }) => mode & 0o100 })).toEqual({ run: 'x' });
  expect(await extracted([archive], { filter: ({ name }) => name === 'run', maxOutputLength: 100 })).toEqual({
    run: 'x',
  });
});

it("replaces nothing with a streamed ZIP's entries that its directory has not confirmed, and keeps them private", async () => {
  const folder = scratchFolder({ old: 'old' });
  const archive = zip([
    { name: 'old', data: 'new' },
    { name: 'key', data: 'secret', mode: 0o600 },
  ]).subarray(0, -30);
  await expect(extract([archive], folder, { overwrite: true, onError() {} })).rejects.toMatchObject({
    code: 'LZ_TRUNCATED',
  });
  expect([treeOf(folder), statSync(join(folder, 'key')).mode & 0o777]).toEqual([{ old: 'old', key: 'secret' }, 0o600]);
});

it('does not take names that strip has made equal for versions of one file', async () => {
  const entries = [
    { name: 'a/x', data: 'old' },
    { name: 'b/y', data: 'B' },
    { name: 'a/x', data: 'A' },
    { name: 'b/x', data: 'B' },
    { name: 'a/y/' },
    { name: 'b/good', type: 'hardlink', data: 'a/x' },
    { name: 'b/bad', type: 'hardlink', data: 'b/x' },
  ];
  const { errors, onError } = errorLog();
  expect(await extracted(handMadeTar(entries), { strip: 1, onError })).toEqual({ x: 'A', y: 'B', good: 'A' });
  expect(errors).toEqual(['LZ_EXISTS b/x', 'LZ_EXISTS a/y/', 'LZ_UNSAFE_PATH b/bad']);
});

it.each([handMadeTar, handMadeZip])('extracts nothing if onError throws', async (write) => {
  const folder = scratchFolder();
  const onError = vi.fn((error) => {
    throw error;
  });
  await expect(
    extract(write([{ name: 'a' }, { name: '../b' }, { name: 'c' }]), folder, { onError }),
  ).rejects.toMatchObject({ code: 'LZ_UNSAFE_PATH' });
  expect([treeOf(folder), onError.mock.calls.length]).toEqual([{}, 1]);
});

it('refuses options that would have it write more than is meant', async () => {
  for (const options of [
    { ignore: ['a'] },
    { stripComponents: 1 },
    { maxFiles: 1 },
    { map() {} },
    { filter: async () => false },
    { salvage: true },
  ])
    await expect(extracted(tar(FILES), options)).rejects.toThrow(TypeError);
});

it('follows links through its own and those that are there, also in a circle', async () => {
  const folder = scratchFolder({ 'lib64/a': 'a' });
  symlinkSync('lib64', join(folder, 'lib'));
  symlinkSync('/', join(folder, 'lib64/root'));
  const { errors, onError } = errorLog();
  const links = [link('good', 'own/a'), link('bad', 'own/root/etc'), link('own', 'lib'), link('circle', 'circle/a')];
  await extract(tar(links), folder, { onError });
  expect([errors, readFileSync(join(folder, 'good'), 'utf8')]).toEqual([['LZ_UNSAFE_PATH bad'], 'a']);
});

it('follows a link that is 1,000 folders deep', async () => {
  const [name, target] = [`${'a/'.repeat(999)}l`, `${'../'.repeat(999)}a`];
  const folder = scratchFolder();
  await extract(tar([link(name, target)]), folder);
  expect(statSync(join(folder, name)).ino).toBe(statSync(join(folder, 'a')).ino);
  await expect(extracted(tar([link(name, `../${target}`)]))).rejects.toMatchObject({ code: 'LZ_UNSAFE_PATH' });
});

it('lets timers run', async () => {
  const archive = tar(Array.from({ length: 8000 }, (_, index) => ({ name: `${index}`, data: 'x' })));
  expect(await letsTimersRun(() => extract(archive, scratchFolder()))).toBe(true);
});

it.runIf(available('dpkg-deb')).each(['gzip', 'xz', 'zstd', 'none'])(
  'unpacks a Debian package with %s as dpkg does',
  async (codec) => {
    const control = 'Package: a\nVersion: 1\nArchitecture: all\nMaintainer: a\nDescription: a\n';
    const root = scratchFolder({ 'a/DEBIAN/control': control, 'a/usr/bin/a': 'text' });
    symlinkSync('/usr/bin/a', join(root, 'a/usr/bin/b'));
    runTool(
      'sh',
      ['-c', `chmod 755 a/DEBIAN && dpkg-deb -Z${codec} -b a a.deb && dpkg-deb -x a.deb theirs`],
      undefined,
      root,
    );
    expect((await extract(join(root, 'a.deb'), join(root, 'members'))).entries).toBe(3);
    const data = readdirSync(join(root, 'members')).find((name) => name.startsWith('data.tar'));
    expect(await extracted(join(root, 'members', data), { outsideLinks: true })).toEqual(treeOf(join(root, 'theirs')));
  },
);
