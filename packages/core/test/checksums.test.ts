import { createHash } from 'node:crypto';
import { crc32 as zlibCrc32, deflateSync } from 'node:zlib';
import { adler32, combineCrc32, crc32 } from '@lz/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const zlibAdler32 = (data) => deflateSync(data, { level: 0 }).subarray(-4).readUInt32BE();
const pieces = [fc.uint8Array({ maxLength: 9000, size: 'max' }), fc.nat(9000)];

it('has the published check values', () => {
  expect(crc32('123456789')).toBe(0xcbf43926);
  expect(adler32('Wikipedia')).toBe(0x11e60398);
  expect([crc32(''), adler32('')]).toEqual([0, 1]);
});

it('agrees with zlib, whole, continued and combined', () => {
  const property = fc.property(...pieces, (data, cut) => {
    const [first, second] = [data.subarray(0, cut), data.subarray(cut)];
    expect(crc32(data)).toBe(zlibCrc32(data));
    expect(crc32(second, crc32(first))).toBe(zlibCrc32(data));
    expect(combineCrc32(crc32(first), crc32(second), second.length)).toBe(zlibCrc32(data));
    expect(adler32(second, adler32(first))).toBe(zlibAdler32(data));
  });
  fc.assert(property, { seed: 1 });
});

it('does not overflow on the largest bytes', () => {
  const data = new Uint8Array(3_000_000).fill(255);
  expect(adler32(data)).toBe(zlibAdler32(data));
});

it('agrees with zlib on data that is long enough to be divided first', () => {
  const data = createHash('shake128', { outputLength: 140_000 }).digest();
  const place = [fc.nat(9), fc.integer({ min: 99_990, max: 130_000 }), fc.nat(2 ** 32 - 1)];
  const agrees = (start, length, previous) => {
    const piece = data.subarray(start, start + length);
    expect(crc32(piece, previous)).toBe(zlibCrc32(piece, previous));
  };
  fc.assert(fc.property(...place, agrees), { seed: 1, numRuns: 300 });
  // Around a whole number of rounds.
  for (let extra = -17; extra <= 17; extra++) agrees(0, 10 * 4 * 3006 + extra, 1);
});
