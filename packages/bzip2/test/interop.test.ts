import * as bzip2 from '@lz/bzip2';
import * as parallel from '@lz/bzip2/parallel';
import * as kit from '@lz/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const { available, expectBytes, join, runTool } = kit;

describe.each(['bzip2', 'lbzip2'])('%s', (tool) => {
  function expectBothWays(data, level) {
    expectBytes(runTool(tool, ['-dc'], bzip2.compress(data, { level })), data, 'ours');
    expectBytes(bzip2.decompress(runTool(tool, [`-${level}c`], data)), data, 'theirs');
  }

  it.runIf(available(tool))('agrees at every level, on every kind of data', { tags: ['costly'] }, () => {
    for (let level = 1; level <= 9; level++) expectBothWays(kit.mixed(1_200_000, level), level);
    for (const data of Object.values(kit.samples(230_000))) expectBothWays(data, 1);
    kit.check(fc.property(kit.arbitraryData(), (data) => expectBothWays(data, 9)));
  });

  it.runIf(available(tool))("agrees on runs slid across a block's end", { tags: ['costly'] }, () => {
    const filler = kit.noise(99_990).map((byte, index) => (byte & 0x3f) | ((index & 1) << 6));
    for (const run of [4, 5, 255, 256]) {
      for (let length = 99_973; length <= 99_982; length++) {
        expectBothWays(join(filler.subarray(0, length), new Uint8Array(run).fill(200), [1, 2]), 1);
      }
    }
  });

  it.runIf(available(tool))('agrees on fully periodic blocks', () => {
    for (const period of [1, 2, 5, 20, 4999]) expectBothWays(kit.periodic(99_980 * 2, period), 1);
  });
});

it.runIf(available('bzip2'))('is no larger than bzip2 by more than a trifle', () => {
  const data = kit.text(1_000_000);
  expect(bzip2.compress(data).length).toBeLessThan(1.005 * runTool('bzip2', ['-9c'], data).length);
});

it.runIf(available('vectors'))('decodes the vectors, whole, in chunks and on threads', async () => {
  const files = kit.vectors('bzip2/');
  expect(files.filter(({ output }) => output)).not.toEqual([]);
  for (const { path, exit, output, message } of files) {
    const file = kit.readShared(path);
    if (exit) expect(kit.errorOf(() => bzip2.decompress(file)).code, path).toBe('LZ_CHECKSUM');
    if (!output) continue;
    const options = message?.includes('trailing garbage') ? { trailing: 'ignore' } : {};
    if (options.trailing) expect(kit.errorOf(() => bzip2.decompress(file)).code, path).toBe('LZ_TRAILING_DATA');
    const chunked = kit.runCoder(bzip2.createDecompressor(options), kit.split(file, [1, 61]));
    const results = [
      bzip2.decompress(file, options),
      chunked,
      await parallel.decompress(file, { ...options, threads: 2 }),
    ];
    expect(results.map(kit.sha256), path).toEqual(Array(3).fill(output.sha256));
  }
});
