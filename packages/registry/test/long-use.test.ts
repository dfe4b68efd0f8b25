/** What a server needs of the streams and the threaded calls: they keep no memory, and work with frozen intrinsics. */
import { setImmediate as nextTurn } from 'node:timers/promises';
import { toStreamPair } from '@lz/core';
import { toTransform } from '@lz/core/node';
import { findMethod } from '@lz/registry';
import { collect, expectBytes, runTool, text } from '@lz/testkit';
import { describe, expect, it, vi } from 'vitest';

const THREADED = { gzip: { bgzf: true }, bzip2: {}, xz: { blockSize: 1 << 16 }, zstd: {}, lzss: {} };
const DATA = text(100_000);

// The data is too short for workers, so every slot is free as soon as its call has ended.
describe.each(Object.entries(THREADED))('%s on threads', async (name, settings) => {
  const parallel = await findMethod(name).loadParallel();
  const options = { ...settings, level: 1, threads: 2 };

  it('uses its slots again after a break, a cancel, bad data and a limit', { tags: ['costly'] }, async () => {
    const packed = await parallel.compress(DATA, options);
    async function endEarly() {
      for await (const piece of parallel.compressChunks([DATA], options)) if (piece.length > 0) break;
      const reader = ReadableStream.from([packed]).pipeThrough(parallel.decompressStream(options)).getReader();
      await reader.read();
      await reader.cancel();
      await expect(parallel.decompress(packed.slice(0, -200), options)).rejects.toThrow();
      await expect(parallel.decompress(packed, { ...options, maxOutputLength: 70_000 })).rejects.toThrow();
    }
    // Slots of other tests must not hide a loss.
    const seen = new Set();
    const watched = new Proxy(Uint8Array, {
      construct(Target, args) {
        if (args[0] instanceof SharedArrayBuffer) seen.add(args[0]);
        return new Target(...args);
      },
    });
    vi.stubGlobal('Uint8Array', watched);
    try {
      await endEarly();
      const used = seen.size;
      await endEarly();
      await endEarly();
      expect([used > 0, seen.size]).toEqual([true, used]);
    } finally {
      vi.unstubAllGlobals();
    }
    expectBytes(await collect(parallel.decompressChunks([packed], options)), DATA);
  });
});

it.each([
  ['a cancelled web stream', toStreamPair, ({ readable }) => readable.cancel()],
  ['an aborted web stream', toStreamPair, ({ writable }) => writable.abort(new Error('stop'))],
  [
    'a failed web stream',
    toStreamPair,
    ({ readable, writable }) => Promise.allSettled([writable.getWriter().write(DATA), collect(readable)]),
  ],
  ['a destroyed Node stream', toTransform, (stream) => stream.destroy()],
])('%s lets go of its coder', async (_, wrap, end) => {
  const { createDecompressor } = await findMethod('xz').load();
  const coder = new WeakRef(createDecompressor());
  const stream = wrap(coder.deref());
  await end(stream);
  await nextTurn();
  globalThis.gc();
  expect([coder.deref(), typeof stream]).toEqual([undefined, 'object']);
});

it('has threaded calls that work and fail as usual under --frozen-intrinsics', () => {
  const script = `import { findMethod } from '@lz/registry';
    for (const name of ${JSON.stringify(Object.keys(THREADED))}) {
      const { compress, decompress, compressChunks } = await findMethod(name).loadParallel();
      const packed = await compress('abc');
      await compressChunks(['abc']).return();
      console.log((await decompress(packed)).length, await decompress(packed.slice(0, -1)).catch(({ code }) => code));
    }`;
  const args = ['--frozen-intrinsics', '--no-warnings', '--input-type=module', '-e', script];
  const output = runTool(process.execPath, args, undefined, import.meta.dirname);
  expect(Buffer.from(output).toString()).toBe('3 LZ_TRUNCATED\n'.repeat(5));
});
