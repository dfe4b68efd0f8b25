/** Inputs with little or no data: headers that claim huge sizes, and millions of empty parts. */
import { crc32, gzipSync } from 'node:zlib';
import { loadMethod } from '@lz/registry';
import { join, noise } from '@lz/testkit';
import { zip } from '@lz/zip';
import { describe, expect, it } from 'vitest';
import { withBlockHeader, word } from '../../../packages/lzma/test/inputs.js';
import { END, file, header, padded, pax } from '../../../packages/tar/test/build.js';
import { MAGIC, frameOf, raw, skippable } from '../../../packages/zstd/test/frames.js';
import { endings } from '../src/bombs.js';

const [LIMIT, CAP_MIB, MAX_SECONDS] = [32 << 20, 640, 60];
const MILLIONS = 2_000_000;
/** Fewer, since each is a whole frame with data. */
const TINY_BLOCKS = 500_000;
const FINE = 'no error';

const [bzip2, xz, lzma, lzip, lz4, lzp, lzy] = await Promise.all(
  ['bzip2', 'xz', 'lzma', 'lzip', 'lz4', 'lzp', 'lzy'].map(loadMethod),
);

const times = (count, bytes) => Buffer.alloc(count * bytes.length, Buffer.from(bytes));

function changed(bytes, at, replacement) {
  bytes.set(replacement, at);
  return bytes;
}

/** 2^62, in eight bytes and as one of xz's numbers. */
const HUGE = [0, 0, 0, 0, 0, 0, 0, 0x40];
const HUGE_NUMBER = [...Array(8).fill(0x80), 0x40];

const xzStart = () => xz.compress('', { check: 'none' }).subarray(0, 12);

/** With LZMA2 and a dictionary of 4 KiB, after any sizes. */
function xzBlockHeader(flags = 0, sizes = []) {
  const fields = [0, flags, ...sizes, 0x21, 1, 0];
  while (fields.length % 4 > 0) fields.push(0);
  fields[0] = fields.length / 4;
  return join(fields, word(crc32(Buffer.from(fields))));
}

/** One zero, after a reset of everything, with the most probabilities that LZMA2 allows. */
const RESETTING_CHUNK = [0xe0, 0, 0, 0, 5, 4, 0, 0, 0, 0, 0, 0];

const lz4Start = () => lz4.compress('', { checksum: false, blockSize: 4 << 20 }).subarray(0, 7);

const sparse = (records, data = '') => join(pax({ 'GNU.sparse.size': 2 ** 50, ...records }), file('s', data), END);

