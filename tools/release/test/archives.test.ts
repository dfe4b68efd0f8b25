/** What holds across the archive formats: every reader against every writer, safe names, secrets and arguments. */
import { posix, win32 } from 'node:path';
import { cab, cabChunks, openCab, uncab } from '@lz/cab';
import { readTar, tar, tarChunks, untar } from '@lz/tar';
import { check, collect, errorOf, handMadeCab, handMadeTar, handMadeZip, text, utf8 } from '@lz/testkit';
import { openZip, readZip, unzip, zip, zipChunks, zipStream } from '@lz/zip';
import { password } from '@lz/zip-crypto';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const FORMATS = {
  zip: { write: zip, chunks: zipChunks, readAll: unzip, open: openZip, forward: readZip, byHand: handMadeZip },
  tar: { write: tar, chunks: tarChunks, readAll: untar, forward: readTar, byHand: handMadeTar },
  cab: { write: cab, chunks: cabChunks, readAll: uncab, open: openCab, byHand: handMadeCab },
};

async function* opened(open, archive, options) {
  const reader = await open(archive, options);
  for (const entry of reader.entries) yield { ...entry, data: reader.chunks(entry) };
}

/** Each gives entries with their data, as a writer takes them. */
const READERS = Object.entries(FORMATS).flatMap(([format, { readAll, open, forward }]) =>
  [
    { title: readAll.name, read: readAll },
    open && { title: open.name, read: (archive, options) => opened(open, archive, options) },
    forward && { title: forward.name, read: (archive, options) => forward([archive], options) },
  ].flatMap((reader) => (reader ? [{ ...reader, format }] : [])),
);

const WRITERS = Object.entries(FORMATS).flatMap(([format, { write, chunks }]) => [
  { title: write.name, format, write: async (entries, options) => write(entries, options) },
  { title: chunks.name, format, write: (entries, options) => collect(chunks(entries, options)) },
]);

async function listed(entries) {
  const all = [];
  for await (const entry of entries) all.push(entry);
  return all;
}

const namesOf = (entries) => entries.map(({ name }) => name);

