import { readFileSync, writeFileSync } from 'node:fs';
import * as kit from '@lz/testkit';
import * as zstd from '@lz/zstd';
import * as parallel from '@lz/zstd/parallel';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compressed, frameOf, raw, streamOf } from './frames.js';

const { available, errorOf, expectBytes, join, mixed, noise, runTool, text } = kit;

function expectBothWays(data, options, flags, both = []) {
  expectBytes(runTool('zstd', ['-dc', ...both], zstd.compress(data, options)), data, `ours with ${flags}`);
  expectBytes(zstd.decompress(runTool('zstd', ['-c', ...flags, ...both], data), options), data, `theirs with ${flags}`);
}

function fileOf(bytes) {
  const path = `${kit.scratchFolder()}/dictionary`;
  writeFileSync(path, bytes);
  return path;
}

describe.runIf(available('zstd'))('zstd', () => {
  it('agrees at every level, on every kind of data', { tags: ['costly'] }, () => {
    for (let level = 1; level <= 19; level++) expectBothWays(mixed(290_000, level), { level }, [`-${level}`]);
    for (const data of Object.values(kit.samples(140_000)))
      for (const level of [1, 3, 8, 16]) expectBothWays(data, { level }, [`-${level}`]);
    kit.check(
      fc.property(kit.arbitraryData(), fc.constantFrom(1, 3, 5, 16), (data, level) =>
        expectBothWays(data, { level }, ['--fast=2']),
      ),
      60,
    );
  });

  it('agrees on every width of a size', () => {
    for (const length of [0, 255, 256, 65_791, 65_792]) expectBothWays(text(length), {}, [`--stream-size=${length}`]);
  });

  it('agrees while the window slides, over blocks of one byte too', () => {
    const data = join(mixed(400_000), new Uint8Array(1_300_000), kit.periodic(300_000, 4095), text(100_000));
    for (const level of [2, 4, 5, 16])
      for (const windowBits of [12, 18]) expectBothWays(data, { level, windowBits }, [`--zstd=wlog=${windowBits}`]);
  });

  it('agrees on the longest lengths and distances, and on the most sequences', { tags: ['costly'] }, () => {
    const far = join(noise(70_000), new Uint8Array(34_000_000), noise(70_000));
    expectBothWays(far, { level: 1, windowBits: 26 }, ['--long=26']);
    expect(zstd.compress(far, { level: 4, windowBits: 26 }).length).toBeLessThan(80_000);
    const words = noise(3000);
    const random = kit.seededRandom(1);
    const triples = join(
      ...Array.from({ length: 100_000 }, () => 3 * random(1000)).map((at) => words.subarray(at, at + 3)),
    );
    expectBothWays(triples, { level: 19 }, ['-19']);
    expectBothWays(kit.utf8('a'), {}, ['--long=31']);
  });

  it("agrees on three steps of 26 bits in all, from a byte's last bit", () => {
    // The most accurate tables, in which the last cell has a symbol of its own: the length code 1, or the offset code 7.
    const [lengths, offsets] = [
      [0xe4, 0x3f],
      [0xe3, 0xbf, 0x05],
    ];
    const lastCells = '1'.repeat(26);
    const offset = '0'.repeat(7);
    // Only the steps' top bit keeps the second sequence from having a literal.
    const stream = streamOf(BigInt(`0b1${lastCells}${offset}0${lastCells.slice(1)}${offset}`));
    const file = frameOf([raw(noise(200)), compressed(join([8, 97, 2, 0xa8], lengths, offsets, lengths, stream))]);
    expectBytes(zstd.decompress(file), runTool('zstd', ['-dc'], file));
  });

  it('agrees on Huffman codes of every shape', () => {
    const skewed = noise(100_000).map((byte, index) => Math.clz32(Math.imul(index + byte, 0x9e3779b1) ^ (byte << 24)));
    const flat = [2, 3, 128, 129, 192, 200].map((alphabet) => noise(3000, 1, alphabet));
    // With 192 literals of 8 bits and one of 2, all weights that are listed are the same.
    const alike = noise(60_000).map((byte) => Math.min(byte, 192));
    for (const data of [
      skewed,
      alike,
      ...flat,
      ...[33, 255, 256, 1023, 1024, 16_384].map((length) => noise(length, 1, 30)),
    ])
      expectBothWays(data, { level: 1 }, ['-1']);
  });

  it('is no larger than zstd by more than a trifle', () => {
    const data = join(text(400_000), kit.records(100_000));
    for (const [level, bound] of [
      [1, 1.05],
      [3, 1.02],
      [9, 1.05],
      [19, 1.05],
    ])
      expect(zstd.compress(data, { level }).length, `level ${level}`).toBeLessThan(
        bound * runTool('zstd', [`-${level}c`], data).length,
      );
  });

  it('agrees on raw and trained dictionaries, and names one that is missing or wrong', async () => {
    const train = (seed) => {
      const [samples, path] = [fileOf(text(300_000, seed)), fileOf(new Uint8Array(0))];
      runTool('zstd', ['--train', '-B500', '--maxdict=8000', samples, '-o', path]);
      return new Uint8Array(readFileSync(path));
    };
    const [trained, other] = [train(1), train(2)];
    for (const dictionary of [trained, text(5000)]) {
      const flags = ['-D', fileOf(dictionary)];
      for (const level of [1, 3, 7, 19])
        for (const data of [text(400), noise(99), mixed(150_000)])
          expectBothWays(data, { level, dictionary }, [`-${level}`], flags);
      const long = text(2_500_000);
      expectBytes(
        runTool('zstd', ['-dc', ...flags], await parallel.compress(long, { dictionary, level: 1, threads: 1 })),
        long,
      );
    }
    const file = zstd.compress(text(400), { dictionary: trained });
    for (const dictionary of [undefined, other, text(99), trained.subarray(0, 50)])
      expect(errorOf(() => zstd.decompress(file, { dictionary })).code).toBe('LZ_DICTIONARY');
    expectBytes(zstd.decompress(join(file, file), { dictionary: trained }), join(text(400), text(400)));
    trained.set(other.subarray(0, 200));
    expect(errorOf(() => zstd.decompress(file, { dictionary: trained })).code).toBe('LZ_DICTIONARY');
  });

  it.runIf(available('vectors'))("does not use a dictionary's tables for symbols that they lack", () => {
    const path = 'vectors/zstd/zstd/http-dict-missing-symbols';
    for (const level of [1, 3, 19])
      expectBothWays(
        kit.readShared('vectors/zstd/zstd/http'),
        { level, dictionary: kit.readShared(path) },
        [`-${level}`],
        ['-D', kit.sharedPath(path)],
      );
  });
});

it.runIf(available('vectors'))('decodes the vectors, whole and in chunks', () => {
  const dictionaries = { dict__: 'zstd-rs/dictionary', delta__: 'klauspost/delta__source.txt' };
  const files = kit.vectors('zstd/').filter(({ output }) => output);
  expect(files.length).toBeGreaterThan(60);
  for (const { path, output } of files) {
    const name = Object.entries(dictionaries).find(([prefix]) => path.includes(prefix))?.[1];
    const [file, options] = [kit.readShared(path), { dictionary: name && kit.readShared(`vectors/zstd/${name}`) }];
    const results = [
      zstd.decompress(file, options),
      kit.runCoder(zstd.createDecompressor(options), kit.split(file, [1, 997])),
    ];
    expect(results.map(kit.sha256), path).toEqual([output.sha256, output.sha256]);
  }
});
