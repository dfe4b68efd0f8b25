import node from 'node:zlib';
import * as raw from '@lz/deflate';
import * as deflate64 from '@lz/deflate/deflate64';
import { errorOf, expectBytes, join, lsbBits, noise, runCoder, split, text, utf8 } from '@lz/testkit';
import { describe, expect, it } from 'vitest';

/** The precode gives `00` to length 0, `01` to 1, `10` to 2, and `11` to a long run of zeros. */
const PRECODE = '14:4  0:3 0:3 2:3 2:3 0:3*11 2:3 0:3 2:3';
/** Code lengths: 97 zeros, one bit for "a", 158 zeros. */
const ONLY_A = '11 86:7  01  11 127:7  11 9:7';
const FIXED_A = '10010001';

describe('the encoder', () => {
  it('writes "A" in the fixed code', () => {
    expectBytes(raw.compress('A', { strategy: 'fixed' }), lsbBits('1 1:2  01110001  0000000'));
  });

  it('writes length 50 at distance 1200 as symbols 274 and 20', () => {
    const dictionary = noise(1200);
    const packed = raw.compress(dictionary.subarray(0, 50), { strategy: 'fixed', dictionary });
    expectBytes(packed, lsbBits('1 1:2  0010010 7:3  10100 175:9  0000000'));
  });

  it('picks the cheapest type of block', () => {
    const types = [noise(1000), utf8('tiny'), text(1000)].map((data) => (raw.compress(data)[0] >> 1) & 3);
    expect(types).toEqual([0, 1, 2]);
    expect(raw.compress(noise(1_000_000)).length).toBeLessThan(1_000_100);
  });

  it('starts a new block where the data changes', () => {
    const [low, high] = [noise(100_000, 1, 64), noise(100_000, 2, 64).map((byte) => byte + 128)];
    expect(raw.compress(join(low, high)).length).toBeLessThan(
      1.02 * (raw.compress(low).length + raw.compress(high).length),
    );
  });

  it('gets smaller with the level, lazy parsing and a longer nice length', () => {
    const size = (options) => raw.compress(text(200_000), options).length;
    const sizes = [0, 1, 3, 6, 10, 12].map((level) => size({ level }));
    expect(sizes).toEqual([...new Set(sizes)].sort((a, b) => b - a));
    expect(size({ lazy: false })).toBeGreaterThan(size({}));
    expect(size({ level: 3, lazy: true })).toBeLessThan(size({ level: 3 }));
    expect(size({ niceLength: 4 })).toBeGreaterThan(size({}));
  });
});

describe('the decoder', () => {
  it.each([
    ['200,000 one-bit literals and no distance code', `1 2:2 0:5 0:5 ${PRECODE} ${ONLY_A} 01 00  0*200000 1`, 200_000],
    ['one distance code', `1 2:2 1:5 0:5 ${PRECODE} ${ONLY_A} 10 10 01  0 11 0 10`, 4],
    ['only an end code', `1 2:2 0:5 0:5 ${PRECODE} 11 127:7 11 107:7 01 00  0`, 0],
    ['length 258 as symbol 284', `1 1:2 ${FIXED_A} 11000100 31:5 00000 0000000`, 259],
  ])('reads %s as zlib does', (_name, bits, length) => {
    const expected = new Uint8Array(length).fill(97);
    expectBytes(node.inflateRawSync(lsbBits(bits)), expected);
    expectBytes(raw.decompress(lsbBits(bits)), expected);
    expectBytes(runCoder(raw.createDecompressor(), split(lsbBits(bits), [1])), expected);
  });

  it.each([
    ['fixed', '0 1:2 0000000 '],
    ['dynamic', `0 2:2 0:5 0:5 ${PRECODE} ${ONLY_A} 01 00 1 `],
  ])('gets through a megabyte of empty %s blocks', (_type, block) => {
    const eight = lsbBits(block.repeat(8));
    const file = join(Buffer.alloc(eight.length * Math.ceil(1e6 / eight.length), eight), [3, 0]);
    expect(raw.decompress(file).length).toBe(0);
  });

  it.each([
    ['1 3:2', 'block type'],
    ['1 0:2 | 5:16 5:16', 'stored block length'],
    ['1 2:2 30:5 0:5 0:4', 'too many symbols'],
    ['1 2:2 0:5 30:5 0:4', 'too many symbols'],
    ['1 2:2 0:5 0:5 0:4 1:3 1:3 1:3 0:3', 'code for the code lengths'],
    ['1 2:2 0:5 0:5 0:4 1:3 0:3 0:3 1:3  1 0:2', 'repeat'],
    [`1 2:2 0:5 0:5 ${PRECODE} 11 127:7 11 127:7`, 'repeat'],
    [`1 2:2 0:5 0:5 ${PRECODE} ${ONLY_A} 00 00`, 'no end-of-block'],
    [`1 2:2 0:5 0:5 ${PRECODE} ${ONLY_A} 10 00`, 'Huffman code lengths'],
    [`1 2:2 1:5 0:5 ${PRECODE} ${ONLY_A} 01 01 00`, 'Huffman code lengths'],
    [`1 2:2 1:5 0:5 ${PRECODE} ${ONLY_A} 10 10 01  0 11 1`, 'distance code'],
    [`1 1:2 ${FIXED_A} 11000110`, 'literal or length code'],
    [`1 1:2 ${FIXED_A} 0000001 11110`, 'distance code'],
    [`1 1:2 ${FIXED_A} 0000001 00001`, 'before the start'],
  ])('refuses %s: %s', (bits, cause) => {
    // Without padding the careful loop meets the fault, and with it the fast one.
    for (const padding of [1, 64]) {
      const file = join(lsbBits(bits), new Uint8Array(padding));
      expect(errorOf(() => raw.decompress(file))).toMatchObject({
        code: 'LZ_CORRUPT',
        message: expect.stringContaining(cause),
      });
      expect(() => node.inflateRawSync(file)).toThrow(/invalid|too many/);
    }
  });
});

it('reads the longest length and distance of Deflate64, with both loops', () => {
  const start = noise(65_536);
  for (const padding of [0, 64]) {
    const block = lsbBits('1 1:2  11000101 65535:16 11111 16383:14  0000001 11111 16383:14  0000000');
    const file = join(
      [0, 255, 255, 0, 0],
      start.subarray(0, -1),
      [0, 1, 0, 254, 255],
      start.subarray(-1),
      block,
      new Uint8Array(padding),
    );
    expectBytes(deflate64.decompress(file, { trailing: 'ignore' }), join(start, start, start.subarray(0, 5)));
  }
});