describe.each(READERS)('$title', ({ format, read, title }) => {
  const { write, byHand, readAll } = FORMATS[format];
  const mtime = new Date('2021-06-01T12:00:02Z');
  const file = { name: 'd/file', data: 'text', mtime };
  /** With the formats that can hold each. */
  const SAMPLES = [
    ['zip tar cab', [file]],
    ['zip tar cab', [{ ...file, mode: 0o755 }]],
    ['zip tar cab', [{ ...file, name: 'žluť' }]],
    ['zip tar cab', [{ ...file, nameBytes: Uint8Array.of(0x64, 0x2f, 0xe9, 0x81) }]],
    ['zip tar', [{ ...file, mode: 0o600 }]],
    ['zip tar', [{ ...file, mtime: new Date('1960-01-01T00:00:00Z') }]],
    ['zip tar', [{ ...file, name: 'a\\b' }]],
    ['zip tar', [{ name: 'd/', mode: 0o700, mtime }]],
    ['zip tar', [{ name: 'link', type: 'link', data: Uint8Array.of(0xe9), mtime }]],
    ['tar', [file, { name: 'again', type: 'hardlink', data: 'd/file', mtime }]],
  ].filter(([formats]) => formats.includes(format));

  const factsOf = ({ rawName, madeOnDos, type, mode, mtime: time, data }) => {
    const name = Buffer.from(rawName).toString('latin1');
    return { name: madeOnDos ? name.replaceAll('\\', '/') : name, type, mode, time, data };
  };

  it.each(Object.keys(FORMATS))('hands its entries unchanged to the writer of %s, or that throws', async (target) => {
    for (const [formats, entries] of SAMPLES) {
      const archive = write(entries);
      const copying = collect(FORMATS[target].chunks(read(archive)));
      // Only ZIP can put a type or a mode right after the entry's data.
      const isTooLate = title === 'readZip' && target !== 'zip' && (entries[0].mode || entries[0].type);
      if (!formats.includes(target) || isTooLate) await expect(copying).rejects.toThrow(/cannot keep|must be|openZip/);
      else expect(FORMATS[target].readAll(await copying).map(factsOf)).toEqual(readAll(archive).map(factsOf));
    }
  });

  it('gives safe names, with the originals beside them', async () => {
    const names = { '../a': 'a', '/etc/b': 'etc/b', 'c/../../d': 'c/d', 'C:/e': 'e', 'f..g/..h': 'f..g/..h' };
    const entries = await listed(read(byHand(Object.keys(names).map((name) => ({ name })))));
    expect(entries.map(({ name, unsafeName }) => [unsafeName ?? name, name])).toEqual(Object.entries(names));
    expect(entries.at(-1).unsafeName).toBeUndefined();
  });

  it('gives no name that leads out of a folder, on Unix or on Windows', async () => {
    const part = fc.constantFrom('..', '.', '/', '\\', 'C:/', 'a');
    await check(
      fc.asyncProperty(fc.string({ unit: part, minLength: 1, maxLength: 8 }), async (given) => {
        const [{ name }] = await listed(read(byHand([{ name: given }])));
        expect(`${posix.resolve('/out', name)}/`).toMatch(/^\/out\//);
        expect(`${win32.resolve('D:\\out', name)}\\`).toMatch(/^D:\\out\\/);
      }),
    );
  });

  it('takes the result of a filter as Array.filter does, and refuses a promise', async () => {
    const archive = write({ a: '', b: '', c: '' });
    const answers = { a: 1, b: 0 };
    expect(namesOf(await listed(read(archive, { filter: ({ name }) => answers[name] })))).toEqual(['a']);
    const reading = async () => listed(read(archive, { filter: () => Promise.reject(new Error('late')) }));
    await expect(reading()).rejects.toMatchObject({ name: 'TypeError', option: 'filter' });
  });

  it('holds its entries to maxOutputLength, and refuses a near miss of that name', async () => {
    const readWith = async (options) => collect(tarChunks(read(write({ long: text(1001) }), options)));
    await readWith({ maxOutputLength: 1001 });
    const overLimit = { code: 'LZ_LIMIT', limit: 'maxOutputLength', entry: 'long' };
    await expect(readWith({ maxOutputLength: 1000 })).rejects.toMatchObject(overLimit);
    for (const option of ['maxOutputSize', 'max_output_length', 'password'])
      await expect(readWith({ [option]: 9 })).rejects.toMatchObject({ name: 'TypeError', option });
  });
});

describe.each(WRITERS)('$title', ({ format, write }) => {
  const { readAll } = FORMATS[format];
  const cipher = password('secret');

  it('drops a leading slash, and refuses what could not be extracted', async () => {
    expect(namesOf(readAll(await write({ '//a/b': '' })))).toEqual(['a/b']);
    const lists = [['a\0b'], ['../a'], ['a/../b'], ['.'], ['a', 'a/b']];
    if (format !== 'tar') lists.push(['a', 'a'], ['a/b', './a//b'], ['a', '/a'], ['a/b', 'a']);
    if (format === 'cab') lists.push(['C:a'], ['..\\a'], ['a/b', 'a\\b']);
    for (const names of lists)
      await expect(write(names.map((name) => ({ name }))), `${names}`).rejects.toThrow(RangeError);
    await expect(write([{ name: 'a', nameBytes: utf8('../a') }])).rejects.toThrow(RangeError);
  });

  it("goes by a reader's original name, unless the entry is renamed", async () => {
    const [entry] = unzip(handMadeZip([{ name: Uint8Array.of(0x2e, 0x2e, 0x2f, 0x81) }]));
    await expect(write([entry])).rejects.toThrow(RangeError);
    const copies = [
      { ...entry, name: 'other' },
      { ...entry, unsafeName: undefined },
    ];
    expect(namesOf(readAll(await write(copies)))).toEqual(['other', 'ü']);
  });

  it('refuses an entry whose data may be under another key', async () => {
    for (const entries of [
      [{ name: 'a', content: 'text' }],
      [{ name: 'l', type: 'link', target: 'a' }],
      { name: 'a', data: 'text' },
      { a: undefined },
    ])
      await expect(write(entries)).rejects.toThrow(/data/);
    expect(readAll(await write([{ name: 'a', data: 'text', id: 7 }]))).toHaveLength(1);
  });

  it('refuses a cipher or a password wherever it would be ignored', async () => {
    const entry = { name: 'a', data: 'text' };
    const inherited = new (class {
      get password() {
        return 'secret';
      }
    })();
    const strays = [
      { password: 'secret' },
      { passphrase: '' },
      { encryption: cipher },
      { key: cipher },
      { options: { cipher } },
      { encrypt: true },
    ];
    for (const options of [
      cipher,
      'secret',
      Promise.resolve({ cipher }),
      inherited,
      ...strays,
      ...(format === 'zip' ? [] : [{ cipher }]),
    ])
      await expect(write([entry], options)).rejects.toThrow(TypeError);
    for (const stray of [...strays, { cipher }, { encrypted: true }])
      await expect(write([{ ...entry, ...stray }])).rejects.toThrow(TypeError);
  });

  it('writes what was encrypted in the clear only when it is told to', async () => {
    const [entry] = unzip(zip({ a: 'text' }, { cipher }), { cipher });
    await expect(write([entry])).rejects.toThrow('in the clear');
    expect(readAll(await write([{ ...entry, encrypted: false }]))[0].data).toEqual(utf8('text'));
    if (format === 'zip') expect(unzip(await write([entry], { cipher }), { cipher })[0].encrypted).toBe(true);
  });

  it('does not take the packed bytes of a raw entry, or an entry of readZip that is not confirmed, for a file', async () => {
    const archive = zip({ a: text(999) });
    const reader = await openZip(archive);
    await expect(write([await reader.raw(reader.entries[0])], format === 'zip' ? { cipher } : {})).rejects.toThrow(
      'raw entry',
    );
    const copies = [];
    for await (const entry of readZip([archive])) copies.push({ ...entry, data: await entry.read() });
    await expect(write(copies)).rejects.toThrow('not known yet');
  });
});

it.each(Object.entries(FORMATS))('%s fails on a stream that is longer than its size', async (_, { chunks }) => {
  const entries = [{ name: 'a', data: new Blob(['abc']).stream(), size: 2 }];
  await expect(collect(chunks(entries))).rejects.toMatchObject({ code: 'LZ_LIMIT', entry: 'a', limit: 'size' });
});

it("holds one entry to the limit that it is read with, and refuses a near miss of that limit's name", async () => {
  const files = { a: text(99) };
  const readers = await Promise.all([openZip(zip(files)), openCab(cab(files))]);
  const ways = ['read', 'chunks', 'stream'].flatMap((way) => [
    ...readers.map((reader) => async (options) => reader[way](reader.entries[0], options)),
    async (options) => (await readTar([tar(files)]).next()).value[way](options),
    async (options) => (await readZip(zipChunks({ a: new Blob([files.a]) })).next()).value[way](options),
  ]);
  for (const start of ways) {
    const read = (options) => start(options).then((data) => (data.length ? data : collect(data)));
    expect(await read({ maxOutputLength: 99 })).toEqual(files.a);
    await expect(read({ maxOutputLength: 98 })).rejects.toMatchObject({ code: 'LZ_LIMIT', entry: 'a' });
    await expect(read({ maxOutputSize: 98 })).rejects.toThrow(TypeError);
  }
});

it("completes a renamed copy of readZip's entry when the directory comes", async () => {
  async function* renamed() {
    for await (const entry of readZip([zip([{ name: 'a', type: 'link', data: 'b', comment: 'é' }])]))
      yield { ...entry, name: 'c' };
  }
  expect(unzip(await collect(zipChunks(renamed())))).toMatchObject([{ name: 'c', type: 'link', comment: 'é' }]);
  await expect(collect(tarChunks(renamed()))).rejects.toThrow('another type');
});

it('refuses a cipher as a third argument', () => {
  for (const write of [zip, zipChunks, zipStream])
    expect(() => write({ a: '' }, {}, password('secret'))).toThrow(TypeError);
});

it('compresses the entries of other formats in ZIP, whatever method they had', () => {
  const files = { a: text(9999) };
  for (const entries of [untar(tar(files)), uncab(cab(files))]) expect(unzip(zip(entries))[0].method).toBe('deflate');
  expect(unzip(zip(unzip(zip(files, { method: 'store' }))))[0].method).toBe('store');
});

it("keeps a hard link's target in step with the names", () => {
  const entries = [{ name: '/a' }, { name: '/h', type: 'hardlink', data: '/a' }];
  for (const archive of [tar(entries), handMadeTar(entries)])
    expect(untar(archive)).toMatchObject([{ name: 'a' }, { target: 'a' }]);
  for (const data of ['absent', '../a'])
    expect(() => tar([{ name: 'a' }, { name: 'h', type: 'hardlink', data }])).toThrow(RangeError);
  expect(errorOf(() => untar(tar({ a: text(999) }).subarray(0, 999))).entry).toBe('a');
});
