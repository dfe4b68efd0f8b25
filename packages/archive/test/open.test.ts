import { createReadStream, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { openArchive } from '@lz/archive';
import { openArchive as openOnDisk } from '@lz/archive/node';
import { cab } from '@lz/cab';
import { METHODS, loadMethod } from '@lz/registry';
import { tar } from '@lz/tar';
import { available, handMadeZip, hangingSources, letsTimersRun, runTool, scratchFolder, split } from '@lz/testkit';
import { zip } from '@lz/zip';
import { password } from '@lz/zip-crypto';
import { describe, expect, it } from 'vitest';
import { flipped, link, text } from './folders.js';

const FILES = { 'docs/a.txt': 'some text', 'b.txt': 'more' };
const ARCHIVES = [
  ['zip', 'zip', zip(FILES)],
  ['tar', 'tar', tar(FILES)],
  ['cab', 'cab', cab(FILES)],
  ['tar.gz', 'tar', gzipSync(tar(FILES))],
  ['zip.gz', 'zip', gzipSync(zip(FILES))],
];

function stored(bytes) {
  const path = join(scratchFolder(), 'download');
  writeFileSync(path, bytes);
  return path;
}

const REPEATABLE = {
  bytes: (bytes) => bytes,
  'an ArrayBuffer': (bytes) => new Uint8Array(bytes).buffer,
  'a Blob': (bytes) => new Blob([bytes]),
  'random access': (bytes) => ({ size: bytes.length, read: async (at, length) => bytes.subarray(at, at + length) }),
  'a path': stored,
  'a file URL': (bytes) => pathToFileURL(stored(bytes)),
};
const STREAMS = {
  'a Response': (bytes) => new Response(bytes),
  'a web stream': (bytes) => new Blob([bytes]).stream(),
  'a Node stream': (bytes) => createReadStream(stored(bytes)),
  'single bytes': (bytes) => Array.from(bytes, (byte) => Uint8Array.of(byte)),
};

async function contentsOf(archive) {
  const contents = {};
  for await (const entry of archive) contents[entry.name] = text(await entry.read());
  return contents;
}

const readAll = async (source, options?) => contentsOf(await openArchive(source, options));

describe.each(ARCHIVES)('a %s', (_, format, bytes) => {
  it.each(Object.keys(REPEATABLE))('is read again and again from %s', async (kind) => {
    const archive = await openOnDisk(REPEATABLE[kind](bytes));
    expect([archive.format, await contentsOf(archive), await contentsOf(archive)]).toEqual([format, FILES, FILES]);
    const reads = await Promise.all(['b.txt', './docs/a.txt', 'b.txt'].map((name) => archive.read(name)));
    expect(reads.map(text)).toEqual(['more', 'some text', 'more']);
    await expect(archive.read('c')).rejects.toMatchObject({ code: 'LZ_NOT_FOUND', entry: 'c' });
    await archive[Symbol.asyncDispose]();
    await expect(archive.read('b.txt')).rejects.toThrow('closed');
  });

  it.each(Object.keys(STREAMS))('is read from %s', async (kind) => {
    expect(await readAll(STREAMS[kind](bytes))).toEqual(FILES);
    const archive = await openArchive(STREAMS[kind](bytes));
    expect([archive.format, text(await archive.read('b.txt'))]).toEqual([format, 'more']);
    await archive.close();
  });

  it('fails wherever it is truncated', async () => {
    // What follows a tar's end mark is padding.
    const end = bytes.length < 10240 ? bytes.length : 2048;
    for (let length = 0; length < end; length += 1 + (end >> 5)) {
      for (const source of [bytes.subarray(0, length), [bytes.subarray(0, length)]])
        await expect(readAll(source), `${length} bytes`).rejects.toMatchObject({ name: 'LzError' });
    }
  });

  it('fails if other data follows the codec around it, unless that is to be ignored', async () => {
    const longer = Buffer.concat([gzipSync(bytes), Buffer.from('garbage')]);
    for (const source of [longer, [longer]]) {
      await expect(readAll(source)).rejects.toMatchObject({ code: 'LZ_TRAILING_DATA' });
      expect(await readAll(source, { trailing: 'ignore' })).toEqual(FILES);
    }
  });

  it('keeps to its limits, and counts names', async () => {
    const limit = (name) => ({ code: 'LZ_LIMIT', limit: name });
    for (const source of [bytes, [bytes]]) {
      await expect(readAll(source, { maxEntries: 1 })).rejects.toMatchObject(limit('maxEntries'));
      await expect(readAll(source, { maxOutputLength: 27 })).rejects.toMatchObject(limit('maxOutputLength'));
      expect(await readAll(source, { maxEntries: 2, maxOutputLength: 28 })).toEqual(FILES);
    }
  });
});

it.each(METHODS.map(({ name }) => name).filter((name) => !['lzx-raw', 'implode'].includes(name)))(
  'opens a tar in %s',
  async (name) => {
    const { compress, info } = await loadMethod(name);
    const isOnlyOne = METHODS.filter(({ extension }) => extension === info.extension).length === 1;
    const outcome = readAll(compress(tar(FILES)), { name: `a.tar${info.extension}` });
    // Methods that share an extension and have no signature cannot be told apart, and must then fail.
    if (info.magic || isOnlyOne) expect(await outcome).toEqual(FILES);
    else expect([FILES, 'LzError']).toContainEqual(await outcome.catch((error) => error.name));
  },
);

it('decodes four codecs, and refuses a fifth', async () => {
  const wrapped = (count) => (count === 0 ? tar(FILES) : gzipSync(wrapped(count - 1)));
  expect(await readAll(wrapped(4))).toEqual(FILES);
  await expect(readAll(wrapped(5))).rejects.toMatchObject({ code: 'LZ_LIMIT' });
});

it('passes a dictionary to the codec', async () => {
  const dictionary = tar(FILES);
  const packed = (await loadMethod('zlib')).compress(tar(FILES), { dictionary });
  await expect(readAll(packed, { name: 'a.tar.zz' })).rejects.toMatchObject({ code: 'LZ_DICTIONARY' });
  expect(await readAll(packed, { name: 'a.tar.zz', codecOptions: { dictionary } })).toEqual(FILES);
});

it('checks the codec before it gives a file by name', async () => {
  const archive = await openArchive(flipped(gzipSync(tar({ ...FILES, long: new Uint8Array(3e6) })), -6));
  await expect(archive.read('b.txt')).rejects.toMatchObject({ code: 'LZ_CHECKSUM' });
});

it('gives by name what extracting would leave, and only a file', async () => {
  const entries = [
    { name: 'a', data: 'old' },
    { name: 'h', type: 'hardlink', data: 'a' },
    { name: 'a', data: 'new' },
  ];
  const archive = await openArchive(tar([...entries, link('l', 'a'), { name: 'd/' }]));
  expect([text(await archive.read('a')), text(await archive.read('h'))]).toEqual(['new', 'old']);
  for (const name of ['l', 'd']) await expect(archive.read(name)).rejects.toMatchObject({ code: 'LZ_NOT_FOUND' });
  const twice = await openArchive(handMadeZip([entries[0], entries[2]]));
  await expect(twice.read('a')).rejects.toMatchObject({ code: 'LZ_CORRUPT' });
});

it('notices that a tar on the disk has changed since it was checked', async () => {
  const path = stored(tar({ small: '', long: new Uint8Array(3e6) }));
  const archive = await openOnDisk(path);
  await archive.read('small');
  writeFileSync(path, tar({ other: '', longer: new Uint8Array(4e6) }));
  await expect(archive.read('long')).rejects.toMatchObject({ code: 'LZ_CHANGED' });
  await archive.close();
});

it('can be aborted while any read of its source hangs', async () => {
  const bytes = zip({ a: new Uint8Array(200_000) }, { method: 'store' });
  for (let answered = 0, outcome; outcome !== 'done'; answered++) {
    let count = 0;
    const controller = new AbortController();
    const hang = () => new Promise(() => setTimeout(() => controller.abort()));
    const read = (at, length) => (count++ < answered ? bytes.subarray(at, at + length) : hang());
    outcome = await readAll({ size: bytes.length, read }, { signal: controller.signal }).then(
      () => 'done',
      ({ name }) => name,
    );
    expect(['done', 'AbortError']).toContain(outcome);
  }
});

it('cannot go back in a stream', async () => {
  const archive = await openArchive([tar(FILES)]);
  await archive.read('b.txt');
  await expect(archive.read('docs/a.txt')).rejects.toThrow('a stream cannot go back');
});

it('asks for the password once, and only if it is needed', async () => {
  let calls = 0;
  const ask = async () => (calls++, 'secret');
  const encrypted = zip(FILES, { cipher: password('secret') });
  expect([await readAll(zip(FILES), { password: ask }), calls]).toEqual([FILES, 0]);
  expect([await readAll(encrypted, { password: ask }), calls]).toEqual([FILES, 1]);
  expect(await readAll([encrypted], { password: 'secret' })).toEqual(FILES);
  for (const secret of [undefined, 'wrong'])
    await expect(readAll(encrypted, { password: secret })).rejects.toMatchObject({ code: 'LZ_PASSWORD' });
});

it.runIf(available('bsdtar')).each([
  ['7zip', '7z'],
  ['newc', 'cpio'],
  ['odc', 'cpio'],
  ['iso9660', 'ISO 9660'],
  ['xar', 'xar'],
])('names the container %s, and does not take a ZIP in it for the whole', async (format, title) => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'a.zip'), zip(FILES));
  runTool('bsdtar', ['-cf', 'out', '--format', format, 'a.zip'], undefined, folder);
  const bytes = readFileSync(join(folder, 'out'));
  for (const source of [bytes, [bytes], gzipSync(bytes)])
    await expect(readAll(source)).rejects.toMatchObject({
      code: 'LZ_UNSUPPORTED',
      message: expect.stringContaining(title),
    });
});