const CASES = {
  xz: [
    [
      'a window of 4 GiB',
      FINE,
      () => withBlockHeader(xz.compress('text'), (fields) => (fields[fields.indexOf(0x21) + 2] = 40)),
    ],
    [
      'a block of 2^62 bytes',
      'LZ_TRUNCATED',
      () => join(xzStart(), xzBlockHeader(0xc0, [...HUGE_NUMBER, ...HUGE_NUMBER]), [1, 0, 0, 7]),
    ],
    ['an index of 2^62 blocks', 'LZ_CORRUPT', () => join(xzStart(), [0], HUGE_NUMBER, new Uint8Array(100))],
    ['empty streams', FINE, () => times(MILLIONS, xz.compress(''))],
    ['empty blocks', 'LZ_TRUNCATED', () => join(xzStart(), times(MILLIONS, join(xzBlockHeader(), [0, 0, 0, 0])))],
    [
      'blocks that are just long enough for shared memory',
      FINE,
      () => xz.compress(new Uint8Array(LIMIT), { level: 0, blockSize: 1 << 14 }),
    ],
    [
      'chunks that reset the coder',
      'LZ_TRUNCATED',
      () => join(xzStart(), xzBlockHeader(), times(MILLIONS, RESETTING_CHUNK)),
    ],
  ],
  lzma: [
    ['a window of 4 GiB', FINE, () => changed(lzma.compress('text'), 1, word(-1))],
    ['a size of 2^37', 'LZ_TRUNCATED', () => changed(lzma.compress('text'), 5, [0, 0, 0, 0, 32])],
  ],
  lzip: [
    ['a window of 512 MiB', FINE, () => changed(lzip.compress('text'), 5, [29])],
    ['empty members with such windows', FINE, () => times(MILLIONS, changed(lzip.compress(''), 5, [29]))],
  ],
  zstd: [
    ['a window of 3.75 TiB', FINE, () => frameOf([raw([7])], 0xff)],
    ['a size of 2^62', 'LZ_CORRUPT', () => join(MAGIC, [0xe0], HUGE, raw([7])(true))],
    ['a skippable frame of 4 GiB', 'LZ_TRUNCATED', () => changed(skippable([7]), 4, word(-1))],
    ['empty frames with huge windows', FINE, () => times(MILLIONS, frameOf([raw([])], 0xff))],
    ['empty skippable frames', FINE, () => join(times(MILLIONS, skippable([])), frameOf([raw([])]))],
    ['empty blocks', FINE, () => join(MAGIC, [0, 0], times(MILLIONS, raw([])(false)), raw([])(true))],
  ],
  lz4: [
    ['a block of 2 GiB', 'LZ_CORRUPT', () => join(lz4Start(), word(2 ** 31 - 1), [0])],
    ['empty frames with the largest blocks', FINE, () => times(MILLIONS, join(lz4Start(), word(0)))],
    ['empty blocks', FINE, () => join(lz4Start(), times(MILLIONS, word(2 ** 31)), word(0))],
    ['empty legacy frames', FINE, () => times(MILLIONS, [2, 0x21, 0x4c, 0x18])],
  ],
  lzp: [
    ['tiny blocks, each of which clears the table', FINE, () => times(TINY_BLOCKS, lzp.compress(new Uint8Array(32)))],
  ],
  bzip2: [
    ['streams that are just long enough for shared memory', FINE, () => times(500, bzip2.compress(noise(17_000)))],
  ],
  lzy: [
    [
      'tiny blocks with the largest dictionary',
      FINE,
      () => times(TINY_BLOCKS, lzy.compress(new Uint8Array(32), { maxEntries: 1 << 20 })),
    ],
  ],
  tar: [
    // With the whole archive in hand, the cut shows first.
    ['a file of 2^50 bytes', ['LZ_TRUNCATED', 'LZ_LIMIT'], () => join(pax({ size: 2 ** 50 }), file('a', 'text'), END)],
    ['a hole of 2^50 bytes', 'LZ_LIMIT', () => sparse({ 'GNU.sparse.map': '0,1' }, 'a')],
    ['a sparse map of 2^40 regions', 'LZ_LIMIT', () => sparse({ 'GNU.sparse.major': 1 }, padded(`${2 ** 40}\n0\n0\n`))],
    [
      'a sparse map of empty regions',
      'LZ_LIMIT',
      () => sparse({ 'GNU.sparse.major': 1 }, padded(`${MILLIONS}\n${'0\n0\n'.repeat(MILLIONS)}`)),
    ],
    ['pax records of 4 GiB', 'LZ_LIMIT', () => join(header('pax', 'x', 2 ** 32), END)],
    ['a name of 4 GiB', 'LZ_LIMIT', () => join(header('name', 'L', 2 ** 32), END)],
  ],
  'tar.gz': [
    ['empty entries', FINE, () => join(times(MILLIONS / 1000, gzipSync(times(1000, header('a')))), gzipSync(END))],
    [
      'empty global headers',
      FINE,
      () => join(times(MILLIONS / 1000, gzipSync(times(1000, header('g', 'g')))), gzipSync(END)),
    ],
  ],
  'forward-zip': [['empty entries', 'LZ_TRUNCATED', () => times(MILLIONS / 4, zip({ a: '' }).subarray(0, 31))]],
};

describe.runIf(process.platform === 'linux').each(Object.keys(CASES))('%s', (format) => {
  it.each(CASES[format])('with %s ends soon, in little memory: %s', async (_, code, make) => {
    const found = await endings(format, make(), CAP_MIB, LIMIT);
    console.log(found.map(({ seconds }) => `${seconds.toFixed(2)} s`).join(', '));
    expect(new Set(found.map((ending) => ending.code))).toEqual(new Set([code].flat()));
    expect(Math.max(...found.map(({ seconds }) => seconds))).toBeLessThan(MAX_SECONDS);
  });
});
