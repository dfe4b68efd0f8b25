import { createCipheriv } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import * as bzip2 from '@lz/bzip2';
import * as lzma from '@lz/lzma';
import * as implode from '@lz/lzss/implode';
import * as shrink from '@lz/lzw/shrink';
import { arbitraryData, available, check, collect, errorOf, expectBytes, join, mixed, noise } from '@lz/testkit';
import { readShared, runTool, scratchFolder, sha256, split, text, vectors } from '@lz/testkit';
import { openZip, readZip, unzip, zip, zipChunks, zipLength } from '@lz/zip';
import { password } from '@lz/zip-crypto';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { Counter } from '../src/counter.js';

const SECRET = 'pä';
const cipher = password(SECRET);
const KINDS = [{}, { kind: 'aes-192', version: 1 }, { kind: 'aes-128' }, { kind: 'zipcrypto' }];

const shell = (script, folder) => runTool('bash', ['-c', `set -e; ${script}`], undefined, folder);

/** The entries' data by each reader, or the code of its error. */
async function everyWay(archive, options, sizes = [7, 5000]) {
  const ways = [
    async () => unzip(archive, options).map(({ data }) => data),
    async () => {
      const reader = await openZip(archive, options);
      return Promise.all(reader.entries.map((entry) => reader.read(entry)));
    },
    async () => {
      const all = [];
      for await (const entry of readZip(split(archive, sizes), options)) all.push(await entry.read());
      return all;
    },
  ];
  return Promise.all(
    ways.map((way) =>
      way().then(
        (all) => all.map(sha256).join(),
        (error) => error.code ?? error,
      ),
    ),
  );
}

const thrice = (value) => [value, value, value];
const hashes = (...all) => thrice(all.map(sha256).join());

describe.runIf(available('7z', 'bsdtar', 'unzip', 'zip', 'python3'))('other programs', () => {
  const files = { long: mixed(1_200_000), noise: noise(33), empty: new Uint8Array() };

  it.each(KINDS)('read what we write with %j', async (kind) => {
    const options = { cipher: password(SECRET, kind), level: 1 };
    const blobs = Object.entries(files).map(([name, data]) => [name, new Blob([data])]);
    const python = `python3 -c 'import sys, zipfile; z = zipfile.ZipFile("a.zip"); [sys.stdout.buffer.write(z.read(n, "${SECRET}".encode())) for n in z.namelist()]'`;
    const commands = [`7z x -so -p${SECRET} a.zip`, `bsdtar --passphrase ${SECRET} -xOf a.zip`];
    if (kind.kind === 'zipcrypto') commands.push(`unzip -p -P ${SECRET} a.zip`, python);
    for (const archive of [zip(files, options), await collect(zipChunks(blobs, options))]) {
      const folder = scratchFolder();
      writeFileSync(`${folder}/a.zip`, archive);
      for (const command of commands) expectBytes(shell(command, folder), join(...Object.values(files)), command);
      expect(await everyWay(archive, { cipher }, [70_001])).toEqual(hashes(...Object.values(files)));
    }
  });

  it.each([
    `zip -q -P ${SECRET} a.zip a b`,
    `zip -q0 -P ${SECRET} - a b | cat > a.zip`,
    '7z a -pword -mem=ZipCrypto a.zip a b',
    '7z a -pword -mem=AES192 a.zip a b',
    `bsdtar --format zip --options encryption=aes128 --passphrase ${SECRET} -cf a.zip a b`,
    `bsdtar --format zip --options encryption=aes256,compression=store --passphrase ${SECRET} -cf a.zip a b`,
  ])('write what we read: %s', async (command) => {
    const folder = scratchFolder();
    const [a, b] = [text(50_000), text(5)];
    writeFileSync(`${folder}/a`, a);
    writeFileSync(`${folder}/b`, b);
    const archive = shell(`(${command}) > /dev/null; cat a.zip`, folder);
    expect(await everyWay(archive, { cipher: command.startsWith('7z') ? password('word') : cipher })).toEqual(
      hashes(a, b),
    );
    expect(await everyWay(archive, { cipher: password('wrong') })).toEqual(thrice('LZ_PASSWORD'));
    expect(await everyWay(archive)).toEqual(thrice('LZ_UNSUPPORTED'));
  });
});

it.runIf(available('vectors'))('reads every vector that has a password', async () => {
  for (const { path, entries, password: secret, note } of vectors('zip-more/').filter((vector) => vector.password)) {
    const options = { cipher: password(secret), codecs: [bzip2, lzma] };
    const expected = entries.map((entry) => entry.sha256 ?? sha256(new Uint8Array())).join();
    if (note?.includes('strong')) expect(() => unzip(readShared(path), options)).toThrow("PKWARE's strong encryption");
    else expect(await everyWay(readShared(path), options), path).toEqual(thrice(expected));
  }
});

it.each(['store', 'deflate'])('names a wrong password that passes the check byte, with %s', async (method) => {
  const archive = zip({ a: text(999) }, { cipher: password(SECRET, { kind: 'zipcrypto' }), method });
  const guesses = Array.from({ length: 9000 }, (_, index) => password(`${index}`));
  const lucky = guesses.find((guess) => /damaged/.test(errorOf(() => unzip(archive, { cipher: guess })).message));
  expect(await everyWay(archive, { cipher: lucky })).toEqual(thrice('LZ_PASSWORD'));
});

