import { lstatSync, readlinkSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { tar } from '@lz/tar';
import { available, handMadeTar, mixed, readShared, text } from '@lz/testkit';
import { zip } from '@lz/zip';
import { expect, it } from 'vitest';
import { folderWith } from './run.js';

const OK = { status: 0, err: '' };
const failure = (words) => ({ status: 1, err: expect.stringContaining(words) });
const linesOf = ({ err }) => err.trim().split('\n');

const link = (name, data) => ({ name, type: 'link', data });
const hard = (name, data) => ({ name, type: 'hardlink', data });

/** `same A B` compares two trees, with their types, modes, times and counts of links. */
const SAME = `list() { (cd $1; find . -mindepth 1 -printf '%p %y %m %Ts %n %l\\n' | sort); }
  same() { diff -r --no-dereference $1 $2 && diff <(list $1) <(list $2); }`;

it.runIf(available('tar', 'bsdtar'))('gives the trees that GNU tar and bsdtar do, both ways', async () => {
  const folder = folderWith({ 'src/in/d/small': text(5000), 'src/in/large': mixed(4_300_000) });
  const results = [
    folder.shell(`set -e; cd src; mkdir in/void; chmod 750 in/d; ln in/large in/d/hard; ln -s ../large in/d/soft
      echo a > in/$'\\xff'; ln in/$'\\xff' in/é${'n'.repeat(120)}; touch -d 1960-01-01 in/d/small; touch -hd 2001-01-01 in/d/soft in/d
      tar czf ../gnu.tgz in; LC_ALL=C bsdtar cf ../bsd.tar in 2> /dev/null`),
    await folder.lz('archive ../ours.tgz -1 in', undefined, { cwd: 'src' }),
    await folder.lz('extract - -C gnu', folder.read('gnu.tgz')),
    await folder.lz('extract bsd.tar -C bsd'),
    folder.shell(`set -e; ${SAME}
      for tool in tar bsdtar; do mkdir $tool; $tool xf ours.tgz -C $tool 2> /dev/null; same src $tool; done
      same src gnu; same src bsd`),
  ];
  for (const result of results) expect(result).toMatchObject({ ...OK, out: '' });
});

it.runIf(available('bsdtar')).each(['tar.bz2 -1', 'txz -T2', 'tar.zst --level 5', 'tar.lz4', 'tar.lz', 'tar.Z'])(
  'writes a.%s, and knows it by its content',
  async (words) => {
    const name = `a.${words.split(' ')[0]}`;
    const folder = folderWith({ f: 'text ' });
    const lines = [`lz archive a.${words} f`, `test $(wc -c < ${name}) -lt 999 && bsdtar xOf ${name}`];
    expect(await folder.steps(...lines)).toMatchObject({ ...OK, out: 'text ' });
    expect(await folder.lz('extract -c -', folder.read(name))).toMatchObject({ ...OK, out: 'text ' });
  },
);

it('extracts from a file that is its standard input', () => {
  const folder = folderWith({ a: gzipSync(tar({ f: 'text' })) });
  expect(folder.shell('$LZ extract -c - < a')).toMatchObject({ ...OK, out: 'text' });
});

it.runIf(available('dpkg-deb', 'npm', 'tar'))('extracts a Debian package and what npm packs', async () => {
  const folder = folderWith({
    'deb/DEBIAN/control': 'Package: a\nVersion: 1\nArchitecture: all\nMaintainer: a\nDescription: a\n',
    'deb/usr/bin/a': 'a',
    'npm/package.json': '{ "name": "a", "version": "1.0.0" }',
    [`npm/${'ž'.repeat(70)}.js`]: 'a',
  });
  const results = [
    folder.shell(`set -e; ln -s /usr/bin/a deb/usr/bin/b; dpkg-deb -b deb a.deb > /dev/null; dpkg-deb -x a.deb theirs
      dpkg-deb --fsys-tarfile a.deb > data.tar; npm pack --silent --offline ./npm > /dev/null`),
    await folder.lz('extract - -C ours --outside-links', folder.read('data.tar')),
    await folder.lz('extract a-1.0.0.tgz --strip-components 1 -C unpacked'),
    folder.shell(`set -e; ${SAME}; same ours theirs; diff -r npm unpacked`),
  ];
  for (const result of results) expect(result).toMatchObject({ ...OK, out: '' });
});

it('writes to a pipe, and lists a compressed tar as a stream or by its entries', async () => {
  const folder = folderWith({ 'd/f': 'text' });
  folder.write('a.tar', (await folder.lz('archive - d')).stdout);
  folder.write('b', (await folder.lz('archive - -m xz d')).stdout);
  expect((await folder.lz('test a.tar b')).out).toBe('a.tar: OK\nb: OK\n');
  const listed = async (words) => JSON.parse((await folder.lz(`list --json ${words}`)).out);
  expect(await listed('b')).toMatchObject([{ method: 'xz', originalBytes: 10_240 }]);
  expect((await listed('--entries b a.tar')).map(({ entry, type }) => `${entry} ${type}`)).toEqual([
    'd/ folder',
    'd/f file',
    'd/ folder',
    'd/f file',
  ]);
  expect(await folder.lz('decompress a.tar')).toMatchObject(failure('is a tar archive'));
});

it.each(['archive a.tar -9 a', 'archive a.tar.gz -m xz a', 'archive a.gz a'])(
  'calls "%s" wrong usage',
  async (words) => {
    expect((await folderWith({ a: '' }).lz(words)).status).toBe(2);
  },
);

it('lets a later entry replace an earlier one of any type, and nothing that was there', async () => {
  const pairs = [
    [{ name: 'f', data: 'first' }, hard('kept', 'f'), { name: 'f', data: 'second' }, hard('f', 'f')],
    [link('l', 'f'), { name: 'l', data: 'no link' }, { name: 'm' }, link('m', 'f')],
    [{ name: 'd' }, { name: 'd/' }, { name: 'e/' }, { name: 'e', data: 'no folder' }, { name: 'old', data: 'new' }],
  ];
  const folder = folderWith({ 'a.tar': tar(pairs.flat()), old: 'old' });
  expect(linesOf(await folder.lz('extract a.tar'))).toEqual([expect.stringContaining('old already exists')]);
  expect(await folder.lz('extract a.tar -C new')).toMatchObject(OK);
  for (const top of ['', 'new/']) {
    const found = ['f', 'kept', 'l', 'e'].map((name) => `${folder.read(top + name)}`);
    expect(found).toEqual(['second', 'first', 'no link', 'no folder']);
    expect([readlinkSync(folder.path(`${top}m`)), lstatSync(folder.path(`${top}d`)).isDirectory()]).toEqual([
      'f',
      true,
    ]);
  }
  expect(`${folder.read('old')}`).toBe('old');
});

it.each(['', ' --outside-links'])('writes nothing outside its folder%s', async (flag) => {
  const folder = folderWith({ 'side/secret': 'secret', 'out/mine': 'mine' });
  const side = folder.path('side');
  const refused = [
    ...['../evil', `/..${side}/evil`, 'away/evil'].map((name) => ({ name, data: 'x' })),
    ...['../side/secret', `${side}/secret`, 'away/secret', 'mine'].map((target, index) => hard(`h${index}`, target)),
  ];
  // A folder that a link is judged by, or lies in, gives way to a link.
  const swaps = [{ name: 'd/' }, link('sly', 'd/../side'), link('d', '.'), link('e/evil', 'x'), link('e', side)];
  const moved = [link('a/b/up', '../../side'), hard('up', 'a/b/up'), link('over', `${side}/secret`), { name: 'over' }];
  folder.write('a.tar', handMadeTar([link('away', side), ...refused, ...swaps, ...moved]));
  const named = (await folder.lz(`extract a.tar -fv -C out${flag}`)).err.match(/\w+(?=: refused)/g);
  const outside = ['away', 'sly', 'e', 'up'];
  const always = ['evil', 'evil', 'evil', 'evil', 'h0', 'h1', 'h2', 'h3'];
  expect(named.sort()).toEqual([...always, ...(flag ? [] : outside)].sort());
  expect(folder.shell('ls side; cat side/secret; stat -c %h side/secret out/mine').out).toBe('secret\nsecret1\n1\n');
  expect(outside.map((name) => !!lstatSync(folder.path(`out/${name}`), { throwIfNoEntry: false }))).toEqual(
    outside.map(() => !!flag),
  );
});

it.runIf(available('tar'))('skips special files with a warning', async () => {
  const folder = folderWith({ f: '' });
  const result = await folder.lz('extract - -C out', folder.shell('mkfifo p; tar c p f -C / dev/null').stdout);
  expect([
    result.status,
    result.out + folder.shell('ls out').out,
    result.err.match(/warning: skipped/g).length,
  ]).toEqual([0, 'f\n', 2]);
});

it.runIf(available('vectors'))('writes 60 GB with holes, unless that is over the limit', async () => {
  const folder = folderWith({ 'a.tar': readShared('vectors/tar/go/pax-sparse-big.tar') });
  expect([(await folder.lz('extract a.tar --max-output 1G')).status, folder.names()]).toEqual([1, ['a.tar']]);
  expect(
    await folder.steps(
      'lz test -q a.tar',
      'lz extract a.tar',
      'tail -c 512 pax-sparse | cmp - <(tail -c 1536 a.tar | head -c 512)',
    ),
  ).toMatchObject(OK);
  const { size, blocks } = lstatSync(folder.path('pax-sparse'));
  expect([size, blocks < 1000]).toEqual([60e9, true]);
});

it('keeps the whole entries of a cut or damaged archive, with one line', async () => {
  const archive = tar([{ name: 'a', data: 'a' }, link('l', 'a'), { name: 'b', data: mixed(99_999) }, { name: 'c' }]);
  const packed = gzipSync(archive);
  const flip = (bytes, at) => bytes.map((byte, index) => (index === at ? byte ^ 1 : byte));
  for (const [input, words, names] of [
    [archive.subarray(0, 5000), 'LZ_TRUNCATED', 'a l'],
    [packed.subarray(0, packed.length >> 1), 'LZ_TRUNCATED', 'a l'],
    [flip(packed, packed.length - 8), 'LZ_CHECKSUM', ''],
    [flip(archive, 0), 'checksum', 'b c l'],
  ]) {
    const folder = folderWith();
    for (const result of [await folder.lz('extract -', input), await folder.lz('test', input)])
      expect([result.status, result.out, linesOf(result)]).toEqual([1, '', [expect.stringContaining(words)]]);
    expect(folder.names().join(' ')).toBe(names);
  }
});

it('takes nothing that is inside a damaged entry for the archive, or for a newer version', async () => {
  const wiped = tar({ inner: zip({ a: '' }) }).fill(0, 0, 512);
  const nested = tar({ a: 'good', inner: tar({ a: 'nested' }) }).fill(1, 1024, 1025);
  const folder = folderWith({ 'a.tar': wiped, 'a.tar.gz': gzipSync(wiped), 'b.tar': nested });
  expect(await folder.lz('test a.tar a.tar.gz')).toMatchObject({ status: 1, out: '' });
  expect([(await folder.lz('extract b.tar')).status, `${folder.read('a')}`]).toEqual([1, 'good']);
});

it('takes zeros for an empty archive, and a name that starts as a magic does for a name', async () => {
  const folder = folderWith({ zeros: new Uint8Array(10_240), odd: tar({ 'BZh91AY&SY': '' }), 'a.tgz': gzipSync('a') });
  expect(await folder.steps('lz extract zeros', 'lz extract odd', 'ls B*')).toMatchObject({
    ...OK,
    out: 'BZh91AY&SY\n',
  });
  expect(await folder.lz('extract a.tgz')).toMatchObject(failure('too short for a tar archive'));
});
