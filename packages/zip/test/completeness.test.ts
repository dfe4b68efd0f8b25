/** A part never passes for the whole, and nothing that a caller says is ignored. */
import * as lzma from '@lz/lzma';
import * as xz from '@lz/lzma/xz';
import { collect, errorOf, join, noise, text } from '@lz/testkit';
import { openZip, readZip, unzip, zip, zipChunks, zipLength } from '@lz/zip';
import * as zstd from '@lz/zstd';
import { expect, it } from 'vitest';

const namesOf = (entries) => entries.map(({ name }) => name);

async function forward(archive, options) {
  const entries = [];
  for await (const entry of readZip([archive], options)) entries.push({ name: entry.name, data: await entry.read() });
  return entries;
}

const [first, second] = [zip({ a: 'one' }), zip({ b: 'two' })];

/** Parts an archive of one entry into that entry and its record in the directory. */
function partsOf(archive) {
  const at = Buffer.from(archive).indexOf('PK\x01\x02');
  return [archive.subarray(0, at), Buffer.from(archive.slice(at, -22))];
}

/** `old`, then the entry of `added`, then a directory that lists that one and, if `keepsOld`, the old one too. */
function appended(old, added, keepsOld) {
  const [entry, record] = partsOf(added);
  record.writeUInt32LE(old.length, 42);
  const records = keepsOld ? [partsOf(old)[1], record] : [record];
  const end = Buffer.from(added.slice(-22));
  end.writeUInt32LE(records.length * 0x10001, 8);
  end.writeUInt32LE(join(...records).length, 12);
  end.writeUInt32LE(old.length + entry.length, 16);
  return join(old, entry, ...records, end);
}

it('fails on joined archives in every reader, wherever the last is cut', async () => {
  const cuts = Array.from({ length: second.length }, (_, length) => join(first, second.subarray(0, length + 1)));
  for (const archive of [...cuts, join(first, new Uint8Array(99), second), appended(first, second, false)]) {
    expect(errorOf(() => unzip(archive))).toMatchObject({
      code: expect.stringMatching(/TRAILING|TRUNC/),
      option: 'allowPartial',
    });
    await expect(openZip(archive)).rejects.toMatchObject({ option: 'allowPartial' });
    await expect(forward(archive)).rejects.toMatchObject({ code: expect.stringMatching(/TRAILING|TRUNC/) });
  }
  expect(namesOf(unzip(join(first, second), { allowPartial: true }))).toEqual(['b']);
  expect(await openZip(cuts[40], { allowPartial: true })).toMatchObject({
    entries: [{ name: 'a' }],
    precedesAnother: true,
  });
});

it('reads an archive whose old directory a later one supersedes', async () => {
  const archive = appended(first, second, true);
  expect([namesOf(unzip(archive)), namesOf(await forward(archive))]).toEqual([
    ['a', 'b'],
    ['a', 'b'],
  ]);
  expect(Buffer.from(unzip(appended(first, zip({ a: 'newer' }), false))[0].data).toString()).toBe('newer');
});

it('holds each of many joined archives against its own entries alone', async () => {
  const codes = [];
  const entries = [];
  for await (const entry of readZip([join(first, second, first)], { onDamage: ({ code }) => codes.push(code) }))
    entries.push(entry);
  expect([entries.map(({ isConfirmed }) => isConfirmed), codes]).toEqual([[true, true, true], ['LZ_TRAILING_DATA']]);
});

it.each([
  ['name', (record) => (record[46] ^= 1)],
  ['method', (record) => record.writeUInt16LE(8, 10)],
  ['size', (record) => record.fill(0, 16, 28)],
  ['CRC', (record) => (record[16] ^= 1)],
])('fails where the two headers disagree on the %s', async (field, change) => {
  const archive = Buffer.from(first);
  change(archive.subarray(archive.indexOf('PK\x01\x02')));
  const refusal = { reason: expect.stringContaining(`disagree on its ${field}`), option: 'trustDirectory' };
  expect(errorOf(() => unzip(archive))).toMatchObject(refusal);
  const reader = await openZip(archive);
  await expect(reader.raw(reader.entries[0])).rejects.toMatchObject(refusal);
  await expect(forward(archive)).rejects.toMatchObject({ code: 'LZ_CORRUPT' });
});

