import { drain, errorOf, expectBytes, join, latin1, noise, periodic, runCoder, split, text, utf8 } from '@lz/testkit';
import * as zstd from '@lz/zstd';
import { expect, it } from 'vitest';
import { MAGIC, compressed, frameOf, oneMatch, raw, repeated, skippable } from './frames.js';

const decoded = (file, options) => latin1(zstd.decompress(file, options));

it('reads joined, empty and skippable frames, split anywhere', () => {
  const file = join(
    skippable([1, 2, 3], 15),
    zstd.compress('a'),
    skippable([]),
    zstd.compress(''),
    zstd.compress('b', { checksum: false }),
    skippable(noise(9)),
  );
  for (let cut = 0; cut <= file.length; cut++)
    expect(latin1(runCoder(zstd.createDecompressor(), [file.subarray(0, cut), file.subarray(cut)]))).toBe('ab');
  expect(errorOf(() => zstd.decompress(file.subarray(0, -1))).code).toBe('LZ_TRUNCATED');
});

it('follows the rules for repeated offsets', () => {
  // The last distances start as 1, 4 and 8. With no literals, the values stand for the second, the third, and the first less one.
  const blocks = [
    raw(utf8('abcdefgh')),
    oneMatch([], 3, 2),
    oneMatch([], 3, 3),
    oneMatch([45], 3, 3),
    oneMatch([], 3, 1),
  ];
  expect(decoded(frameOf(blocks))).toBe('abcdefgh' + 'abc' + 'efg' + '----' + 'efg');
});

it.each([
  ['a match before the start', [oneMatch([97], 3, 3 + 2)], 'a'],
  ['a repeated offset of 0', [raw([97]), oneMatch([], 3, 3)], 'a'],
  ['a match beyond the window', [repeated(97, 1024), oneMatch([97], 3, 3 + 1025)], 'a'.repeat(1025)],
  ['a match 3 GiB back', [oneMatch([97], 3, 3 * 2 ** 30)], 'a'],
  ['a block larger than the window', [repeated(97, 1025)], ''],
  ['tables to repeat that were never given', [compressed([8, 97, 1, 0xfc, 1])], ''],
  ['a Huffman code to repeat that was never given', [compressed([0x13, 0x40, 0, 1, 0])], ''],
  // zstd 1.5.4 makes the missing bits up, and 1.5.7 refuses them.
  [
    'Huffman weights with too few bits for two states',
    [compressed([0x52, 0x82, 2, 4, 0x60, 0x0f, 0x81, 0x51, 0x55, 0x55, 0x55, 0x55, 0x29, 0])],
    '',
  ],
  ['bits left over after the sequences', [compressed([8, 97, 1, 0x54, 1, 0, 0, 2])], ''],
  ['a stream that ends long before its sequences', [compressed([8, 97, 0xff, 0, 0, 0x54, 35, 31, 52, 1])], ''],
  ['bytes after no sequences', [compressed([8, 97, 0, 0])], ''],
  ['a reserved mode', [compressed([8, 97, 1, 0x55, 1, 0, 0, 1])], ''],
])('refuses %s', (_, blocks, partial) => {
  const error = errorOf(() => zstd.decompress(frameOf(blocks)));
  expect([error.code, latin1(error.partial)]).toEqual(['LZ_CORRUPT', partial]);
});

it('lets no match reach into the frame before', () => {
  expect(
    errorOf(() => zstd.decompress(join(zstd.compress(text(999)), frameOf([oneMatch([97], 3, 3 + 2), raw(noise(99))]))))
      .code,
  ).toBe('LZ_CORRUPT');
});

it('holds a frame to its stated size', () => {
  for (const size of [2, 4])
    expect(errorOf(() => zstd.decompress(join(MAGIC, [0x20, size], raw([1, 2, 3])(true)))).code).toBe('LZ_CORRUPT');
});

it('finds a frame with no checksum cut anywhere', () => {
  const file = zstd.compress(text(300), { checksum: false });
  for (let cut = 0; cut < file.length; cut++)
    expect(errorOf(() => zstd.decompress(file.subarray(0, cut))).code).toBe('LZ_TRUNCATED');
});

it('names the version of an old frame', () => {
  for (const [magic, version] of [
    [[0xfd, 0x2f, 0xb5, 0x1e], '0.1'],
    [[0x22, 0xb5, 0x2f, 0xfd], '0.2'],
    [[0x27, 0xb5, 0x2f, 0xfd], '0.7'],
  ]) {
    for (const before of [[], zstd.compress('a')])
      expect(errorOf(() => zstd.decompress(join(before, magic, noise(9))))).toMatchObject({
        code: 'LZ_UNSUPPORTED',
        message: expect.stringContaining(`zstd ${version}`),
      });
  }
});

it('takes no memory for a claimed window, and stops only where it would have to pass maxWindowSize', () => {
  const before = process.memoryUsage().arrayBuffers;
  const coder = zstd.createDecompressor();
  coder.write(frameOf([raw([97])], 0xff));
  expect([latin1(drain(coder)), process.memoryUsage().arrayBuffers - before < 1e6]).toEqual(['a', true]);

  const data = periodic(600_000, 250_000);
  const file = zstd.compress(data);
  expectBytes(zstd.decompress(file, { maxWindowSize: 600_000 }), data);
  for (const decode of [
    (options) => zstd.decompress(file, options),
    (options) => runCoder(zstd.createDecompressor(options), split(file, [9000])),
  ])
    expect(errorOf(() => decode({ maxWindowSize: 599_999 }))).toMatchObject({
      code: 'LZ_LIMIT',
      message: expect.stringContaining('maxWindowSize'),
    });
  expectBytes(zstd.decompress(zstd.compress(data, { windowBits: 18 }), { maxWindowSize: 1 << 18 }), data);
});

it('reaches all of a dictionary until the window is full, and none of it after', () => {
  const dictionary = join(utf8('xyz'), new Uint8Array(2000));
  const after = (count) => frameOf([repeated(97, count - 1), oneMatch([97], 3, 3 + count + dictionary.length)]);
  expect(decoded(after(1024), { dictionary }).slice(-4)).toBe('axyz');
  expect(errorOf(() => zstd.decompress(after(1025), { dictionary })).code).toBe('LZ_CORRUPT');
});

it("copies a match from the dictionary on into the data, though a stream's buffer moves meanwhile", () => {
  const [dictionary, start] = [noise(4000, 2), noise(16_370)];
  // A window of 16 KiB, which is also the first buffer. The match starts 20 bytes before the dictionary's end.
  const file = frameOf([raw(start), raw([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]), oneMatch([], 34, 3 + 16_380 + 20)], 4 << 3);
  const output = runCoder(zstd.createDecompressor({ dictionary }), [file]);
  expectBytes(output.subarray(-34), join(dictionary.subarray(-20), start.subarray(0, 14)));
});

it('copies bytes that look like any NaN as they are', () => {
  const data = new Uint8Array(60_000).map(
    (_, index) => [1, 0, 0, 0, 0, index % 4001, 0xf0, index & 8 ? 0x7f : 0xff][index & 7],
  );
  for (let round = 0; round < 20; round++) expectBytes(zstd.decompress(zstd.compress(data, { checksum: false })), data);
  const literals = data.subarray(0, 15);
  const file = frameOf([oneMatch(literals, 3, 3 + 1), raw(noise(99))]);
  expectBytes(zstd.decompress(file, { outputLength: 117 }).subarray(0, 15), literals);
});
