/** The encoder is proved against cabextract, 7-Zip and bsdtar in the tests of @lz/cab. */
import * as lzx from '@lz/lzx';
import { FrameDecoder, FrameEncoder, MAX_ENCODED_FRAME } from '@lz/lzx/frames';
import * as raw from '@lz/lzx/raw';
import * as kit from '@lz/testkit';
import { expect, it } from 'vitest';

const { available, errorOf, expectBytes, join, readShared, utf8 } = kit;

const variants = [
  { level: 1, windowBits: 15 },
  { level: 9, e8: false },
];
kit.framedContract(lzx, {
  variants,
  decode: (encoded, outputLength, options) => raw.decompress(encoded, { ...options, outputLength }),
});
kit.codecContract(raw, {
  variants: [...variants, { resetInterval: 32768, level: 8 }],
  endMark: false,
  stopsAtLength: true,
});

const words = (notation) => kit.msbBits(notation).map((_, index, bytes) => bytes[index ^ 1]);
const RECENT = [1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0];
const stored = (text, header) => join(words(header), RECENT, utf8(text));

it('reads an odd uncompressed block in the middle, and last with or without its pad byte', () => {
  const file = join(stored('abc', '0 3:3 3:24 0:4'), [0], stored('d', '3:3 1:24 0:5'));
  for (const bytes of [file, join(file, [0])]) {
    expectBytes(raw.decompress(bytes), utf8('abcd'));
    expectBytes(kit.runCoder(raw.createDecompressor({ outputLength: 4 }), kit.split(bytes, [1])), utf8('abcd'));
  }
});

it('refuses an unknown block type, and a reset interval that is no number of frames', () => {
  expect(errorOf(() => raw.decompress(words('0 5:3 1:24 0:4'))).code).toBe('LZ_CORRUPT');
  expect(() => raw.compress('', { resetInterval: 1000 })).toThrow(/resetInterval/);
});

it('gives frames that fit a cabinet, and each stretch after a reset decodes alone', () => {
  const data = join(kit.mixed(200_000), kit.noise(70_001));
  const options = { windowBits: 16, resetInterval: 65536, e8: false };
  const encoder = new FrameEncoder(options);
  const frames = [...kit.split(data, [50_001]).flatMap((chunk) => encoder.write(chunk)), ...encoder.end()];
  expectBytes(join(...frames.map((frame) => frame.bytes)), raw.compress(data, options));
  expect(Math.max(...frames.map((frame) => frame.bytes.length))).toBeLessThanOrEqual(MAX_ENCODED_FRAME);
  const decoder = new FrameDecoder(options);
  expectBytes(
    join(...frames.slice(4).map(({ bytes, length }) => decoder.decode(bytes, length))),
    data.subarray(4 * 32768),
  );
  expect(errorOf(() => new FrameDecoder(options).decode(frames[0].bytes.subarray(0, 500))).code).toBe('LZ_TRUNCATED');
});

it('gets smaller with the level', () => {
  const sizes = [1, 6, 9].map((level) => raw.compress(kit.text(300_000), { level }).length);
  expect(sizes).toEqual([...new Set(sizes)].sort((a, b) => b - a));
});

it.runIf(available('vectors'))('decodes real help files and the lzxd vectors', () => {
  for (const { path, windowBits, resetInterval, output } of kit
    .vectors('lzx-raw/chm/')
    .filter((vector) => vector.output)) {
    const options = { windowBits, resetInterval, outputLength: output.size };
    expect(kit.sha256(raw.decompress(readShared(path), options)), path).toBe(output.sha256);
    expect(kit.sha256(kit.runCoder(raw.createDecompressor(options), kit.split(readShared(path), [1, 777]))), path).toBe(
      output.sha256,
    );
  }
  for (const name of ['abc', 'e8']) {
    expectBytes(
      raw.decompress(readShared(`vectors/lzx-raw/lzxd/${name}.lzx`), { windowBits: 15 }),
      readShared(`vectors/lzx-raw/lzxd/${name}.expected`),
    );
  }
});
