/** The encoder is also proved against cabextract, 7-Zip and bsdtar in the tests of @lz/cab. */
import * as lzx from '@lz/lzx';
import { FrameDecoder, FrameEncoder, MAX_ENCODED_FRAME } from '@lz/lzx/frames';
import * as raw from '@lz/lzx/raw';
import * as kit from '@lz/testkit';
import { expect, it } from 'vitest';
import { naiveDecode } from './naive-decoder.js';

const { available, errorOf, expectBytes, join, readShared, utf8 } = kit;

const variants = [
  { level: 1, windowBits: 15 },
  { level: 9, e8: false },
];
kit.framedContract(lzx, { variants, decode: naiveDecode });
kit.codecContract(raw, {
  variants: [...variants, { resetInterval: 32768, level: 8 }],
  endMark: false,
  stopsAtLength: true,
});

const pickRecord = kit.seededRandom(1);
/** Many frames, with something for every part of the format. */
const VARIED = join(
  // Calls at every place, with targets on both sides of each bound of the translation.
  kit.noise(40_001, 3, 6).map((kind) => [0xe8, 0, 0, 0xff, 1, 0xb7][kind]),
  kit.text(50_000),
  kit.noise(70_001),
  // Records of eight bytes from a small stock, so that offsets end in the same three bits.
  ...Array.from({ length: 9000 }, () => kit.noise(8, pickRecord(900))),
  // A call to just under the translation size of 12,000,000, which its own position takes beyond that.
  [0, 0, 0, 0, 0xe8, 0x00, 0x1a, 0xb7, 0x00],
  kit.mixed(40_000),
);

it('writes every part of the format as the naive decoder reads it', () => {
  const seen = new Set();
  for (const options of [
    { level: 1, windowBits: 15 },
    { level: 6, windowBits: 16 },
    { level: 9, windowBits: 21 },
    { level: 8, windowBits: 17, resetInterval: 65536 },
  ]) {
    const packed = raw.compress(VARIED, options);
    expectBytes(naiveDecode(packed, VARIED.length, options, seen), VARIED, `naive, ${JSON.stringify(options)}`);
    expectBytes(raw.decompress(packed, options), VARIED, JSON.stringify(options));
  }
  const blocks = ['verbatim', 'aligned', 'uncompressed', 'block across frames'];
  expect(seen).toEqual(new Set([...blocks, 'R0', 'R1', 'R2', 'call', 'call beyond the size']));
});

it('leaves calls alone in just the last ten bytes of each frame', () => {
  for (let fromEnd = 1; fromEnd <= 15; fromEnd++) {
    const data = new Uint8Array(32768 + 100);
    data[32768 - fromEnd] = data[data.length - fromEnd] = 0xe8;
    const packed = raw.compress(data);
    const seen = new Set();
    expectBytes(naiveDecode(packed, data.length, {}, seen), data, `a call ${fromEnd} from the end`);
    expect(seen.has('call')).toBe(fromEnd > 10);
    expectBytes(raw.decompress(packed), data);
  }
});

it.each([15, 16, 17, 18, 19, 20, 21])('reaches the last position slot of a window of %i bits', (windowBits) => {
  const distance = 2 ** windowBits - 4;
  const data = join(kit.noise(2000), new Uint8Array(distance - 2000), kit.noise(2000));
  const options = { windowBits, e8: false };
  const encoded = lzx.encodeBlock(data, options);
  expect(encoded.length - lzx.encodeBlock(data.subarray(0, distance), options).length).toBeLessThan(500);
  expectBytes(naiveDecode(encoded, data.length, options), data, 'the naive decoder');
  expectBytes(lzx.decodeBlock(encoded, data.length, options), data);
});

