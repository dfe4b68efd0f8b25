/** What holds for every codec that has a kernel: it loads or falls back, and gives the bytes and errors of the TypeScript. */
import type { Codec } from '@lz/core';
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { runCoder, split } from '../coders.js';
import { join, mixed, periodic, records, text } from '../data.js';
import { expectTwins, type UseSimd } from '../engines.js';
import { expectBytes, sha256 } from '../expect.js';
import { arbitraryData, check } from '../properties.js';
import { spoiling } from '../scratch.js';
import { describeLoading, type KernelEntries } from './kernel-loading.js';

export interface KernelOptions {
  useSimd: UseSimd;
  /** Options for both directions, which together reach every loop of the kernel. */
  variants: object[];
  /** Without it, loading is not tested, as for a package's second codec. */
  entries?: KernelEntries;
}

export function kernelContract(codec: Codec, { useSimd, variants, entries }: KernelOptions): void {
  // The next file may run in this process.
  afterAll(() => void useSimd());

  describe(`the kernel of ${codec.info.name}`, () => {
    if (entries) describeLoading(entries);

    it('has a switch that takes only true and false', () => expect(() => useSimd('off' as never)).toThrow(TypeError));

    it.each(variants.map((options, index) => [index, options]))(
      'agrees on long data, with variant %i',
      (_, options) => {
        const data = join(mixed(400_000), records(100_000), new Uint8Array(300_000), text(100_000));
        const packed = codec.compress(data, options);
        expect(expectTwins(useSimd, () => codec.compress(data, options)).bytes).toBe(sha256(packed));
        expect(expectTwins(useSimd, () => codec.decompress(packed, options)).bytes).toBe(sha256(data));
      },
    );

    it('agrees on any data', () => {
      const property = fc.property(arbitraryData(), fc.constantFrom(...variants), (data, options) => {
        expectTwins(useSimd, () => codec.compress(data, options));
      });
      check(property, 100);
    });

    it('copies matches at every short distance', () => {
      const data = join(...Array.from({ length: 40 }, (_, index) => periodic(300 + index, 1 + index, index)));
      expect(expectTwins(useSimd, () => codec.decompress(codec.compress(data))).bytes).toBe(sha256(data));
    });

    it.each([
      [3000, 500],
      [200_000, 30],
    ])(
      'agrees on damaged, truncated and limited streams, with stretches of up to %i bytes',
      { tags: ['costly'] },
      (longest, runs) => {
        const damage = fc.array(fc.tuple(fc.nat(), fc.nat(7)), { maxLength: 2 });
        const thousandths = fc.option(fc.nat(1000), { nil: undefined, freq: 2 });
        const codes = new Set<string | undefined>();
        const inputs = [
          arbitraryData(longest),
          fc.constantFrom(...variants),
          damage,
          thousandths,
          thousandths,
        ] as const;
        const property = fc.property(...inputs, (data, options, flips, kept = 1000, limit = 9000) => {
          const whole = codec.compress(data, options);
          for (const [at, bit] of flips) whole[at % whole.length] ^= 1 << bit;
          const packed = whole.subarray(0, Math.floor((whole.length * kept) / 1000));
          const reading = { ...options, maxOutputLength: Math.floor((data.length * limit) / 1000) };
          codes.add(expectTwins(useSimd, () => codec.decompress(packed, reading)).code);
          const chunks = split(packed, [1, longest >> 5, 17]);
          expectTwins(useSimd, (pieces) => runCoder(codec.createDecompressor(reading), chunks, pieces));
        });
        check(property, runs);
        expect([...codes]).toEqual(expect.arrayContaining([undefined, 'LZ_TRUNCATED', 'LZ_LIMIT']));
      },
    );

    it.each([true, false])('finishes streams while the switch is turned, starting from %s', (first) => {
      const data = text(700_000);
      useSimd(first);
      const packed = codec.compress(data);
      const coders = [codec.createCompressor(), codec.createDecompressor()];
      const [repacked, unpacked] = coders.map((coder, index) => {
        const read = spoiling(coder).read.bind(coder);
        let on = !first;
        coder.read = () => (useSimd((on = !on)), read());
        return runCoder(coder, split([data, packed][index], [50_000]));
      });
      expectBytes(repacked, packed);
      expectBytes(unpacked, data);
    });
  });
}
