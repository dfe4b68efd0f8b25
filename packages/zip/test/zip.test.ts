import { readFileSync, writeFileSync } from 'node:fs';
import * as bzip2 from '@lz/bzip2';
import { crc32 } from '@lz/core';
import * as deflate64 from '@lz/deflate/deflate64';
import * as kit from '@lz/testkit';
import { openZip, unzip, zip, zipChunks, zipStream } from '@lz/zip';
import { expect, it, vi } from 'vitest';

const { available, collect, errorOf, expectBytes, join, runTool, utf8 } = kit;
const codecs = [bzip2, deflate64];
const FILES = {
  'a.txt': kit.text(200_000),
  far: kit.periodic(200_000, 50_000),
  'd/žluť': kit.mixed(90_000),
  noise: kit.noise(999),
  empty: join(),
};
const contents = (entries) =>
  Object.fromEntries(entries.filter(({ type }) => type === 'file').map(({ name, data }) => [name, kit.sha256(data)]));
const EXPECTED = contents(Object.entries(FILES).map(([name, data]) => ({ name, data, type: 'file' })));

/** Changes the archive's last directory record. */
function patched(archive, change) {
  const copy = Buffer.from(archive);
  change(copy.subarray(copy.lastIndexOf('PK\x01\x02')));
  return copy;
}

it.runIf(available('unzip', '7z', 'bsdtar', 'python3')).each(['store', 'deflate', 'deflate64', 'bzip2'])(
  'writes %s that other programs read',
  async (method) => {
    const path = `${kit.scratchFolder()}/a.zip`;
    const streamed = Object.entries(FILES).map(([name, data], index) => ({
      name,
      data: ReadableStream.from([data]),
      size: index % 2 ? data.length : undefined,
    }));
    const python =
      'import sys,zipfile;z=zipfile.ZipFile(sys.argv[1]);[sys.stdout.buffer.write(z.read(n)) for n in z.namelist()]';
    const readers = [
      ['unzip', '-p'],
      ['7z', 'x', '-so'],
      ...(method === 'deflate64'
        ? []
        : [
            ['bsdtar', '-xOf'],
            ['python3', '-c', python],
          ]),
    ];
    for (const archive of [zip(FILES, { method, codecs }), await collect(zipStream(streamed, { method, codecs }))]) {
      writeFileSync(path, archive);
      for (const [tool, ...args] of readers)
        expectBytes(runTool(tool, [...args, path]), join(...Object.values(FILES)), tool);
      expect(contents(unzip(archive, { codecs }))).toEqual(EXPECTED);
      if (method === 'deflate64') expect(unzip(archive, { codecs })[1].compressedSize).toBeLessThan(55_000);
    }
  },
);

it
  .runIf(available('zip', '7z'))
  .each(['zip -qr', 'zip -qr -fz', 'zip -qr -fd', 'zip -qr -Zbzip2', '7z a -mm=Deflate64'])(
  'reads what %s writes',
  (words) => {
    const folder = kit.scratchFolder();
    runTool('mkdir', [`${folder}/d`]);
    for (const [name, data] of Object.entries(FILES)) writeFileSync(`${folder}/${name}`, data);
    runTool('sh', ['-c', `${words} out.zip *`], undefined, folder);
    expect(contents(unzip(readFileSync(`${folder}/out.zip`), { codecs }))).toEqual(EXPECTED);
  },
);

it.runIf(available('vectors'))('reads the vectors that unzip or 7-Zip reads, and names what it does not', async () => {
  const methods = new Set();
  for (const { path, entries, ...exits } of kit.vectors('zip/')) {
    if (!entries || (exits.unzipTestExit > 1 && exits['7zTestExit'] !== 0)) continue;
    const archive = await openZip(kit.readShared(path), { codecs });
    expect(archive.entries.length, path).toBe(entries.length);
    for (const [index, entry] of archive.entries.entries()) {
      methods.add(entry.method);
      const result = await archive.read(entry).catch((error) => error);
      if (/shrink|implode/.test(entry.method)) expect(result.message).toContain(entry.method);
      else
        expect([result.message, result.length && crc32(result)], path).toEqual([
          undefined,
          parseInt(entries[index].crc32, 16),
        ]);
    }
  }
  expect([...methods]).toEqual(expect.arrayContaining(['store', 'deflate', 'shrink', 'implode']));
});

it('keeps modes, links, comments and times, with the same bytes in every time zone', () => {
  const entries = [
    { name: 'x', mode: 0o750, mtime: new Date(0), comment: 'née' },
    { name: 'l', type: 'link', data: 'x', mtime: new Date('2108-05-06T07:08:09Z') },
    { name: 'd/', type: 'folder', mtime: new Date('1960-01-01T00:00:01Z') },
  ];
  const archives = ['UTC', 'Asia/Tokyo', 'America/Lima'].map((zone) => (vi.stubEnv('TZ', zone), zip(entries)));
  vi.unstubAllEnvs();
  expect(new Set(archives.map(kit.sha256)).size).toBe(1);
  expect(unzip(archives[0])).toMatchObject(entries.map((entry) => ({ ...entry, data: utf8(entry.data ?? '') })));
});

/** The one entry of an archive whose directory record has these extra fields, and is then changed. */
function entryWith(fields, change = () => {}) {
  const extra = join(...fields.map(([id, bytes]) => join([id & 255, id >> 8, bytes.length, 0], bytes)));
  // The comment follows the extra fields, so it keeps their place.
  const archive = patched(zip([{ name: 'a', data: 'text', comment: ' '.repeat(extra.length) }]), (record) => {
    record.writeUInt16LE(extra.length, 30);
    record.writeUInt16LE(0, 32);
    record.set(extra, 47);
    change(record);
  });
  return unzip(archive)[0];
}