it.each([lzma, xz, zstd])('reports a window limit of $info.name as one', async (codec) => {
  const [data, codecs] = [text(20_000), [codec]];
  const options = { method: codec.info.name, codecs };
  const refusal = { code: 'LZ_LIMIT', limit: 'maxWindowSize', entry: 'a' };
  for (const archive of [zip({ a: data }, options), await collect(zipChunks({ a: new Blob([data]) }, options))]) {
    expect(errorOf(() => unzip(archive, { codecs, maxWindowSize: 4096 }))).toMatchObject(refusal);
    await expect(forward(archive, { codecs, maxWindowSize: 4096 })).rejects.toMatchObject(refusal);
  }
});

it('refuses a window limit for one entry, where it would not hold', async () => {
  const bytes = zip({ a: text(100) });
  const refusal = { name: 'TypeError', option: 'maxWindowSize' };
  const archive = await openZip(bytes);
  await expect(archive.read(archive.entries[0], { maxWindowSize: 4096 })).rejects.toMatchObject(refusal);
  const { value: entry } = await readZip([bytes]).next();
  await expect(entry.read({ maxWindowSize: 4096 })).rejects.toMatchObject(refusal);
});

it('gives a codec only its own options, and refuses those that readers could not follow', () => {
  const heard = [];
  const spy = (call) => (input, options) => (heard.push(Object.keys(options).sort().join()), call(input, options));
  const codecs = [{ ...zstd, compress: spy(zstd.compress), decompress: spy(zstd.decompress) }];
  unzip(zip({ a: text(999) }, { method: 'zstd', codecs, codecOptions: { windowBits: 10 } }), { codecs });
  expect(heard).toEqual(['level,windowBits', 'maxOutputLength,maxWindowSize,outputLength,trailing']);
  expect(() => zip({}, { codecOptions: { dictionary: 'a' } })).toThrow(
    expect.objectContaining({ option: 'dictionary' }),
  );
});

it('refuses every change to a raw entry but that of its name', async () => {
  const reader = await openZip(zip({ a: 'one', 'd/': '' }));
  const [file, folder] = await Promise.all(reader.entries.map((entry) => reader.raw(entry)));
  for (const change of [
    { mode: 0o600 },
    { mtime: new Date() },
    { comment: 'c' },
    { type: 'link' },
    { level: 9 },
    { name: 'a/' },
  ])
    expect(() => zip([{ ...file, ...change }])).toThrow('only the name');
  expect(() => zip([{ ...file, name: '../a' }])).toThrow(RangeError);
  expect(
    namesOf(
      unzip(
        zip([
          { ...reader.entries[0], ...file },
          { ...folder, name: 'e' },
        ]),
      ),
    ),
  ).toEqual(['a', 'e/']);
});

it('keeps the length that zipLength has announced, or fails', async () => {
  const options = { method: 'store' };
  const entries = (length) => [{ name: '/a', data: new Blob([noise(length)]).stream(), size: 100 }];
  expect((await collect(zipChunks(entries(100), options))).length).toBe(zipLength(entries(100), options));
  for (const length of [99, 101])
    await expect(collect(zipChunks(entries(length), options))).rejects.toMatchObject({ entry: '/a' });
  expect(() => zipLength(entries(100).values(), options)).toThrow('only once');
});

it('refuses a cipher for a raw entry, which it would not encrypt', async () => {
  const archive = await openZip(zip({ a: text(100) }));
  await expect(archive.raw(archive.entries[0], { password: 'a' })).rejects.toThrow(TypeError);
});
