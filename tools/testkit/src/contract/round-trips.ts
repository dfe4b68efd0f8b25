import { concatBytes, type Bytes } from '@lz/core/internal';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { drain, runCoder, split } from '../coders.js';
import { join, mixed, samples, text } from '../data.js';
import { expectBytes } from '../expect.js';
import { arbitraryData, check } from '../properties.js';
import { outcome } from './bad-input.js';
import type { Subject } from './subject.js';

export function describeRoundTrips(subject: Subject): void {
  const { codec, traits } = subject;
  const variants = [{}, ...traits.variants];

  function expectAnyChunking(data: Uint8Array, sizes: number[], options: object = {}): void {
    const packed = codec.compress(data, options);
    expectBytes(subject.decompress(packed, data.length, options), data, 'one-shot round trip');
    expectBytes(runCoder(codec.createCompressor(options), split(data, sizes)), packed, 'compressor');
    expectBytes(runCoder(subject.decompressor(data.length, options), split(packed, sizes)), data, 'decompressor');
  }

  let kinds: Record<string, Bytes> | undefined;

  it.each(variants)('round-trips tiny inputs and every kind of data with %j', (options) => {
    for (let length = 0; length < 20; length++) expectAnyChunking(text(length), [1], options);
    for (const [kind, data] of Object.entries((kinds ??= samples(70_000)))) {
      expectBytes(subject.decompress(codec.compress(data, options), data.length, options), data, kind);
    }
  });

  it('gives the one-shot bytes for any chunks', () => {
    const sizes = fc.array(fc.integer({ min: 1, max: 2000 }), { minLength: 1 });
    check(fc.property(arbitraryData(), sizes, fc.constantFrom(...variants), expectAnyChunking));
    expectAnyChunking(mixed(20_000), [1]);
  });

  it('gives the one-shot bytes in a long stream', { tags: ['costly'] }, () =>
    expectAnyChunking(mixed(2_500_000), [65_536, 1, 700_001, 13]),
  );

  it('takes many chunks, empty ones too, before any read', () => {
    const data = mixed(50_000);
    const packed = codec.compress(data);
    const coder = subject.decompressor(data.length);
    for (const chunk of split(packed, [7, 0, 300])) coder.write(chunk);
    coder.end();
    expectBytes(drain(coder), data);
  });

  it('keeps streams apart that take turns', { tags: ['costly'] }, () => {
    const inputs = [mixed(1_200_000, 2), text(1_200_000, 3)];
    const packed = inputs.map((data) => codec.compress(data));
    const jobs = inputs.flatMap((data, index) => [
      { coder: codec.createCompressor(), input: data, expected: packed[index], pieces: [] as Bytes[] },
      { coder: subject.decompressor(data.length), input: packed[index], expected: data, pieces: [] as Bytes[] },
    ]);
    const turns = 40;
    for (let turn = 0; jobs.some(({ coder }) => !coder.done); turn++) {
      for (const { coder, input, pieces } of jobs) {
        const size = Math.ceil(input.length / turns);
        if (turn < turns) coder.write(input.subarray(turn * size, (turn + 1) * size));
        else coder.end();
        const piece = coder.read();
        if (piece) pieces.push(piece);
      }
    }
    for (const { pieces, expected } of jobs) expectBytes(concatBytes(pieces), expected);
  });

  if (!traits.joins) return;
  it('reads joined streams, split anywhere, and takes zeros only where they are padding', () => {
    const [a, b, zeros] = [codec.compress('a'), codec.compress('b'), new Uint8Array(64)];
    const both = Uint8Array.of(97, 98);
    for (const [file, expected] of [
      [join(a, codec.compress(''), b), both],
      [join(a, b, zeros), traits.padding === 'nowhere' ? 'LZ_TRAILING_DATA' : both],
      [join(a, zeros, b), traits.padding === 'anywhere' ? both : 'LZ_TRAILING_DATA'],
    ] as const) {
      expect(outcome(() => codec.decompress(file))).toEqual(expected);
      for (let cut = 0; cut <= file.length; cut++) {
        const chunks = [file.subarray(0, cut), file.subarray(cut)];
        expect(outcome(() => runCoder(codec.createDecompressor(), chunks))).toEqual(expected);
      }
    }
  });
}
