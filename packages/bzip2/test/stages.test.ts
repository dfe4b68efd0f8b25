import { bwt, inverseBwt, inverseMoveToFront, moveToFront } from '@lz/bzip2/stages';
import { arbitraryData, check, expectBytes, samples, utf8 } from '@lz/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { collectSymbols } from '../src/encode/symbols.js';
import { BLOCK } from '../src/memory.js';
import { RunShortener, expandRuns } from '../src/stages/runs.js';

function naiveBwt(data) {
  const doubled = Buffer.concat([data, data]);
  const rows = Array.from(data, (_, start) => doubled.subarray(start, start + data.length)).sort(Buffer.compare);
  return {
    lastColumn: Uint8Array.from(rows, (row) => row.at(-1)),
    row: Math.max(
      0,
      rows.findIndex((row) => row.equals(data)),
    ),
  };
}

function expectTransform(data) {
  const { lastColumn, row } = bwt(data);
  const expected = naiveBwt(data);
  expectBytes(lastColumn, expected.lastColumn, `the transform of ${data.length < 20 ? data : data.length}`);
  expect(row).toBe(expected.row);
  expectBytes(inverseBwt(lastColumn, row), data);
}

it('transforms "banana"', () => {
  expect(bwt('banana')).toEqual({ lastColumn: utf8('nnbaaa'), row: 3 });
});

it('sorts the rotations of every short string of two or three symbols', () => {
  for (const [radix, count] of [
    [2, 1 << 13],
    [3, 3 ** 8],
  ]) {
    for (let number = 1; number < count; number++)
      expectTransform(Uint8Array.from(number.toString(radix).slice(1), Number));
  }
});

it('sorts rotations as a plain sort does', () => {
  check(
    fc.property(arbitraryData(), fc.integer({ min: 1, max: 3 }), (data, times) =>
      expectTransform(Buffer.concat(Array(times).fill(data))),
    ),
    150,
  );
  Object.values(samples(20_011)).forEach(expectTransform);
});

it('takes up to 1 MiB of any kind', () => {
  for (const data of Object.values(samples(1 << 20))) {
    const { lastColumn, row } = bwt(data);
    expectBytes(inverseBwt(lastColumn, row), data);
  }
  expect(() => bwt(new Uint8Array((1 << 20) + 1))).toThrow(RangeError);
  expect(() => inverseBwt(utf8('ab'), 2)).toThrow(RangeError);
});

it('moves to front as a plain list does', () => {
  check(
    fc.property(arbitraryData(), (data) => {
      const list = Array.from({ length: 256 }, (_, byte) => byte);
      const ranks = data.map((byte) => {
        const rank = list.indexOf(byte);
        list.unshift(...list.splice(rank, 1));
        return rank;
      });
      expectBytes(moveToFront(data), ranks);
      expectBytes(inverseMoveToFront(ranks), data);
    }),
  );
});

it('shortens and restores runs', () => {
  const [shortener, block] = [new RunShortener(), new Uint8Array(99)];
  shortener.take(utf8('AAAAAAABBBBCCCD'), block, 98);
  expectBytes(block.subarray(0, shortener.length), utf8('AAAA\x03BBBB\0CCCD'));
  expect([...expandRuns(utf8('AAAA\x03BBBB\0CCCD'))]).toEqual([utf8('AAAAAAABBBBCCCD')]);
});

it('writes five zeros as RUNA RUNB', () => {
  expect([...BLOCK.fit(5).symbols.subarray(0, collectSymbols(utf8('aaaaa'), [97]))]).toEqual([0, 1, 2]);
});
