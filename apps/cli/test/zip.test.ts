/** Passwords, editing, pipes, salvage and split archives. */
import { readdirSync, readlinkSync, statSync } from 'node:fs';
import { available, collect, expectBytes, handMadeZip, join, mixed, noise, text, utf8 } from '@lz/testkit';
import { unzip, zip, zipChunks } from '@lz/zip';
import { password } from '@lz/zip-crypto';
import { expect, it } from 'vitest';
import { folderWith } from './run.js';

const OK = { status: 0, err: '' };
const failure = (words) => ({ status: 1, err: expect.stringContaining(words) });
const contents = (archive, options) => unzip(archive, options).map(({ name, data }) => `${name}=${Buffer.from(data)}`);

it.runIf(available('7z'))('writes every method for 7z, and reads it', async () => {
  const folder = folderWith({ f: text(9999) });
  const methods = ['implode', 'lzma', 'shrink', 'xz', 'zstd'];
  const archives = methods.map((method) => `${method}.zip`).join(' ');
  const lines = methods.flatMap((method) => [
    `lz archive ${method}.zip -m ${method} f`,
    `7z x -so ${method}.zip | cmp - f`,
  ]);
  const result = await folder.steps(...lines, `lz test -q ${archives}`, `lz list ${archives}`);
  expect(result).toMatchObject(OK);
  expect(result.out.match(/^\S+/gm)).toEqual(['method', ...methods]);
});

it.runIf(available('7z'))(
  'takes a password from a file or the environment, and leaves no file with a wrong one',
  async () => {
    const wide = Buffer.from('\ufeffpä\r\n', 'utf16le');
    const folder = folderWith({ f: mixed(2e6), marked: '\ufeffpä\r\n', plain: 'pä\n', wide });
    const withPassword = (LZ_PASSWORD, words) => folder.lz(words, undefined, { env: { LZ_PASSWORD } });
    const results = [
      await folder.steps('lz archive a.zip --encrypt --password-file marked -1 f', '7z x -so -ppä a.zip | cmp - f'),
      await withPassword('pä', 'archive b.zip --cipher zipcrypto -1 f'),
      await folder.lz('test -q --password-file wide a.zip b.zip'),
      await folder.lz('extract -c --password-file plain -', folder.read('a.zip')),
    ];
    for (const { status, err } of results) expect({ status, err }).toEqual(OK);
    expectBytes(results.at(-1).stdout, folder.read('f'));
    expect(await withPassword('no', 'extract a.zip -C out')).toMatchObject(failure('LZ_PASSWORD'));
    expect(await folder.lz('extract b.zip -C out')).toMatchObject(failure('needs a password'));
    expect(folder.names().filter((name) => name.startsWith('out/'))).toEqual([]);
    for (const words of ['c.zip --encrypt f', 'c.tar --password-file plain f'])
      expect((await folder.lz(`archive ${words}`)).status, words).toBe(2);
  },
);

it.runIf(available('python3'))('asks for a password on a terminal, and does not show it', () => {
  const folder = folderWith({
    f: 'text',
    'type.py': `import os, pty, sys
def read(terminal):
  data = os.read(terminal, 999)
  if data.endswith(b': '): os.write(terminal, b'secret\\r')
  return data
pty.spawn(['sh', '-c', '$LZ archive a.zip --encrypt f && cat a.zip | $LZ extract -c -'], read)`,
  });
  expect(folder.shell('python3 type.py').out.replaceAll('\r', '')).toBe('Password: \nAgain: \nPassword: \ntext');
  expect(contents(folder.read('a.zip'), { cipher: password('secret') })).toEqual(['f=text']);
});

it('adds, replaces and deletes among encrypted entries, with no password', async () => {
  const cipher = password('secret');
  const old = zip({ a: 'old', b: 'kept', 'd/c': 'gone', 'e.txt': 'gone' }, { cipher, comment: 'mine' });
  const folder = folderWith({ 'a.zip': old, a: 'new', z: 'added' });
  const lines = [
    'chmod 640 a.zip; ln a.zip before',
    'lz archive --no-encrypt --update a.zip z a',
    'lz archive --delete a.zip d *.txt',
    'lz archive --update made.zip a',
    'tail -c 4 a.zip',
  ];
  expect(await folder.steps(...lines)).toMatchObject({ ...OK, out: 'mine' });
  expect(contents(folder.read('a.zip'), { cipher })).toEqual(['a=new', 'b=kept', 'z=added']);
  expect([statSync(folder.path('a.zip')).mode & 0o777, folder.read('before').equals(old)]).toEqual([0o640, true]);
});

