import { available, noise, runCoder, runTool, split } from '@lz/testkit';
import * as zstd from '@lz/zstd';
import { expect, it } from 'vitest';
// One engine runs only one of the two ways to fold in JavaScript, so these come from the source.
import { foldNarrow } from '../src/xxh64/narrow.js';
import { foldWide, isWideQuick } from '../src/xxh64/wide.js';

const INPUTS = [
  ...[0, 1, 3, 4, 8, 15, 31, 32, 33, 63, 100, 70_001].map((length) => noise(length, length)),
  new Uint8Array(999),
  new Uint8Array(999).fill(255),
];

it.runIf(available('zstd'))("gives zstd's checksums, in any pieces", () => {
  for (const data of INPUTS) {
    const expected = [...runTool('zstd', ['-c'], data).subarray(-4)];
    expect([...zstd.compress(data).subarray(-4)]).toEqual(expected);
    const coder = zstd.createCompressor();
    for (const piece of split(data.subarray(0, 200), [1, 40, 7])) {
      coder.write(piece);
      coder.flush();
    }
    expect([...runCoder(coder, [data.subarray(200)]).subarray(-4)]).toEqual(expected);
  }
});

it('folds alike with and without BigInt', () => {
  for (const data of INPUTS) {
    const stripes = data.subarray(0, Math.min(data.length & -32, 1 << 14));
    const [narrow, wide] = [foldNarrow, foldWide].map((fold) => {
      const lanes = new Int32Array(noise(32).buffer);
      fold(lanes, stripes);
      return lanes;
    });
    expect(narrow).toEqual(wide);
  }
});

it('knows that Node has the quick way', () => expect(isWideQuick()).toBe(true));