const le32 = (value) => [0, 8, 16, 24].map((shift) => (value >>> shift) & 255);

it('takes from the ZIP64 field only the values that overflowed, past fields that it does not know', () => {
  const fields = [
    [0x9999, [1, 0, 8, 0, 9]],
    [1, [...le32(4), ...le32(0), ...le32(0), ...le32(0)]],
  ];
  const overflow = (record) => [20, 42].forEach((at) => record.writeUInt32LE(0xffffffff, at));
  expect(entryWith(fields, overflow)).toMatchObject({ size: 4, compressedSize: 4, offset: 0, data: utf8('text') });
});

it('takes the Unicode path only if it belongs to the name', () => {
  const nameWith = (version, owner) => entryWith([[0x7075, [version, ...le32(crc32(owner)), ...utf8('á')]]]).name;
  expect([nameWith(1, 'a'), nameWith(1, 'renamed'), nameWith(2, 'a')]).toEqual(['á', 'a', 'a']);
});

it('takes a Unix time as signed unless the DOS date is past 2038, and passes over a cut one', () => {
  const yearWith = (bytes, dosYear) =>
    entryWith([[0x5455, bytes]], (record) =>
      record.writeUInt16LE(((dosYear - 1980) << 9) | (6 << 5) | 1, 14),
    ).mtime.getUTCFullYear();
  const field = [1, ...le32(0x90000000)];
  expect([yearWith(field, 1980), yearWith(field, 2046), yearWith(field.slice(0, 4), 1999)]).toEqual([1910, 2046, 1999]);
});

it('finds an archive behind a stub, before other bytes, with a comment, and around another', async () => {
  const inner = zip({ inner: 'a' });
  const archive = await openZip(
    new Blob([
      kit.noise(777),
      zip({ 'b.zip': inner }, { method: 'store', comment: 'PK\x05\x06 hello' }),
      kit.noise(10_240),
    ]),
  );
  expect([archive.comment, archive.entries[0].name]).toEqual(['PK\x05\x06 hello', 'b.zip']);
  expectBytes(await collect(archive.stream(archive.entries[0])), inner);
  expect(unzip(zip([]))).toEqual([]);
});

it('decodes names first, and takes separators after', () => {
  const named = (bytes, options) => unzip(kit.handMadeZip([{ name: Uint8Array.from(bytes), host: 0 }]), options)[0];
  expect(named([0x81, 0x5c, 97, 98]).name).toBe('ü/ab');
  expect(named([0xc3, 0xbc, 97, 98]).name).toBe('üab');
  expect(named([0x95, 0x5c, 0x5c, 98], { encoding: 'shift_jis' })).toMatchObject({
    name: '表/b',
    rawName: Uint8Array.of(0x95, 0x5c, 0x5c, 98),
  });
});

it.each([
  ['overlap', (record) => record.writeUInt32LE(0, 42), 'LZ_CORRUPT'],
  ['longer than it declares', (record) => record.writeUInt32LE(10, 24), 'LZ_CORRUPT'],
  ['CRC', (record) => record.writeUInt32LE(1, 16), 'LZ_CHECKSUM'],
  ['encrypted', (record) => record.writeUInt16LE(1, 8), 'LZ_UNSUPPORTED'],
  ['method 77', (record) => record.writeUInt16LE(77, 10), 'LZ_UNSUPPORTED'],
])('refuses an entry for: %s', async (cause, change, code) => {
  const archive = await openZip(patched(zip({ a: 'first', b: 'good', c: kit.text(999) }), change), {
    trustDirectory: true,
  });
  await expect(archive.read(archive.entries[2])).rejects.toMatchObject({
    code,
    entry: 'c',
    message: expect.stringContaining(cause),
  });
  expectBytes(await archive.read(archive.entries[1]), utf8('good'));
});

it('holds the sum of the entries to maxOutputLength, and finds a cut', () => {
  const archive = zip({ a: 'abc', b: 'def' });
  expect(unzip(archive, { maxOutputLength: 6 }).length).toBe(2);
  expect(errorOf(() => unzip(archive, { maxOutputLength: 5 })).code).toBe('LZ_LIMIT');
  expect(errorOf(() => unzip(archive.subarray(0, -1))).code).toBe('LZ_TRUNCATED');
});

it('reads one entry of a large archive in a few ranges', async () => {
  const bytes = zip({ big: kit.noise(5e6), small: 'text' }, { method: 'store' });
  const lengths = [];
  const archive = await openZip({
    size: bytes.length,
    read: async (offset, length) => (lengths.push(length), bytes.slice(offset, offset + length)),
  });
  expectBytes(await archive.read(archive.entries[1]), utf8('text'));
  expect([lengths.length <= 6, Math.max(...lengths) < 2e5]).toEqual([true, true]);
});

it.runIf(available('unzip', '7z'))('writes ZIP64 for 65,536 entries', { tags: ['costly'] }, async () => {
  const path = `${kit.scratchFolder()}/a.zip`;
  writeFileSync(
    path,
    await collect(
      zipChunks(
        Array.from({ length: 65_536 }, (_, index) => ({ name: `${index}`, data: 'a' })),
        { method: 'store' },
      ),
    ),
  );
  expect([
    runTool('unzip', ['-p', path]).length,
    runTool('7z', ['x', '-so', path]).length,
    unzip(readFileSync(path)).length,
  ]).toEqual([65_536, 65_536, 65_536]);
});
