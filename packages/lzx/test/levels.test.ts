import { compress, decompress } from '@lz/lzx';
import { available, expectBytes, join, noise, readCorpusFile, split } from '@lz/testkit';
import { expect, it } from 'vitest';

it.each([8, 9])('finds the match that follows a long one at level %i', (level) => {
  // Each piece comes first as two halves that overlap, so a second long match starts inside the first.
  const pieces = split(noise(6000), [300]);
  const data = join(
    ...pieces.map((piece) => piece.subarray(0, 200)),
    ...pieces.map((piece) => piece.subarray(100)),
    ...pieces,
  );
  const packed = compress(data, { level });
  expectBytes(decompress(packed), data);
  expect(packed.length).toBeLessThan(6600);
});

it.runIf(available('corpus'))('loses nothing by matches of three bytes on a short text', () => {
  const data = readCorpusFile('calgary/book1').subarray(0, 10_000);
  expect(compress(data, { level: 5 }).length).toBeLessThanOrEqual(compress(data, { level: 4 }).length);
});

it.runIf(available('corpus'))('loses nothing by lazy matching on a spreadsheet, up to the default level', () => {
  const data = readCorpusFile('canterbury/kennedy.xls');
  const [greedy, ...lazy] = [2, 3, 4, 5, 6].map((level) => compress(data, { level }).length);
  expect(Math.max(...lazy)).toBeLessThan(greedy);
});
