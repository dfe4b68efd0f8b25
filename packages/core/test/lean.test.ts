import { GCProfiler } from 'node:v8';
import { lean } from '@lz/core/internal';
import { expect, it } from 'vitest';

/** How many collections start while a coder that allocates nothing claims to move `step` bytes at each of its reads. */
function collectionsIn(reads, step) {
  const coder = lean(() => ({
    bytesIn: 0,
    bytesOut: 0,
    read() {
      this.bytesOut += step;
      return null;
    },
  }))();
  const profiler = new GCProfiler();
  profiler.start();
  for (let count = 0; count < reads; count++) coder.read();
  return profiler.stop().statistics.length;
}

it('has the collector run as bytes pass, after the bundler and the optimiser have seen the code', () => {
  // That is 13 GB, with a collection for every 256 MB even in the largest nursery.
  expect(collectionsIn(200_000, 65536)).toBeGreaterThan(50);
  expect(collectionsIn(200_000, 1)).toBeLessThan(5);
});
