/** One engine runs only one of the two ways to fold, so this test takes both from the source. */
import { available, noise, runTool, split } from '@lz/testkit';
import { expect, it } from 'vitest';
import { Xxh64 } from '../src/xxh64/hash.js';
import { foldNarrow } from '../src/xxh64/narrow.js';
import { foldWide, isWideQuick } from '../src/xxh64/wide.js';

it.runIf(available('zstd'))("gives zstd's checksums either way, in any pieces", () => {
  const inputs = [0, 1, 3, 4, 8, 15, 31, 32, 33, 63, 100, 70_001].map((length) => noise(length, length));
  for (const data of [...inputs, new Uint8Array(999), new Uint8Array(999).fill(255)]) {
    const expected = Buffer.from(runTool('zstd', ['-c'], data).subarray(-4)).readUint32LE();
    for (const fold of [foldNarrow, foldWide]) {
      for (const sizes of [[Infinity], [1, 40, 7]])
        expect(
          split(data, sizes)
            .reduce((hash, piece) => hash.add(piece), new Xxh64(fold))
            .digest(),
        ).toBe(expected);
    }
  }
});

it('knows that Node has the quick way', () => expect(isWideQuick()).toBe(true));
