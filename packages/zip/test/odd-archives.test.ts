/** What other writers make, laid out by hand. */
import * as kit from '@lz/testkit';
import { openZip, unzip, zip, zipChunks } from '@lz/zip';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';

const { available, errorOf, join, utf8 } = kit;
const namesOf = (entries) => entries.map(({ name }) => name);
const le = (width, ...values) =>
  join(...values.map((value) => Array.from({ length: width }, (_, at) => Math.floor(value / 256 ** at) % 256)));

/** Changes the fields of an archive's first directory record. */
function patched(archive, change) {
  const copy = Buffer.from(archive);
  change(copy.subarray(copy.indexOf('PK\x01\x02')));
  return copy;
}

it('fails at every cut of an archive that holds others, also behind a stub', async () => {
  const inner = zip({ inner: 'a' });
  const entries = () => [
    { name: 'stored.zip', data: inner, method: 'store' },
    { name: 'streamed.zip', data: new Blob([inner]).stream(), level: 0 },
    { name: 'padded', data: join(new Uint8Array(99), inner, new Uint8Array(9)), method: 'store' },
  ];
  for (const stub of ['', '#!/bin/sh\n', 'PK00']) {
    const whole = join(utf8(stub), await kit.collect(zipChunks(entries())));
    expect(namesOf(unzip(whole))).toEqual(namesOf(entries()));
    for (let length = 0; length < whole.length; length++)
      expect(errorOf(() => unzip(whole.subarray(0, length))).code, `${length}`).toMatch(/TRUNCATED|CORRUPT/);
  }
});

it('tells an archive in a comment from one that follows another, and from a stub that has one', async () => {
  const [first, second] = [zip({ first: 'a' }), zip({ second: 'b' })];
  const commented = join(first.subarray(0, -2), le(2, second.length), second);
  const results = [];
  for (const source of [
    commented,
    join(first, second),
    join(utf8('MZ'), first, second),
    join(utf8('MZ'), first, kit.noise(99), second),
  ]) {
    const { entries, followsAnother } = await openZip(source, { allowPartial: true });
    results.push([entries[0].name, followsAnother]);
  }
  expect(results).toEqual([
    ['first', false],
    ['second', true],
    ['second', true],
    ['second', false],
  ]);
});

it('finds an archive behind any stub that is not one', () => {
  const archive = zip({ a: 'text' });
  const part = fc.oneof(fc.uint8Array(), fc.constantFrom(...['PK\x03\x04', 'PK\x05\x06', 'PK\x06\x07'].map(utf8)));
  kit.check(
    fc.property(fc.array(part), (parts) => {
      expect(unzip(join(utf8('MZ'), ...parts, new Uint8Array(30), archive))).toMatchObject([{ data: utf8('text') }]);
    }),
  );
});

/** A source of pieces with holes of zeros between them. */
function sparse(pieces) {
  const read = (start, length) => {
    const range = new Uint8Array(length);
    for (const [offset, bytes] of pieces) {
      const from = Math.max(0, start - offset);
      if (offset < start + length)
        range.set(bytes.subarray(from, Math.max(0, start + length - offset)), Math.max(0, offset - start));
    }
    return range;
  };
  return { size: pieces.at(-1)[0] + pieces.at(-1)[1].length, read };
}

it.each([
  ['in order', 0, [0, 3e9, 6e9, 9e9], [0, 1, 2, 3]],
  ['behind a stub', 777, [0, 3e9, 6e9, 9e9], [0, 1, 2, 3]],
  ['with a gap of over 4 GiB', 0, [0, 99, 9e9, 9e9 + 99], [0, 1, 2, 3]],
  ['out of order', 0, [0, 3e9, 6e9, 9e9], [3, 1, 2, 0]],
  ['not at all, behind a stub of over 4 GiB', 5e9, [0, 99, 200, 300], [0, 1, 2, 3]],
])('reads offsets that wrap around %s', async (_, stub, offsets, order) => {
  const singles = offsets.map((offset, index) =>
    Buffer.from(patched(zip({ [index]: `data ${index}` }), (record) => record.set(le(4, offset), 42))),
  );
  const cutAt = singles[0].indexOf('PK\x01\x02');
  const directory = join(...order.map((index) => singles[index].subarray(cutAt, -22)));
  const directoryAt = offsets.at(-1) + cutAt;
  const end = join(utf8('PK\x05\x06'), le(2, 0, 0, 4, 4), le(4, directory.length, directoryAt), le(2, 0));
  const locals = offsets.map((offset, index) => [stub + offset, singles[index].subarray(0, cutAt)]);
  const reader = await openZip(sparse([...locals, [stub + directoryAt, join(directory, end)]]));
  expect(await Promise.all(reader.entries.map((entry) => reader.read(entry)))).toEqual(
    order.map((index) => utf8(`data ${index}`)),
  );
});

it.each([0, 777])('reads a ZIP64 end record with extensible data, behind a stub of %i bytes', (stub) => {
  const plain = Buffer.from(zip({ a: 'text' }));
  const [body, directoryAt] = [plain.subarray(0, -22), plain.indexOf('PK\x01\x02')];
  const extensible = join(le(2, 7), le(4, 300), utf8('PK\x06\x06'), new Uint8Array(296));
  const archive = join(
    kit.noise(stub),
    body,
    join(utf8('PK\x06\x06'), le(8, 44 + extensible.length), le(2, 45, 45), le(4, 0, 0)),
    join(le(8, 1, 1, body.length - directoryAt, directoryAt), extensible),
    join(utf8('PK\x06\x07'), le(4, 0), le(8, body.length), le(4, 1)),
    join(utf8('PK\x05\x06'), le(4, 0), new Uint8Array(12).fill(255), le(2, 0)),
  );
  expect(unzip(archive)).toMatchObject([{ name: 'a', data: utf8('text') }]);
});