it('leaves an archive as it is when an edit fails', async () => {
  const archive = zip({ a: noise(9999), b: 'b' });
  const files = {
    'a.zip': archive,
    'stub.zip': join(utf8('#!/bin/sh\n'), archive),
    'cut.zip': archive.subarray(0, -9),
  };
  const folder = folderWith(files);
  expect(await folder.lz('archive --delete a.zip absent')).toMatchObject(failure('absent: is not in the archive'));
  expect(folder.shell("trap '' XFSZ; ulimit -f 1; $LZ archive --delete a.zip b")).toMatchObject(
    failure('cannot write'),
  );
  expect(await folder.lz('archive --delete stub.zip b')).toMatchObject(failure('editing would lose'));
  expect([
    (await folder.lz('archive --update cut.zip a.zip')).status,
    (await folder.lz('archive --update a.tar a.zip')).status,
  ]).toEqual([1, 2]);
  expect(folder.names().map((name) => folder.read(name).equals(files[name]))).toEqual([true, true, true]);
});

it('stages what comes from a pipe, and settles links, modes and names at the end', () => {
  const entries = [
    { name: 'd/', mode: 0o750 },
    { name: 'd/run', data: 'run', mode: 0o755 },
    { name: 'link', type: 'link', data: 'd/run' },
    { name: 'out', type: 'link', data: '/etc' },
    { name: 'unix\\name', data: noise(999) },
    { name: 'dos\\name' },
  ];
  const archive = Buffer.from(zip(entries));
  archive[archive.lastIndexOf('PK\x01\x02') + 5] = 0;
  const folder = folderWith({ 'a.zip': archive });
  const script = `(head -c 600 a.zip; until test -s x/.lz-*/1; do sleep 0.05; done; stat -c %a x/.lz-* >&3; ls x >&3; tail -c +601 a.zip) 3>&2 | $LZ extract - -C x
    cd x; find . -mindepth 1 -not -name dos -printf '%P %y %m\\n' | LC_ALL=C sort`;
  expect(folder.shell(`umask 022; ${script}`)).toMatchObject({
    out: 'd d 750\nd/run f 755\ndos/name f 644\nlink l 777\nunix\\name f 644\n',
    err: expect.stringMatching(/^700\n.*out: refused.*\n$/),
  });
  expect(readlinkSync(folder.path('x/link'))).toBe('d/run');
});

it('salvages every whole entry, and still fails', async () => {
  const files = { a: text(999), b: text(5000), c: text(99), d: text(5000) };
  const counted = zip(files);
  const described = await collect(zipChunks(Object.entries(files).map(([name, data]) => [name, new Blob([data])])));
  const spoil = (archive, skip) => {
    const at = Buffer.from(archive).indexOf('PK\x03\x04', 1) + skip;
    return archive.slice().fill(0x7f, at, at + 4);
  };
  for (const [archive, names] of [
    [counted.subarray(0, -500), 'a b c'],
    [spoil(described, 31).subarray(0, -99), 'a c d'],
    [spoil(counted, 0), 'a c d'],
    [spoil(counted, 18), 'a b c d'],
    [counted.slice().fill(0, 0, 40), 'b c d'],
  ]) {
    const folder = folderWith({ 'a.zip': archive });
    expect([
      (await folder.lz('extract --salvage a.zip -C x')).status,
      folder.shell('ls -A x | xargs').out.trim(),
    ]).toEqual([1, names]);
    for (const name of names.split(' ')) expect(folder.read(`x/${name}`).equals(files[name])).toBe(true);
  }
  expect(await folderWith({ 'a.zip': described }).lz('extract --salvage a.zip')).toMatchObject(OK);
  expect(await folderWith().lz('extract -', counted.subarray(0, -500))).toMatchObject(
    failure('modes and links are not known'),
  );
});

it.runIf(available('zip'))('reads a split archive by any of its parts, and names one that is missing', async () => {
  const folder = folderWith({ f: noise(200_000) });
  expect(await folder.steps('zip -q -s 64k a.zip f', 'lz test -q a.z02')).toMatchObject({ ...OK, out: '' });
  const extracted = await folder.lz('extract -c a.zip');
  expect(extracted).toMatchObject(OK);
  expectBytes(extracted.stdout, folder.read('f'));
  expect(await folder.lz('test -r .')).toMatchObject({ status: 0, out: 'a.z01: OK\n' });
  expect(await folder.steps('rm a.z02', 'lz list a.zip')).toMatchObject(failure('a.z02 is missing'));
});

/** A copy in which the field at `at` of a record, the first with this signature, has another value. */
function withField(archive, signature, at, value) {
  const copy = Buffer.from(archive);
  copy.writeUInt16LE(value, copy.indexOf(signature) + at);
  return copy;
}
const [LOCAL, CENTRAL] = ['PK\x03\x04', 'PK\x01\x02'];