it.runIf(available('vectors'))("has a naive decoder that reads Microsoft's own streams", () => {
  const files = kit.vectors('lzx-raw/chm/').filter(({ output }) => output?.size < 1e6);
  expect(files).not.toEqual([]);
  for (const { path, output, ...options } of files) {
    // A help file's last frame is padded to its full length.
    const padded = naiveDecode(readShared(path), Math.ceil(output.size / 32768) * 32768, options);
    expect(kit.sha256(padded.subarray(0, output.size)), path).toBe(output.sha256);
  }
});

const words = (notation) => kit.msbBits(notation).map((_, index, bytes) => bytes[index ^ 1]);
const RECENT = [1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0];
const stored = (text, header) => join(words(header), RECENT, utf8(text));

it('reads an odd uncompressed block in the middle, and last with or without its pad byte', () => {
  const file = join(stored('abc', '0 3:3 3:24 0:4'), [0], stored('d', '3:3 1:24 0:5'));
  for (const bytes of [file, join(file, [0])]) {
    expectBytes(raw.decompress(bytes), utf8('abcd'));
    expectBytes(naiveDecode(bytes, 4), utf8('abcd'));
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

it('holds all frames together to maxOutputLength, and refuses a password', () => {
  const encoder = new FrameEncoder();
  const [first, second] = [...encoder.write(kit.text(40_000)), ...encoder.end()];
  const decoder = new FrameDecoder({ maxOutputLength: 39_999 });
  decoder.decode(first.bytes);
  expect(errorOf(() => decoder.decode(second.bytes, second.length)).limit).toBe('maxOutputLength');
  for (const Coder of [FrameEncoder, FrameDecoder]) expect(() => new Coder({ password: 'a' })).toThrow(TypeError);
});

it('gets smaller with the level', () => {
  const sizes = [1, 6, 9].map((level) => raw.compress(kit.text(300_000), { level }).length);
  expect(sizes).toEqual([...new Set(sizes)].sort((a, b) => b - a));
});

it.runIf(available('vectors'))('decodes real help files and the lzxd vectors', () => {
  const files = kit.vectors('lzx-raw/chm/').filter((vector) => vector.output);
  expect(files).not.toEqual([]);
  for (const { path, windowBits, resetInterval, output } of files) {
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

/** Calls at every distance from one another, so that any place is inside or just after one. */
const CALLS = join(
  ...Array.from({ length: 9000 }, (_, index) => [0xe8, index & 3, 0, 0, 0, ...Array(index % 7).fill(0x90)]),
);

it('gives the start of the data wherever outputLength or a frame length stops it', () => {
  const data = CALLS.subarray(0, 33_000);
  const packed = raw.compress(data);
  const encoder = new FrameEncoder();
  const [frame] = [...encoder.write(data), ...encoder.end()];
  for (const from of [0, 500, 32_740, 32_970]) {
    for (let outputLength = from; outputLength <= from + 30; outputLength++) {
      const start = data.subarray(0, outputLength);
      expectBytes(
        raw.decompress(join(packed, kit.noise(outputLength % 50)), { outputLength }),
        start,
        `${outputLength}`,
      );
      if (outputLength <= 32_768) expectBytes(new FrameDecoder().decode(frame.bytes, outputLength), start);
      if (from === 500)
        expectBytes(kit.runCoder(raw.createDecompressor({ outputLength }), kit.split(packed, [1])), start);
    }
  }
});

it('counts the positions of calls from each reset with e8Restart, and otherwise from the start', () => {
  const stretches = [CALLS.subarray(0, 65_536), CALLS.subarray(7, 40_000)];
  const [data, options] = [join(...stretches), { resetInterval: 65_536, e8Restart: true }];
  const packed = raw.compress(data, options);
  const first = raw.compress(stretches[0], options);
  expectBytes(naiveDecode(packed.subarray(first.length), stretches[1].length), stretches[1]);
  expectBytes(raw.decompress(packed, options), data);
  expectBytes(naiveDecode(raw.compress(data, { resetInterval: 65_536 }), data.length, options), data);
});
