import { available, drain, expectBytes, join, noise, readCorpusFile, seededRandom, utf8 } from '@lz/testkit';
import * as zstd from '@lz/zstd';
import { expect, it } from 'vitest';

function expectSizesToFall(data: Uint8Array, levels: number[]): void {
  const sizes = levels.map((level) => {
    const packed = zstd.compress(data, { level });
    expectBytes(zstd.decompress(packed), data);
    return packed.length;
  });
  expect(sizes).toEqual([...sizes].sort((first, second) => second - first));
}

it.runIf(available('corpus'))('gives no more bytes at a higher level on source code', () => {
  expectSizesToFall(readCorpusFile('calgary/progp'), [4, 5, 7, 9, 11, 13, 15, 16, 19]);
});

it('gives no more bytes at a higher level on markup with long repeats', () => {
  const random = seededRandom(1);
  const field = (name: string): string => `    <${name} kind="enumeration" use="required">${random(30)}</${name}>\n`;
  const rows = Array.from({ length: 300 }, () => ['colour', 'size', 'shape', 'weight'].map(field).join(''));
  expectSizesToFall(utf8(rows.join('  </row>\n  <row>\n')), [15, 16]);
});

it('tries matches at level 16 in a table that is mostly zeros', () => {
  const random = seededRandom(1);
  const rows = Array.from({ length: 400 }, () => [
    random(256),
    random(64),
    0,
    0,
    18,
    0,
    16,
    0,
    random(256),
    random(256),
    7,
    0,
    0,
    0,
    0,
    0,
    random(256),
    0,
    0,
    0,
    0,
    0,
    0,
    0,
  ]);
  expectSizesToFall(join(...rows), [15, 16]);
});

it.each([5, 9])('finds noise again at the far end of the window, at level %i', (level) => {
  const once = noise(level < 9 ? 1_900_000 : 3_900_000);
  expect(zstd.compress(join(once, once), { level }).length).toBeLessThan(1.05 * once.length);
});

it('searches all of a long dictionary, and of a window that is longer than the default', { tags: ['costly'] }, () => {
  const data = noise(5_000_000, 1, 16);
  const dictionary = data.subarray(0, 1_000_000);
  expect(zstd.compress(dictionary, { level: 5, dictionary }).length).toBeLessThan(1000);
  const once = zstd.compress(data, { level: 5 }).length;
  expect(zstd.compress(join(data, data), { level: 5, windowBits: 23 }).length).toBeLessThan(1.05 * once);
});

it.each([1, 3])('usually finds a second copy of incompressible data, at level %i', (level) => {
  const copies = Array.from({ length: 50 }, (_, index) => noise(10_000 + 1009 * index, index));
  const found = copies.filter((once) => zstd.compress(join(once, once), { level }).length < 1.05 * once.length);
  expect(found.length).toBeGreaterThan(42);
});

it.each([8, 32])('finds random keys of %i bytes again', (keyLength) => {
  const [keys, random] = [noise(128_000), seededRandom(1)];
  const starts = Array.from({ length: 8000 }, () => keyLength * random(keys.length / keyLength));
  const data = join(keys, ...starts.map((start) => keys.subarray(start, start + keyLength)));
  for (const level of [5, 15])
    expect(zstd.compress(data, { level }).length).toBeLessThan(keys.length + 3.2 * starts.length);
});

it('takes memory for the rows of a stream that flushes only as its data grows', { tags: ['costly'] }, () => {
  const arrays = (): number => (globalThis.gc(), globalThis.gc(), process.memoryUsage().arrayBuffers);
  const heldBy = (level: number): number => {
    const [before, coder] = [arrays(), zstd.createCompressor({ level, windowBits: 22 })];
    coder.write(noise(1000));
    coder.flush();
    drain(coder);
    return arrays() - before + coder.bytesIn;
  };
  heldBy(1);
  expect(heldBy(15) - heldBy(1)).toBeLessThan(1_000_000);
});