it.runIf(available('zip'))('opens a split ZIP archive from any part', async () => {
  const data = 'x'.repeat(150_000);
  const folder = scratchFolder({ long: data });
  runTool('zip', ['-0', '-s', '64k', 'a.zip', 'long'], undefined, folder);
  const openPart = (name) => readFileSync(join(folder, name));
  for (const name of ['a.z01', 'a.z02', 'a.zip']) {
    const archive = await openOnDisk(join(folder, name));
    expect(await contentsOf(archive).finally(() => archive.close())).toEqual({ long: data });
    await expect(readAll(openPart(name), { name })).rejects.toMatchObject({ name: 'LzError' });
  }
  expect(await readAll(openPart('a.zip'), { name: 'a.zip', openPart })).toEqual({ long: data });
});

it('says what is wrong with a source that is no archive', async () => {
  await expect(readAll(gzipSync('some text'))).rejects.toMatchObject({ code: 'LZ_UNSUPPORTED' });
  await expect(readAll(new Response('gone', { status: 404 }))).rejects.toMatchObject({ status: 404 });
  await expect(readAll('a.zip')).rejects.toThrow('a path needs @lz/archive/node');
  await expect(openOnDisk(join(scratchFolder(), 'a.zip'))).rejects.toMatchObject({ code: 'ENOENT' });
  await expect(readAll(zip(FILES), { maxOutputSize: 1 })).rejects.toThrow(TypeError);
});

it('closes a stream when it is aborted, or the loop is left', async () => {
  const start = tar({ a: new Uint8Array(200_000) }).subarray(0, 150_000);
  for (const { source, isClosed } of hangingSources(start)) {
    await expect(readAll(source, { signal: AbortSignal.timeout(20) })).rejects.toMatchObject({ name: 'TimeoutError' });
    await expect.poll(isClosed).toBe(true);
  }
  const stream = Readable.from(split(tar({ a: '', b: new Uint8Array(1e6) }), [1000]));
  for await (const { name } of await openArchive(stream)) if (name === 'a') break;
  expect(stream.destroyed).toBe(true);
});

it('lets timers run', async () => {
  const archive = tar(Array.from({ length: 50_000 }, (_, index) => ({ name: `${index}`, data: 'x' })));
  expect(await letsTimersRun(() => readAll(archive))).toBe(true);
});
