import { readFileSync, writeFileSync } from 'node:fs';
import { byPlaceOfData, cab, cabStream, openCab, uncab } from '@lz/cab';
import * as kit from '@lz/testkit';
import { expect, it } from 'vitest';

const { available, errorOf, expectBytes, join, runTool } = kit;
const READERS = [
  ['cabextract', '-qp'],
  ['7z', 'x', '-so'],
  ['bsdtar', '-xOf'],
];
const hasReaders = available('cabextract', '7z', 'bsdtar');

function expectExtracted(cabinet, data) {
  const path = `${kit.scratchFolder()}/a.cab`;
  writeFileSync(path, cabinet);
  for (const [tool, ...args] of READERS) expectBytes(runTool(tool, [...args, path]), data, tool);
  expectBytes(join(...uncab(cabinet).map((entry) => entry.data)), data);
}

/** Calls at every place, in frames' last ten bytes too, with targets inside and outside the translated range. */
const calls = kit.noise(70_001, 3, 5).map((kind) => [0xe8, 0, 0, 0xff, 1][kind]);
const eights = kit.seededRandom(1);
/** Records of eight bytes from a small stock, so that offsets end in the same three bits. */
const aligned = join(...Array.from({ length: 9000 }, () => kit.noise(8, eights(900))));
const LZX_FILES = { calls, text: kit.text(100_000), noise: kit.noise(98_000), aligned, mixed: kit.mixed(70_000) };

it.runIf(hasReaders).each([15, 16, 17, 18, 19, 20, 21])(
  'writes LZX with window %i that others extract, at every level',
  { tags: ['costly'] },
  (windowBits) => {
    for (let level = 1; level <= 9; level++)
      expectExtracted(cab(LZX_FILES, { method: 'lzx', windowBits, level }), join(...Object.values(LZX_FILES)));
  },
);

it.runIf(hasReaders).each([
  [1, kit.text(9000)],
  [2, aligned],
  [3, kit.noise(70_001)],
])('writes LZX blocks of type %i', (type, data) => {
  const cabinet = cab({ a: data }, { method: 'lzx' });
  // The block's type follows the 33 bits of the stream's header, in the third word.
  expect((cabinet[Buffer.from(cabinet).readUInt32LE(36) + 8 + 5] >> 4) & 7).toBe(type);
  expectExtracted(cabinet, data);
});

it.runIf(hasReaders).each([
  [15, 9],
  [21, 6],
])('writes LZX over many windows of %i bits, and at the largest offset', (windowBits, level) => {
  const size = 1 << windowBits;
  const data = join(
    kit.periodic(2 * size + 999, size - 3),
    kit.periodic(size + 999, size - 2, 2),
    kit.mixed(1_200_000),
  );
  expectExtracted(cab({ a: data }, { method: 'lzx', windowBits, level }), data);
});

it.runIf(hasReaders)('writes several folders from streams, with MSZIP history across blocks', async () => {
  const [far, text] = [kit.periodic(200_000, 30_000), kit.text(65_536)];
  expect(cab({ far }).length).toBeLessThan(35_000);
  const entries = [
    { name: 'd/žluť', data: new Blob([far]), mode: 0o555, mtime: new Date('2020-02-03T04:05:06Z') },
    { name: 'empty' },
    { name: 'b', data: ReadableStream.from(kit.split(text, [999])), newFolder: { method: 'lzx' } },
    { name: 'c', data: text, newFolder: { method: 'store' } },
  ];
  const cabinet = await kit.collect(cabStream(entries));
  expectExtracted(cabinet, join(far, text, text));
  expect(uncab(join(cabinet, kit.noise(99)))).toMatchObject([
    { name: 'd/žluť', mode: 0o555, mtime: entries[0].mtime },
    {},
    { method: 'lzx' },
    { folder: 2 },
  ]);
});

it.runIf(available('gcab'))('reads what gcab writes', () => {
  const [folder, data] = [kit.scratchFolder(), kit.mixed(200_000)];
  writeFileSync(`${folder}/a`, data);
  runTool('gcab', ['-cz', 'a.cab', 'a'], undefined, folder);
  expectBytes(uncab(readFileSync(`${folder}/a.cab`))[0].data, data);
});

