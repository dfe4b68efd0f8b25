/** Against GNU tar, bsdtar and Python, and the files that still others wrote. */
import { readFileSync, writeFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { decompressStream } from '@lz/deflate/gzip';
import { readTar, tar, tarChunks, tarStream, untar } from '@lz/tar';
import {
  archiveContract,
  arbitraryData,
  available,
  check,
  collect,
  expectBytes,
  join,
  noise,
  readShared,
  runTool,
  scratchFolder,
  sha256,
  split,
  utf8,
  vectors,
} from '@lz/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

archiveContract({ write: tar, chunks: tarChunks, stream: tarStream, readAll: untar, forward: readTar });

const textOf = (bytes) => Buffer.from(bytes).toString();
const shell = (script, folder, input) => runTool('bash', ['-c', `set -e; ${script}`], input, folder);

async function streamed(chunks, wants = () => true, options = {}) {
  const entries = [];
  for await (const entry of readTar(chunks, options))
    entries.push({ ...entry, data: wants(entry) && (await entry.read()) });
  return entries;
}

it.runIf(available('vectors'))('reads every vector as its reference does, whole and in chunks', async () => {
  const types = { folder: 'directory', link: 'symlink' };
  for (const { path, exit, entries } of vectors('tar/')) {
    const archive = readShared(path);
    if (exit !== 0) {
      expect(() => untar(archive), path).toThrow('ends inside');
      continue;
    }
    const wants = ({ size }) => size < 1e8;
    const all = [];
    // Many have been cut down by hand, or have bytes after them.
    const lenient = { requireEnd: false, trailing: 'ignore' };
    untar(archive, { ...lenient, filter: (entry) => all.push(entry) && wants(entry) });
    for (const found of [all, await streamed(split(archive, [777]), wants, lenient)]) {
      const facts = found.map(({ name, unsafeName, rawName, type, target, size, data }) => ({
        name: unsafeName ?? name,
        nameHex: Buffer.from(rawName).toString('hex'),
        type: types[type] ?? type,
        target,
        size: target === undefined ? size : 0,
        sha256: data && sha256(type === 'file' ? data : utf8('')),
      }));
      expect(facts, path).toMatchObject(entries);
    }
  }
});

const ODD = 'é a=b\nc';
const DEEP = `${'d'.repeat(90)}/${'e'.repeat(60)}`;
const NAMES = ['n'.repeat(100), 'n'.repeat(101), `${DEEP}/${'f'.repeat(100)}`, `${DEEP}/${'g'.repeat(200)}`, ODD];

/** Prints what Python finds in the archive on its input. */
const PYTHON_LIST = `
import json, sys, tarfile
with tarfile.open(fileobj=sys.stdin.buffer, mode='r|') as archive:
  print(json.dumps([[m.name, m.type.decode(), m.linkname, m.mtime, m.mode, m.uid, m.uname,
    archive.extractfile(m).read().decode() if m.isfile() else ''] for m in archive]))`;

describe('what we write', () => {
  const entries = [
    ...NAMES.map((name) => ({ name, data: name })),
    { name: 'folder', type: 'folder', mode: 0o700 },
    { name: '1960', mtime: new Date('1960-01-01T00:00:00Z'), uid: 3e6, user: 'žofie' },
    { name: '2300', mtime: new Date('2300-01-01T00:00:00Z'), mode: 0o100755 },
    { name: 'soft', type: 'link', data: NAMES[3] },
    { name: 'hard', type: 'hardlink', data: ODD },
  ];

  it.runIf(available('tar', 'bsdtar')).each(['tar', 'bsdtar'])('is extracted by %s', (tool) => {
    const folder = scratchFolder();
    const raw = [3, 120].map((length) => ({ name: 'raw', nameBytes: Buffer.alloc(length, 0xe9), data: 'raw' }));
    const script = `${tool} -xf -; stat -c '%Y %a' 1960 2300 folder; stat -c %h hard; cat soft hard $'\\xe9'*`;
    expect(textOf(shell(script, folder, tar([...entries, ...raw])))).toBe(
      `-315619200 644\n10413792000 755\n0 700\n2\n${NAMES[3]}${ODD}rawraw`,
    );
    for (const name of NAMES) expect(readFileSync(`${folder}/${name}`, 'utf8')).toBe(name);
  });

  it.runIf(available('python3'))("is read by Python's tarfile", () => {
    expect(JSON.parse(textOf(runTool('python3', ['-c', PYTHON_LIST], tar(entries))))).toEqual([
      ...NAMES.map((name) => [name, '0', '', 0, 0o644, 0, '', name]),
      ['folder', '5', '', 0, 0o700, 0, '', ''],
      ['1960', '0', '', -315619200, 0o644, 3e6, 'žofie', ''],
      ['2300', '0', '', 10413792000, 0o755, 0, '', ''],
      ['soft', '2', NAMES[3], 0, 0o777, 0, '', ''],
      ['hard', '1', ODD, 0, 0o644, 0, '', ''],
    ]);
  });

  it('has pax records only where ustar has no room', () => {
    const isPlain = (entry) => tar([entry])[156] !== 'x'.charCodeAt(0);
    expect(NAMES.map((name) => isPlain({ name }))).toEqual([true, false, true, false, false]);
    const times = [0, 8 ** 11 - 1, 8 ** 11, -1].map((seconds) =>
      isPlain({ name: 'a', mtime: new Date(seconds * 1e3) }),
    );
    expect(times).toEqual([true, true, false, false]);
  });

  it.runIf(available('tar', 'bsdtar'))('has a size of 9 GiB that both tars agree on', async () => {
    const size = 9 * 2 ** 30;
    const pieces = tarChunks([{ name: 'big', data: { size, read: () => new Promise(() => {}) } }]);
    const { value: headers } = await pieces.next();
    await pieces.return();
    const folder = scratchFolder();
    writeFileSync(`${folder}/a.tar`, headers);
    const listing = shell(`truncate -s +${size + 1024} a.tar; tar tvf a.tar; bsdtar tvf a.tar`, folder);
    expect(textOf(listing).match(new RegExp(` ${size} .* big`, 'g'))).toHaveLength(2);
    expect((await readTar([headers]).next()).value.size).toBe(size);
  });

  it('refuses what it cannot write exactly', async () => {
    const stream = () => new Blob(['abc']).stream();
    await expect(collect(tarChunks([{ name: 'a', data: stream(), size: 2 }]))).rejects.toThrow('longer than its size');
    await expect(collect(tarChunks({ a: stream() }, { maxHeldLength: 2 }))).rejects.toThrow('needs a size');
    for (const entry of [{ name: '' }, { name: 'a\0b' }, { name: 'a', type: 'link' }, { name: 'a', type: 'fifo' }])
      expect(() => tar([entry])).toThrow(RangeError);
    expect(() => tar([{ name: 'a', mtime: new Date(NaN) }])).toThrow(TypeError);
  });

  it.runIf(available('tar'))("has whole records, without which GNU tar's --delete damages it", async () => {
    const files = Object.fromEntries([1, 2, 3, 4, 5].map((index) => [`f${index}`, noise(3000 * index, index)]));
    const folder = scratchFolder();
    writeFileSync(`${folder}/a.tar`, await collect(tarChunks(files)));
    const left = untar(shell('tar --delete -f a.tar f3; cat a.tar', folder));
    expect(left.map(({ name, data }) => [name, data])).toEqual(Object.entries(files).toSpliced(2, 1));
    expect([tar([]).length, tar({ a: noise(8704) }).length, tar({ a: noise(8705) }).length]).toEqual([
      10_240, 10_240, 20_480,
    ]);
  });

  it('never stops between two entries, where a reader that needs no end mark would take it for whole', async () => {
    const mixed = [
      { name: 'd/' },
      ...[0, 1, 512, 70_000].flatMap((length) => [
        { name: `whole ${length}`, data: noise(length) },
        { name: `streamed ${length}`, data: new Blob([noise(length)]) },
      ]),
    ];
    for (const source of [mixed, Readable.from(mixed)]) {
      const pieces = await Readable.from(tarChunks(source)).toArray();
      expectBytes(join(...pieces), tar(untar(join(...pieces))));
      for (let count = 1; count < pieces.length; count++)
        expect(() => untar(join(...pieces.slice(0, count)), { requireEnd: false })).toThrow(/ends inside|too short/);
    }
  });

  it('takes the bytes of an iterator before it uses them again', () => {
    const data = new Uint8Array(1);
    const reusing = (function* () {
      for (const value of [1, 2]) yield { name: `${value}`, data: data.fill(value) };
    })();
    expect(untar(tar(reusing)).map((entry) => entry.data[0])).toEqual([1, 2]);
  });

  it('comes back whole, and is the same from every writer', async () => {
    const entry = fc.record({
      name: fc.string({ unit: fc.constantFrom('a', 'é', '/a', '\n', 'b'.repeat(33)), minLength: 1, maxLength: 20 }),
      data: arbitraryData(2000),
      mtime: fc.integer({ min: -1e10, max: 1e11 }).map((seconds) => new Date(seconds * 1000)),
      uid: fc.nat(),
      group: fc.string({ maxLength: 40, size: 'max' }),
    });
    await check(
      fc.asyncProperty(fc.array(entry, { maxLength: 4 }), async (drawn) => {
        const list = drawn.map((item, index) => ({ ...item, name: index + item.name }));
        const archive = tar(list);
        expect(untar(archive)).toMatchObject(list);
        const blobs = list.map((item) => ({ ...item, data: new Blob([item.data]) }));
        expectBytes(await collect(tarChunks(blobs)), archive);
      }),
    );
  });
});

describe.runIf(available('tar', 'bsdtar', 'python3'))('what others write', () => {
  const python = (format) =>
    `python3 -c 'import sys, tarfile; t = tarfile.open(fileobj=sys.stdout.buffer, mode="w|", format=tarfile.${format}); t.add("in"); t.close()'`;

  it.each([
    'tar --format=gnu -c in',
    'tar --format=oldgnu -c in',
    'tar --format=pax --pax-option=comment=global -c in',
    'tar -g snapshot -c in',
    'bsdtar --format=pax -cf - in',
    'bsdtar --format=gnutar -cf - in',
    python('GNU_FORMAT'),
    python('PAX_FORMAT'),
  ])('is read: %s', (command) => {
    const folder = scratchFolder();
    shell(`mkdir -p in/${DEEP}`, folder);
    for (const name of NAMES) writeFileSync(`${folder}/in/${name}`, name);
    const more = `cd in; ln -s ${NAMES[3]} soft; echo a > a; touch -d 1960-01-01Z a; ln a b; mkfifo pipe; cd ..`;
    const found = Object.fromEntries(
      untar(shell(`${more}; ${command}`, folder)).map((entry) => [entry.name.slice('in/'.length), entry]),
    );
    for (const name of NAMES) expect(textOf(found[name].data)).toBe(name);
    expect(found).toMatchObject({ soft: { type: 'link', target: NAMES[3] }, pipe: { type: 'fifo' } });
    expect([[found.a.type, found.b.type].sort(), found[`${DEEP}/`].type]).toEqual([['file', 'hardlink'], 'folder']);
    // libarchive has no way to write it in GNU's format.
    if (!command.includes('gnutar')) expect(found.a.mtime).toEqual(new Date('1960-01-01T00:00:00Z'));
  });

  it.each([
    'tar --format=gnu -Sc',
    'tar --format=pax --sparse-version=0.0 -Sc',
    'tar --format=pax --sparse-version=0.1 -Sc',
    'tar --format=pax --sparse-version=1.0 -Sc',
    'bsdtar --format=pax -cf -',
  ])('is read with its holes: %s', async (command) => {
    const folder = scratchFolder();
    const fill = 'f = open("s", "wb")\nfor i in range(60): f.seek(20000 * i + 9000); f.write(b"data %d" % i)';
    const archive = shell(`python3 -c '${fill}'; truncate -s 1500001 s; ${command} s`, folder);
    const [whole] = untar(archive);
    const original = readFileSync(`${folder}/s`);
    expect([whole.name, whole.regions.length >= 60, archive.length < 400_000]).toEqual(['s', true, true]);
    expectBytes(whole.data, original);
    expectBytes((await streamed(split(archive, [1000])))[0].data, original);
    const { value: entry } = await readTar([archive]).next();
    const stored = entry.regions.map(({ offset, length }) => original.subarray(offset, offset + length));
    expectBytes(await collect(entry.chunks({ skipHoles: true })), join(...stored));
    expect(() => untar(archive, { maxOutputLength: 1_500_000 })).toThrow('maxOutputLength');
  });

  it.each(['tar --format=v7 -c', 'tar -V label -c', 'bsdtar --format=v7 -cf -'])('is read: %s', (command) => {
    const found = untar(shell(`mkdir d; echo a > d/a; ${command} d`, scratchFolder()));
    expect(found.map(({ name, type }) => `${name} ${type}`)).toEqual(['d/ folder', 'd/a file']);
  });

  it.each(['gnu', 'posix'])('is refused where it is a later volume of %s', (format) => {
    const script = `head -c 15000 /dev/zero > a; tar --format=${format} -cM -L 10 -f 1 -f 2 -f 3 a; cat 2`;
    expect(() => untar(shell(script, scratchFolder()))).toThrow('earlier volume');
  });

  it.runIf(available('git'))("has no entry for git's global header", () => {
    const commit = 'git init -q; echo a > a; git add a; git -c user.name=a -c user.email=a@a commit -qm a';
    expect(untar(shell(`${commit}; git archive HEAD`, scratchFolder())).map(({ name }) => name)).toEqual(['a']);
  });
});

it.runIf(available('gzip'))('reads on to the checksum of the codec before it', async () => {
  const packed = runTool('gzip', [], join(tar({ a: noise(99) }), new Uint8Array(3e6)));
  packed[packed.length - 8] ^= 1;
  const reading = streamed(new Blob([packed]).stream().pipeThrough(decompressStream()));
  await expect(reading).rejects.toMatchObject({ code: 'LZ_CHECKSUM' });
});
