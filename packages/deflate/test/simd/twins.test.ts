/** The kernel and the plain code give the same bytes and the same errors. */
import node from 'node:zlib';
import * as raw from '@lz/deflate';
import * as deflate64 from '@lz/deflate/deflate64';
import * as gzip from '@lz/deflate/gzip';
import { useSimd } from '@lz/deflate/simd';
import * as zlib from '@lz/deflate/zlib';
import * as kit from '@lz/testkit';
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';

const { arbitraryData, check, expectBytes, join, mixed, noise, runCoder, sha256, split, text } = kit;

// The next file may run in this process.
afterAll(() => void useSimd());

const expectTwins = (action) => kit.expectTwins(useSimd, action);

describe('compressing', () => {
  const long = join(mixed(700_000), kit.records(200_000), new Uint8Array(300_000), text(150_000));

  it.each([2, 3, 4, 5, 6, 7, 8, 9])('agrees at level %i, over several stretches and segments', (level) => {
    expectTwins(() => gzip.compress(long, { level }));
  });

  it("agrees with Deflate64's window", () => void expectTwins(() => deflate64.compress(long)));

  it('agrees for the lengths around the end of a stretch', () => {
    const data = text(140_000);
    for (const edge of [1 << 17, (1 << 17) - 1024]) {
      for (let length = edge - 4; length <= edge + 5; length++)
        expectTwins(() => raw.compress(data.subarray(0, length)));
    }
  });

  it('agrees for any data and options', () => {
    const options = fc.record(
      {
        level: fc.integer({ min: 0, max: 10 }),
        lazy: fc.boolean(),
        niceLength: fc.integer({ min: 3, max: 258 }),
        windowBits: fc.integer({ min: 8, max: 15 }),
        dictionary: arbitraryData(),
      },
      { requiredKeys: [] },
    );
    check(
      fc.property(arbitraryData(), options, (data, settings) => void expectTwins(() => zlib.compress(data, settings))),
      200,
    );
  });

  it('agrees for a stream that flushes, also when the switch is turned in the middle', () => {
    const flushed = (between) => {
      const coder = raw.createCompressor();
      const pieces = split(text(200_000), [300, 20_000, 5, 9000]).map((chunk, index) => {
        between(index);
        coder.write(chunk);
        coder.flush();
        return kit.drain(coder);
      });
      return join(...pieces);
    };
    const { bytes } = expectTwins(() => flushed(() => {}));
    expect(sha256(flushed((index) => useSimd(index % 3 === 0)))).toBe(bytes);
  });
});

describe('checksums', () => {
  it.each([
    ['CRC-32', gzip, node.gunzipSync],
    ['Adler-32', zlib, node.inflateSync],
  ])("the kernel's %s is zlib's at every length around its steps, and for the largest bytes", (_, codec, verify) => {
    useSimd();
    const lengths = [0, 590, 16_370, 16_384 + 590, 70_000].flatMap((from) =>
      Array.from({ length: 40 }, (__, step) => from + step),
    );
    for (const data of [noise(71_000).subarray(3), new Uint8Array(71_000).fill(255)]) {
      for (const length of lengths)
        expect(verify(codec.compress(data.subarray(0, length), { level: 0 })).length).toBe(length);
    }
  });
});

describe('decompressing', () => {
  const packing = fc.record({ level: fc.nat(9), memLevel: fc.integer({ min: 1, max: 9 }), strategy: fc.nat(4) });
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(7)), { maxLength: 2 });
  const part = fc.option(fc.nat(1000), { nil: undefined, freq: 2 });

  it.each([
    [3000, 600],
    [250_000, 40],
  ])(
    'agrees on damaged, cut and limited streams with stretches of up to %i bytes',
    { tags: ['costly'] },
    (longest, runs) => {
      const messages = new Set();
      const property = fc.property(
        arbitraryData(longest),
        packing,
        damage,
        part,
        part,
        (data, options, flips, cut, limit) => {
          const whole = node.deflateRawSync(data, options);
          for (const [at, bit] of flips) whole[at % whole.length] ^= 1 << bit;
          const packed = whole.subarray(0, Math.floor((whole.length * (cut ?? 1000)) / 1000));
          const reading = { maxOutputLength: Math.floor((data.length * (limit ?? 9000)) / 1000) };
          messages.add(expectTwins(() => raw.decompress(packed, reading)).code);
          const chunks = split(packed, [1, longest >> 5, 17]);
          expectTwins((pieces) => runCoder(raw.createDecompressor(reading), chunks, pieces));
        },
      );
      check(property, runs);
      expect([...messages]).toEqual(expect.arrayContaining([undefined, 'LZ_TRUNCATED', 'LZ_LIMIT']));
    },
  );

  it('agrees on every single flipped bit of a header and its first tokens', { tags: ['costly'] }, () => {
    const packed = node.deflateRawSync(mixed(3000));
    const messages = new Set();
    for (let bit = 0; bit < 1200; bit++) {
      const damaged = packed.map((byte, at) => (at === bit >> 3 ? byte ^ (1 << (bit & 7)) : byte));
      messages.add(expectTwins(() => raw.decompress(damaged)).message);
    }
    expect(messages.size).toBeGreaterThan(6);
  });

  it('agrees on every limit, whichever token or block passes it', { tags: ['costly'] }, () => {
    for (const level of [0, 6]) {
      const packed = node.deflateRawSync(join(noise(200, 1, 16), text(500)), { level });
      for (let maxOutputLength = 0; maxOutputLength < 700; maxOutputLength++) {
        expect(expectTwins(() => raw.decompress(packed, { maxOutputLength })).code).toBe('LZ_LIMIT');
      }
    }
  });

  it('copies matches at every short distance, and at the longest across rounds', () => {
    useSimd();
    for (let period = 1; period <= 40; period++) {
      const data = kit.periodic(1000 + period, period);
      expectBytes(raw.decompress(node.deflateRawSync(data)), data);
    }
    const far = kit.periodic(900_000, 32_768);
    expect(raw.compress(far).length).toBeLessThan(50_000);
    expectBytes(raw.decompress(raw.compress(far)), far);
  });
});