it.runIf(available('vectors'))('reads the vectors, sets included, and refuses Quantum by name', async () => {
  const cabinets = kit.vectors('cab/').filter((vector) => vector.entries);
  let refused = 0;
  for (const { path, entries } of cabinets) {
    const openNext = async (name) => kit.readShared(path.replace(/[^/]*$/, name.toLowerCase()));
    const archive = await openCab(kit.readShared(path), { openNext });
    const hashes = [];
    for (const entry of archive.entries) {
      if (entry.method === 'quantum') {
        await expect(archive.read(entry)).rejects.toThrow('Quantum');
        refused++;
      } else {
        hashes.push(kit.sha256(await archive.read(entry)));
      }
    }
    expect(hashes.sort(), path).toEqual(
      entries
        .filter(({ name }) => name !== 'qtm.txt')
        .map(({ sha256 }) => sha256)
        .sort(),
    );
  }
  expect(refused).toBeGreaterThan(0);
});

it('decodes a folder once for entries in order, and again to go back', async () => {
  const bytes = cab(Array.from({ length: 50 }, (_, index) => ({ name: `${index}`, data: kit.noise(9000, index) })));
  let total = 0;
  const archive = await openCab({
    size: bytes.length,
    read: (offset, length) => ((total += length), bytes.subarray(offset, offset + length)),
  });
  for (let index = 0; index < 50; index++)
    expectBytes(await archive.read(archive.entries[index]), kit.noise(9000, index));
  expect(total).toBeLessThan(1.1 * bytes.length);
  expectBytes(await archive.read(archive.entries[3]), kit.noise(9000, 3));
});

/** A cabinet of one folder of `data`, whose entries are these ranges of it. */
function withRanges(data, ranges) {
  const bytes = Buffer.from(cab(ranges.map((_, index) => [`${index}`.padStart(5, '0'), index === 0 ? data : ''])));
  ranges.forEach(([offset, size], index) => {
    const at = bytes.readUInt32LE(16) + 22 * index;
    bytes.writeUInt32LE(size, at);
    bytes.writeUInt32LE(offset, at + 4);
  });
  return bytes;
}

it('decodes a folder once for entries that overlap', async () => {
  const [data, random] = [kit.noise(400_000), kit.seededRandom(1)];
  const ranges = Array.from({ length: 300 }, () => [random(300_000), random(100_000)]);
  const bytes = withRanges(data, ranges);
  let total = 0;
  const read = (offset, length) => ((total += length), bytes.subarray(offset, offset + length));
  const archive = await openCab({ size: bytes.length, read });
  total = 0;
  expect(archive.entries.map(({ offset, size }) => [offset, size])).toEqual(ranges);
  for (const entry of [...archive.entries].sort(byPlaceOfData))
    expectBytes(await archive.read(entry), data.subarray(entry.offset, entry.offset + entry.size));
  expect(total).toBeLessThan(bytes.length);
  for (const [index, [offset, size]] of ranges.entries())
    expectBytes(await archive.read(archive.entries[index]), data.subarray(offset, offset + size));
});

it('does not hang on 60,000 entries that go backwards through a large folder', { tags: ['costly'] }, () => {
  const data = kit.periodic(60_000_000, 251);
  const ranges = Array.from({ length: 60_000 }, (_, index) => [data.length - 2 - 32_769 * (index % 1800), 2]);
  const entries = uncab(withRanges(data, ranges));
  expect(entries.map((entry) => entry.data[1])).toEqual(ranges.map(([offset]) => data[offset + 1]));
});

it('refuses folders that share their data', () => {
  const bytes = Buffer.from(
    cab([
      { name: 'a', data: 'x' },
      { name: 'b', data: 'y', newFolder: {} },
    ]),
  );
  bytes.writeUInt32LE(bytes.readUInt32LE(36), 44);
  expect(errorOf(() => uncab(bytes))).toMatchObject({
    code: 'LZ_CORRUPT',
    message: expect.stringContaining('overlaps'),
  });
});

it('notices a changed byte and every cut', () => {
  const bytes = cab({ a: kit.text(300) });
  expect(errorOf(() => uncab(bytes.map((byte, at) => (at === 100 ? byte ^ 1 : byte)))).code).toBe('LZ_CHECKSUM');
  for (let length = 0; length < bytes.length; length++)
    expect(errorOf(() => uncab(bytes.subarray(0, length))).code).toBe('LZ_TRUNCATED');
});

it("names the format's limits", () => {
  expect(() => cab({ ['n'.repeat(256)]: '' })).toThrow(/255 bytes/);
  expect(() => cab(Array.from({ length: 65_536 }, (_, index) => [`${index}`, '']))).toThrow(/65,535 files/);
  expect(() => cab({ a: new Uint8Array(2 ** 31) })).toThrow(/2 GiB/);
});
