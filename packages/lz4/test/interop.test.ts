import { writeFileSync } from 'node:fs';
import * as lz4 from '@lz/lz4';
import * as block from '@lz/lz4/block';
import * as kit from '@lz/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { legacyFrameOf } from './naive.js';

const { available, expectBytes, join, mixed, noise, runTool, text } = kit;

function fileOf(bytes) {
  const path = `${kit.scratchFolder()}/file`;
  writeFileSync(path, bytes);
  return path;
}

function expectBothWays(data, options, flags, both = []) {
  expectBytes(runTool('lz4', ['-dc', ...both], lz4.compress(data, options)), data, `ours with ${flags}`);
  expectBytes(lz4.decompress(runTool('lz4', ['-c', ...flags, ...both], data), options), data, `theirs with ${flags}`);
}

describe.runIf(available('lz4'))('lz4', () => {
  it('agrees at every level, on every kind of data', () => {
    for (let level = 1; level <= 12; level++) expectBothWays(mixed(290_000, level), { level }, [`-${level}`]);
    for (const data of Object.values(kit.samples(70_000)))
      for (const level of [1, 4, 10]) expectBothWays(data, { level }, [`-${level}`]);
    kit.check(
      fc.property(kit.arbitraryData(), fc.constantFrom(1, 3, 12), (data, level) =>
        expectBothWays(data, { level }, ['-l']),
      ),
      60,
    );
  });

  it('agrees on linked blocks, stored ones among them, and on every checksum and size', () => {
    const data = join(text(100_000), noise(140_000), noise(140_000).subarray(-30_000), text(1_000_000));
    expectBothWays(data, { linked: true, blockSize: 65_536, blockChecksum: true }, ['-BD', '-B4', '-BX']);
    expectBothWays(data, { blockSize: 100_000, checksum: false, level: 2 }, ['-B5', '--no-frame-crc']);
    expectBothWays(data, { blockSize: 1 << 22, contentSize: true }, ['-B7', '--content-size', fileOf(data)]);
  });

  it('agrees on dictionaries, for independent and linked blocks', () => {
    for (const dictionary of [text(300), text(90_000)]) {
      for (const [linked, level] of [
        [false, 1],
        [true, 1],
        [false, 9],
        [true, 12],
      ])
        expectBothWays(
          text(150_000).subarray(200),
          { dictionary, linked, level, blockSize: 65_536 },
          ['-B4', linked ? '-BD' : '-BI'],
          ['-D', fileOf(dictionary)],
        );
    }
  });

  it('agrees on bare blocks', () => {
    for (const data of [join(noise(300_000), mixed(300_000)), text(13)]) {
      for (const level of [1, 6])
        expectBytes(runTool('lz4', ['-dc'], legacyFrameOf(block.compress(data, { level }))), data);
      expectBytes(block.decompress(runTool('lz4', ['-lc'], data).subarray(8)), data);
    }
  });

  it('is no larger than lz4 by more than a twentieth', () => {
    const data = join(text(400_000), kit.records(100_000));
    for (const level of [1, 9, 12])
      expect(lz4.compress(data, { level }).length, `level ${level}`).toBeLessThan(
        1.05 * runTool('lz4', [`-${level}`, '-c'], data).length,
      );
  });
});

it.runIf(available('vectors'))('decodes the vectors, whole and in chunks', () => {
  for (const { path, exit, output } of kit.vectors('lz4/')) {
    const [file, codec] = [kit.readShared(path), path.includes('block_lz4') ? block : lz4];
    if (exit) {
      expect(
        kit.errorOf(() => codec.decompress(file)),
        path,
      ).toMatchObject({ code: 'LZ_TRAILING_DATA', partial: { length: 7168 } });
      continue;
    }
    const results = [codec.decompress(file), kit.runCoder(codec.createDecompressor(), kit.split(file, [1, 997]))];
    expect(results.map(kit.sha256), path).toEqual([output.sha256, output.sha256]);
  }
});