it.each([1, 2])('checks the MAC of AE-%i over every byte', async (version) => {
  const options = { cipher: password(SECRET, { version }) };
  const stored = zip({ a: noise(3) }, options);
  const endOfData = (archive) => Buffer.from(archive).indexOf('PK\x01\x02');
  const flipped = (archive, back) => archive.map((byte, at) => (at === endOfData(archive) - back ? byte ^ 1 : byte));
  for (let back = 1; back <= 31; back++)
    expect(await everyWay(flipped(stored, back), options)).toEqual(thrice('LZ_PASSWORD'));
  // Data that decodes shows that the password is right.
  expect(await everyWay(flipped(zip({ a: text(99) }, options), 1), options)).toEqual(thrice('LZ_CHECKSUM'));
});

it.each([shrink, implode])('notices a size that is too small, which the MAC does not cover', (codec) => {
  const options = { cipher, method: codec.info.name, codecs: [codec] };
  const archive = Buffer.from(zip({ a: text(9999) }, options));
  expectBytes(unzip(archive, options)[0].data, text(9999));
  for (const at of [22, archive.lastIndexOf('PK\x01\x02') + 24]) archive.writeUInt32LE(999, at);
  expect(() => unzip(archive, options)).toThrow('longer than it declares');
});

it.runIf(available('7z'))('notices a size that is too small for LZMA with no end marker', () => {
  const [folder, options] = [scratchFolder(), { cipher: password('secret'), codecs: [lzma] }];
  const data = Buffer.from(`${'hello world '.repeat(50)}abcq\0`);
  writeFileSync(`${folder}/f`, data);
  const archive = Buffer.from(
    shell(`7z a -mm=LZMA:eos=off -mem=AES256 -psecret a.zip f > /dev/null; cat a.zip`, folder),
  );
  expectBytes(unzip(archive, options)[0].data, data);
  archive.writeUInt32LE(data.length - 1, archive.lastIndexOf('PK\x01\x02') + 24);
  expect(() => unzip(archive, options)).toThrow('f: ');
});

it('names the entry when a password that is derived later is wrong', async () => {
  const reader = await openZip(zip({ a: 'text' }, { cipher }), { cipher: password('wrong') });
  await expect(reader.read(reader.entries[0])).rejects.toThrow(/^a: /);
});

it('shows no CRC by default, has the field in both headers, and never uses a salt twice', async () => {
  const [first, second] = [zip({ a: 'same', 'd/': '' }, { cipher }), zip({ a: 'same', 'd/': '' }, { cipher })];
  expect(first).not.toEqual(second);
  expect(
    Buffer.from(first)
      .toString('hex')
      .match(/0199070002004145030000/g),
  ).toHaveLength(2);
  expect((await openZip(first)).entries).toMatchObject([
    { encrypted: true, encryption: 'aes-256', method: 'store', crc32: 0 },
    { encrypted: false },
  ]);
});

it('derives the same keys with no help from the platform', async () => {
  const archive = zip({ a: 'a' }, { cipher });
  const spy = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  expect(unzip(archive, { cipher })[0].data).toEqual(Uint8Array.of(97));
  expect(spy).toHaveBeenCalled();
  spy.mockRestore();
});

it('carries the counter past 32 bits', () => {
  const key = noise(32);
  const counter = Object.assign(new Counter(key), { position: (2 ** 32 - 2) * 16 + 5 });
  const [stream, blocks] = [new Uint8Array(43), Buffer.alloc(48)];
  counter.apply(new Uint8Array(43), stream);
  for (const index of [0, 1, 2]) blocks.writeBigUInt64LE(BigInt(2 ** 32 - 1 + index), 16 * index);
  expectBytes(stream, createCipheriv('aes-256-ecb', key, null).update(blocks).subarray(5));
});

it('refuses to write in the open by mistake', () => {
  for (const options of [{ password: SECRET }, { cipher: SECRET }, { cipher: null }])
    expect(() => zip({ a: 'a' }, options)).toThrow(/^(cipher|password) .* password\(text\)/);
  for (const args of [[''], [SECRET, { kind: 'aes' }]]) expect(() => password(...args)).toThrow(RangeError);
  for (const secret of [undefined, 'half \ud83d']) expect(() => password(secret)).toThrow(TypeError);
});

it('comes back from any chunks, at the length that was foretold', async () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 99 }), { minLength: 1, maxLength: 3 });
  await check(
    fc.asyncProperty(fc.constantFrom(...KINDS), arbitraryData(300), sizes, async (kind, data, lengths) => {
      const entries = () => [{ name: 'a', size: data.length, data: ReadableStream.from(split(data, lengths)) }];
      for (const method of ['deflate', 'store']) {
        const options = { cipher: password(SECRET, kind), method };
        const archive = await collect(zipChunks(entries(), options));
        expect(await everyWay(archive, { cipher }, lengths)).toEqual(hashes(data));
        if (method === 'store') expect(zipLength(entries(), options)).toBe(archive.length);
      }
    }),
    30,
  );
});
