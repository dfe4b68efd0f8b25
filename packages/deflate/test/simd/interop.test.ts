/** Against other implementations, with the kernel and without. The two must agree, so the other side works only once. */
import node from 'node:zlib';
import * as rawCodec from '@lz/deflate';
import * as gzipCodec from '@lz/deflate/gzip';
import * as zlibCodec from '@lz/deflate/zlib';
import * as kit from '@lz/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { onBothEngines } from './engines.js';

const { available, expectBytes, runTool } = kit;
const LEVELS = Array.from({ length: gzipCodec.info.options.level.max + 1 }, (_, level) => level);
const STRATEGIES = ['default', 'fixed', 'huffman-only', 'rle'];
const WINDOWS = [8, 9, 10, 11, 12, 13, 14, 15];
const data = kit.mixed(90_000);

const [raw, gzip, zlib] = [rawCodec, gzipCodec, zlibCodec].map((codec) => ({
  compress: (input, options) => onBothEngines(() => codec.compress(input, options)),
  decompress: (input, options) => onBothEngines(() => codec.decompress(input, options)),
  decompressChunks: (chunks) => onBothEngines(() => kit.runCoder(codec.createDecompressor(), chunks)),
}));

describe('node:zlib', () => {
  it.each(LEVELS)('reads our level %i with every strategy and window', (level) => {
    for (const strategy of STRATEGIES) {
      for (const windowBits of WINDOWS) {
        // With small chunks, zlib refuses a match beyond the window that the header claims.
        const packed = zlib.compress(data, { level, strategy, windowBits });
        expectBytes(node.inflateSync(packed, { windowBits, chunkSize: 64 }), data, `${strategy} ${windowBits}`);
      }
    }
  });

  it.each(LEVELS.slice(0, 10))('is read at level %i with every strategy and window', (level) => {
    for (let strategy = 0; strategy <= node.constants.Z_FIXED; strategy++) {
      for (const windowBits of WINDOWS) {
        expectBytes(
          zlib.decompress(node.deflateSync(data, { level, strategy, windowBits, memLevel: windowBits - 6 })),
          data,
        );
      }
    }
  });

  it('agrees both ways on generated data and options', () => {
    const options = fc.record(
      {
        level: fc.constantFrom(...LEVELS),
        lazy: fc.boolean(),
        niceLength: fc.integer({ min: 3, max: 258 }),
        dictionary: kit.arbitraryData(12_000).filter((bytes) => bytes.length > 0),
      },
      { requiredKeys: [] },
    );
    kit.check(
      fc.property(kit.arbitraryData(30_000), options, (input, ours) => {
        const theirs = { dictionary: ours.dictionary };
        expectBytes(node.inflateRawSync(raw.compress(input, ours), theirs), input);
        expectBytes(node.inflateSync(zlib.compress(input, ours), theirs), input);
        expectBytes(raw.decompress(node.deflateRawSync(input, theirs), theirs), input);
        expectBytes(zlib.decompress(node.deflateSync(input, theirs), theirs), input);
      }),
      200,
    );
  });

  it('accepts and refuses the same damaged streams', () => {
    const random = kit.seededRandom(3);
    const packed = node.deflateRawSync(kit.text(900));
    const attempt = (decode) => {
      try {
        return Buffer.from(decode()).toString('latin1');
      } catch (error) {
        // A crash is no refusal.
        if (!/^L?Z_/.test(error.code)) throw error;
        return undefined;
      }
    };
    for (let round = 0; round < 4000; round++) {
      const damaged = Uint8Array.from(packed);
      damaged[random(random(damaged.length) + 1)] ^= 1 << random(8);
      expect(attempt(() => raw.decompress(damaged, { trailing: 'ignore' }))).toBe(
        attempt(() => node.inflateRawSync(damaged)),
      );
    }
  });

  it.each([1, 6])('reads level %i at the lengths around a segment', (level) => {
    const long = kit.text(8 * 65535 + 5);
    for (let cut = 0; cut < 10; cut++) {
      const input = long.subarray(cut);
      expectBytes(node.gunzipSync(gzip.compress(input, { level })), input);
    }
  });
});

describe.each(['gzip', 'pigz', 'libdeflate-gzip', 'bgzip'])('%s', (tool) => {
  const long = kit.mixed(1_300_000);
  it.runIf(available(tool))('reads ours, and is read', () => {
    for (const level of [0, 1, 6, 9]) expectBytes(runTool(tool, ['-dc'], gzip.compress(long, { level })), long);
    for (const level of [1, 6, 9]) {
      expectBytes(gzip.decompress(runTool(tool, ['-c', tool === 'bgzip' ? `-l${level}` : `-${level}`], long)), long);
    }
  });
});

it.runIf(available('bgzip'))('reads BGZF split at every point', () => {
  const packed = runTool('bgzip', ['-c'], kit.utf8('ab'));
  for (let cut = 0; cut <= packed.length; cut++) {
    expectBytes(gzip.decompressChunks([packed.subarray(0, cut), packed.subarray(cut)]), kit.utf8('ab'));
  }
});

it.runIf(available('vectors')).each([
  ['deflate/', raw],
  ['zlib/', zlib],
  ['gzip/', gzip],
])('decodes the vectors in %s', (folder, codec) => {
  const files = kit.vectors(folder);
  expect(files.filter(({ output }) => output)).not.toEqual([]);
  for (const { path, exit, output } of files) {
    const file = kit.readShared(path);
    if (exit) expect(kit.errorOf(() => codec.decompress(file)).code, path).toBe('LZ_CORRUPT');
    if (!output) continue;
    expect(kit.sha256(codec.decompress(file)), path).toBe(output.sha256);
    expect(kit.sha256(codec.decompressChunks(kit.split(file, [1, 61]))), path).toBe(output.sha256);
  }
});
