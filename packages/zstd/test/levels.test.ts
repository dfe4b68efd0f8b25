import { available, expectBytes, join, readCorpusFile, seededRandom, utf8 } from '@lz/testkit';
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