it.each([
  ['a size and a CRC', 'd/', (record) => record.set(le(4, 7, 0, 512), 16)],
  ['both sizes', 'd/', (record) => record.set(le(4, 4096, 4096), 20)],
  ['a method', 'd/', (record) => record.set(le(2, 14), 10)],
  ['only its mode to tell it', 'd', (record) => record.set(le(2, 0o40755), 40)],
])('takes a folder with %s as an empty one', (_, name, change) => {
  const [folder, file] = unzip(patched(zip({ [name]: '', f: 'text' }), change));
  expect([folder, file]).toMatchObject([{ type: 'folder', size: 0, data: join() }, { data: utf8('text') }]);
});

it.each([
  [0, 'a/b', undefined],
  [10, 'a/b', undefined],
  [3, 'a\\b', 0o644],
  [19, 'a\\b', 0o644],
])('reads names and modes by the conventions of host %i', (host, name, mode) => {
  expect(unzip(patched(zip({ 'a\\b': '' }), (record) => (record[5] = host)))).toMatchObject([{ name, mode }]);
});

it.runIf(available('python3'))('decodes every byte of the DOS and Windows code pages as Python does', () => {
  const pages = [437, 850, 852, 866, 1250, 1251, 1252];
  const nameBytes = Uint8Array.from({ length: 128 }, (_, index) => 128 + index);
  const script = `import json; print(json.dumps([bytes(range(128, 256)).decode(f'cp{page}', 'replace') for page in ${JSON.stringify(pages)}]))`;
  const expected = JSON.parse(Buffer.from(kit.runTool('python3', ['-c', script])));
  const archive = zip([{ name: 'a', nameBytes }]);
  pages.forEach((page, index) => {
    const { name } = unzip(archive, { encoding: `${['cp', 'IBM', 'windows-'][index % 3]}${page}` })[0];
    // The web gives control characters for the bytes that Windows leaves out.
    expect(name.replace(/[\x80-\x9f]/g, '\ufffd'), `${page}`).toBe(expected[index].replace(/[\x80-\x9f]/g, '\ufffd'));
  });
  expect(unzip(archive, { encoding: 'latin1' })[0].name[0]).toBe('€');
  expect(unzip(archive, { encoding: (bytes) => `${bytes.length} bytes` })[0].name).toBe('128 bytes');
  for (const encoding of ['cp1', 'cp737']) expect(() => unzip(archive, { encoding })).toThrow(/or a function/);
  expect(() => unzip(archive, { encoding: () => 7 })).toThrow(TypeError);
});

/** An entry of noon on 1 June 2021, with these extra fields in its directory record or its own header. */
function timeWith(where, ...fields) {
  const extra = join(...fields.map(([id, bytes]) => join(le(2, id, bytes.length), bytes)));
  const plain = Buffer.from(zip([{ name: 'a' }]));
  const [local, central] = [plain.subarray(0, 31), plain.subarray(31, -22)];
  central.set(le(2, 12 << 11, (41 << 9) | (6 << 5) | 1), 12);
  if (where === 'local') local.writeUInt16LE(extra.length, 28);
  else central.writeUInt16LE(extra.length, 30);
  const [head, directory] = where === 'local' ? [join(local, extra), central] : [local, join(central, extra)];
  const end = join(utf8('PK\x05\x06'), le(2, 0, 0, 1, 1), le(4, directory.length, head.length), le(2, 0));
  return unzip(join(head, directory, end))[0].mtime.getTime() / 1000;
}

it.each(['central', 'local'])('reads every kind of time field from the %s header', (where) => {
  const ntfs = (ticks) => [0x0a, join(le(4, 0), le(2, 9, 2, 0), le(2, 1, 24), le(8, ticks, 0, 0))];
  const [extended, old, pkware] = [
    [0x5455, join([3], le(4, 1e9, 5))],
    [0x5855, le(4, 5, 1.1e9)],
    [0x000d, le(4, 5, 1.2e9, 0)],
  ];
  expect([[old], [pkware], [extended, old], [ntfs(0), extended]].map((fields) => timeWith(where, ...fields))).toEqual([
    1.1e9, 1.2e9, 1e9, 1e9,
  ]);
  expect(timeWith(where, ntfs(2 ** 57))).toBeCloseTo(2 ** 57 / 1e7 - 11_644_473_600, 2);
  vi.stubEnv('TZ', 'Europe/Prague');
  expect(timeWith(where, [0x5855, le(4, 5)])).toBe(Date.parse('2021-06-01T10:00Z') / 1000);
  vi.unstubAllEnvs();
});

it('does not take an archive in the middle of a cut, streamed entry for the whole', async () => {
  const data = new Blob([new Uint8Array(512), zip({ inner: 'a' }), new Uint8Array(512)]);
  const whole = join(utf8('MZ'), await kit.collect(zipChunks({ data }, { level: 0 })));
  expect(errorOf(() => unzip(whole.subarray(0, -300))).code).toBe('LZ_TRUNCATED');
});

it('keeps even one byte that a folder entry really holds', () => {
  const archive = Buffer.from(zip({ dX: 'a' }))
    .toString('latin1')
    .replaceAll('dX', 'd/');
  expect(unzip(Buffer.from(archive, 'latin1'))).toMatchObject([{ type: 'folder', data: utf8('a') }]);
});

it('leaves out the entries for which a filter gives null', () => {
  expect(namesOf(unzip(zip({ a: '', b: '' }), { filter: ({ name }) => name.match(/b/) }))).toEqual(['b']);
});