it.runIf(available('jar', '7z'))('edits archives with compressed folders, and keeps wide headers', async () => {
  const lines = [
    'jar cf a.jar d',
    'lz archive --update a.jar n',
    'lz extract -c a.jar d/f n',
    'jar tf a.jar | wc -l',
    'lz archive -m implode i.zip long',
    'lz archive --update i.zip n',
    '7z x -so i.zip long | cmp - long',
  ];
  const folder = folderWith({ 'd/f': 'f', n: 'n', long: new Uint8Array(5e6) });
  expect(await folder.steps(...lines)).toMatchObject({ ...OK, out: 'fn5\n' });
});

it('refuses an edit that would lose something', async () => {
  const archive = zip({ a: noise(100), 'd/': '', 'd/e': 'e' });
  const described = await collect(zipChunks({ a: new Blob([noise(100)]) }));
  for (const [old, words, outcome] of [
    [withField(archive, CENTRAL, 20, 36), '--update a.zip n', failure('a: its header and the directory disagree')],
    [withField(described, CENTRAL, 20, 36), '--update a.zip n', failure('a: it may be longer')],
    [join(archive, utf8('signature')), '--update a.zip n', failure('other data follows')],
    [archive, '--update a.zip d', failure('d is a folder in the archive')],
    [archive, '--delete a.zip /', { status: 2 }],
  ]) {
    const folder = folderWith({ 'a.zip': old, n: 'n', d: 'd' });
    expect(await folder.lz(`archive ${words}`)).toMatchObject(outcome);
    expect(folder.read('a.zip').equals(old)).toBe(true);
  }
});

it("keeps the bytes of an edited archive's comment", async () => {
  const commentBytes = Uint8Array.of(0x81, 0xe1);
  const folder = folderWith({ 'a.zip': join(zip({ a: 'a' }, { commentBytes }), new Uint8Array(99)), n: 'n' });
  expect(await folder.lz('archive --update a.zip n')).toMatchObject(OK);
  expect([...folder.read('a.zip').subarray(-4)]).toEqual([2, 0, ...commentBytes]);
});

it('salvages by the directory where that is right, and by the headers where it is not', async () => {
  const files = { 'inner.zip': zip({ name: 'inner' }), name: 'outer' };
  const archive = zip(files, { method: 'store' });
  for (const [damaged, names] of [
    [withField(archive, LOCAL, 0, 0), 'name'],
    [withField(archive, LOCAL, 8, 12), 'inner.zip name'],
    [withField(archive, LOCAL, 30, 0x7171), 'inner.zip name'],
    [Buffer.from(archive).fill(1, archive.length - 22 - 50 - 39, archive.length - 22 - 50 - 35), 'inner.zip name'],
  ]) {
    const folder = folderWith({ 'a.zip': damaged });
    expect(await folder.lz('extract -f --salvage a.zip -C x')).toMatchObject({ status: 1, out: '' });
    expect(readdirSync(folder.path('x')).sort().join(' ')).toBe(names);
    for (const name of names.split(' ')) expect(folder.read(`x/${name}`).equals(Buffer.from(files[name]))).toBe(true);
  }
});

it.runIf(available('zip'))('salvages what the remaining parts of a split archive hold', async () => {
  const folder = folderWith({ a: noise(999), b: noise(200_000), c: noise(999), 'other.zip': zip({ o: 'o' }) });
  expect(await folder.steps('zip -q -s 64k s.zip a b c', 'lz extract --salvage s.zip -C all')).toMatchObject(OK);
  expect(await folder.steps('rm s.z02', 'lz extract --salvage s.zip -C x')).toMatchObject({
    status: 1,
    out: '',
    err: expect.stringContaining('s.z02 is missing'),
  });
  expect(readdirSync(folder.path('x')).sort()).toEqual(['a', 'c']);
  expect(await folder.steps('mv other.zip s.zip', 'lz test s.z01')).toMatchObject(failure('is no part of s.zip'));
});

it('treats links and folders that only the directory tells as it does in a file', async () => {
  const linked = zip([{ name: 'l', type: 'link', data: 'a' }]);
  expect(await folderWith().lz('extract -c -', linked)).toMatchObject(failure('l: is a link'));
  const folder = folderWith();
  expect(
    await folder.lz(
      'extract -',
      handMadeZip([
        { name: 'd', dosAttributes: 16 },
        { name: 'd/e', data: 'e' },
      ]),
    ),
  ).toMatchObject(OK);
  expect(String(folder.read('d/e'))).toBe('e');
});

it('salvages by the headers where the end record claims a great many parts', async () => {
  const folder = folderWith({ 'a.zip': withField(zip({ a: 'a' }), 'PK\x05\x06', 4, 60_000) });
  const { status, out, err } = await folder.lz('extract --salvage -c a.zip');
  expect([status, String(out)]).toEqual([1, 'a']);
  expect(err.split('\n').length).toBeLessThan(110);
});
