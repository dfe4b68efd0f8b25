/** The frame itself, through real methods, and the golden files that every later release must read. */
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { FrameJoiner, splitFrames } from '@lz/frame/internal';
import * as lzw from '@lz/lzw';
import { METHODS, detect } from '@lz/registry';
import * as rle from '@lz/rle';
import { errorOf, expectBytes, join, mixed, runCoder, utf8 } from '@lz/testkit';
import { expect, it } from 'vitest';

const GOLDEN = `${import.meta.dirname}/golden`;

const le32 = (value) => [0, 8, 16, 24].map((shift) => (value >>> shift) & 255);
const checked = (bytes) => join(bytes, le32(crc32(join(bytes))));
const header = (name, rest, version = 2) =>
  checked([0x89, ...utf8('LZF'), version, name.length, ...utf8(name), ...rest]);
const endMark = (start, total, ...crcs) => join([0, total], le32(crc32(join(start.subarray(-4), ...crcs))));
const emptyFrame = (start) => join(start, endMark(join(start), 0));

const GOLDEN_FILES = readdirSync(GOLDEN).filter((name) => name.endsWith('.lzfr'));

it('has golden files of both versions', () => {
  expect(new Set(GOLDEN_FILES.map((name) => readFileSync(`${GOLDEN}/${name}`)[4]))).toEqual(new Set([1, 2]));
});

it.each(GOLDEN_FILES)('reads the golden file %s', async (name) => {
  const file = readFileSync(`${GOLDEN}/${name}`);
  expectBytes((await detect(file).load()).decompress(file), readFileSync(`${GOLDEN}/plain`));
});

for (const { name, framed } of METHODS) {
  if (framed && !existsSync(`${GOLDEN}/${name}.lzfr`)) it.todo(`${name} has a golden file`);
}

it('is laid out as specified', () => {
  const [first, second] = [le32(crc32(utf8('aaaaa\x0ba'))), le32(crc32(utf8('b')))];
  const blocks = [5, 2, ...first, 11, 97, 1, 0, ...second, 98];
  const start = header('rle', [5, 0]);
  expectBytes(rle.compress('aaaaab', { blockSize: 5 }), join(start, blocks, endMark(start, 6, first, second)));
  expectBytes(
    lzw.compress('', { bits: 9, width: 'fixed', blockSize: 128 }),
    emptyFrame(header('lzw', [0x80, 1, 3, 0x80, 8, 2, 0])),
  );
});

it('reads version 1, empty, padded and joined with version 2, but not wiped', () => {
  const [old, plain] = [readFileSync(`${GOLDEN}/rle.lzfr`), readFileSync(`${GOLDEN}/plain`)];
  const file = join(header('rle', [5, 0], 1), new Uint8Array(6), old, rle.compress('new'), old, new Uint8Array(14));
  expectBytes(rle.decompress(file), join(plain, utf8('new'), plain));
  expect(() => rle.decompress(join(header('rle', [5, 0], 1), new Uint8Array(99)))).toThrow('other data');
});

it.each(['lzss.lzfr', 'lzss.version-2.lzfr'])('splits %s into frames of its own version, and joins them', (name) => {
  const [file, joiner, pieces] = [readFileSync(`${GOLDEN}/${name}`), new FrameJoiner(), []];
  const splitter = splitFrames({ onBlock: ({ frame }) => pieces.push(joiner.add(frame)) });
  runCoder(splitter, [file]);
  expectBytes(join(...pieces, joiner.finish()), file);
});

it('notices a file that is zeros from any byte on', () => {
  const file = rle.compress('aaaaab', { blockSize: 5 });
  for (let from = 0; from < file.length; from++) {
    expect(errorOf(() => rle.decompress(file.slice().fill(0, from))).code, `from ${from}`).toMatch(/^LZ_/);
  }
});

it('notices every changed bit', () => {
  const file = lzw.compress(mixed(400), { blockSize: 150 });
  for (let bit = 0; bit < file.length * 8; bit++) {
    expect(
      errorOf(() => lzw.decompress(file.map((byte, at) => (at === bit >> 3 ? byte ^ (1 << (bit & 7)) : byte)))).code,
    ).toMatch(/^LZ_/);
  }
});

it('notices blocks that are swapped or missing', () => {
  const file = rle.compress('ab', { blockSize: 1 });
  const [start, a, b, end] = [[0, 15], [15, 22], [22, 29], [29]].map((range) => file.subarray(...range));
  expectBytes(rle.decompress(join(start, a, b, end)), utf8('ab'));
  for (const parts of [[b, a], [a]])
    expect(errorOf(() => rle.decompress(join(start, ...parts, end))).code).toBe('LZ_CHECKSUM');
});

it.each([
  ['a huge dictionary', header('lzw', [1, 3, 0x80, 0x80, 0x80, 0x80, 0x40, 0, 0]), 'LZ_CORRUPT', 'maxEntries'],
  ['an unknown choice', header('lzw', [1, 3, 0x80, 8, 18, 0]), 'LZ_CORRUPT', 'width'],
  ['a huge block size', header('lzw', [0x80, 0x80, 0x80, 0x40, 3, 0x80, 8, 0, 0]), 'LZ_CORRUPT', 'block size'],
  ['further parameters', header('lzw', [1, 4, 0x80, 8, 0, 0, 0]), 'LZ_UNSUPPORTED', 'parameters'],
  ['another method', header('rle', [1, 0]), 'LZ_UNSUPPORTED', '"rle", not lzw'],
  ['a later version', [0x89, ...utf8('LZF'), 3], 'LZ_UNSUPPORTED', 'version 3'],
])('refuses a header with %s', (_case, start, code, cause) => {
  expect(errorOf(() => lzw.decompress(emptyFrame(start)))).toMatchObject({
    code,
    message: expect.stringContaining(cause),
  });
});
