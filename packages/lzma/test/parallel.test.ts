import { Worker } from 'node:worker_threads';
import * as parallel from '@lz/lzma/parallel';
import * as xz from '@lz/lzma/xz';
import { available, collect, errorOf, expectBytes, join, mixed, noise, runTool, split, text, utf8 } from '@lz/testkit';
import { expect, it, onTestFinished, vi } from 'vitest';
import { withBlockHeader } from './inputs.js';

const data = join(mixed(1_500_000), noise(1_200_000), new Uint8Array(3_000_000), text(5000));
const options = { level: 0, blockSize: 300_000, filter: 'x86' };
const file = xz.compress(data, options);

it.each([1, 2, 3])('writes and reads the bytes of one thread with %i', { tags: ['costly'] }, async (threads) => {
  expectBytes(await parallel.compress(data, { ...options, threads }), file);
  const joined = join(file, xz.compress(''), [0, 0, 0, 0], file, xz.compress('no sizes'), file);
  expectBytes(await parallel.decompress(joined, { threads }), join(data, data, utf8('no sizes'), data));
  for (const small of ['', 'a']) {
    expectBytes(await parallel.compress(small, { threads }), xz.compress(small, { blockSize: 1 }));
    expectBytes(await parallel.decompress(xz.compress(small), { threads }), utf8(small));
  }
});

it('streams, in any chunks', async () => {
  const through = (bytes, sizes, stream) => collect(ReadableStream.from(split(bytes, sizes)).pipeThrough(stream));
  expectBytes(await through(data, [70_001, 3], parallel.compressStream({ ...options, threads: 2 })), file);
  expectBytes(await through(file, [1, 5, 3001], parallel.decompressStream({ threads: 2 })), data);
});

it('has the last two blocks share the rest equally, unless it is given their size', async () => {
  const [settings, block, rest] = [{ level: 4, dictionarySize: 1 << 16 }, 2 ** 20, 1_200_001];
  const zeros = new Uint8Array(block + rest);
  const packed = await collect(parallel.compressChunks(split(zeros, [70_001]), { ...settings, threads: 2 }));
  expectBytes(await parallel.compress(zeros, { ...settings, threads: 1 }), packed);
  expectBytes(xz.decompress(packed), zeros);
  const halves = xz.compress(zeros.subarray(block), { ...settings, blockSize: Math.ceil(rest / 2) });
  // Both halves lie in one run, between the stream's header and its index.
  const indexLength = 4 * (1 + Buffer.from(halves).readUint32LE(halves.length - 8));
  expect(Buffer.from(packed).includes(halves.subarray(12, -12 - indexLength))).toBe(true);
});

it('makes one task of a block and its header', async () => {
  const posting = vi.spyOn(Worker.prototype, 'postMessage');
  onTestFinished(() => posting.mockRestore());
  expectBytes(await collect(parallel.decompressChunks([file], { threads: 2 })), data);
  const blockCount = Math.ceil(data.length / options.blockSize);
  expect(posting.mock.calls.length).toBeGreaterThanOrEqual(blockCount - 1);
  expect(posting.mock.calls.length).toBeLessThan(1.5 * blockCount);
});

it.runIf(available('xz'))(
  "agrees with xz's threads, on blocks larger than a slot too",
  { tags: ['costly'] },
  async () => {
    const long = join(data, new Uint8Array(20_000_000));
    const ours = await parallel.compress(long, { level: 0, blockSize: 12_000_000, threads: 2 });
    expectBytes(runTool('xz', ['-dc', '-T2'], ours), long);
    expectBytes(
      await parallel.decompress(runTool('xz', ['-0c', '-T2', '--block-size=12000000'], long), { threads: 2 }),
      long,
    );
  },
);

it('fails as one thread does, after the same good output', { tags: ['costly'] }, async () => {
  const damaged = [10, 14, 900_000, file.length - 3000, file.length - 30, file.length - 2].map((at) =>
    file.map((byte, index) => (index === at ? byte ^ 16 : byte)),
  );
  const wrongSizes = [2, 3, 5, 6].map((at) => withBlockHeader(file, (fields) => (fields[at] ^= 1)));
  const others = [file.subarray(0, 1_000_000), file.subarray(0, -1), join(file, text(99)), join(file, [0]), utf8('')];
  const limits = [{ maxOutputLength: data.length - 9000 }, { outputLength: 400_000 }, { maxWindowSize: 200_000 }];
  const cases = [
    ...[...damaged, ...wrongSizes, ...others].map((bad) => [bad, {}]),
    ...limits.map((limit) => [file, limit]),
  ];
  for (const [bad, limit] of cases) {
    const expected = errorOf(() => xz.decompress(bad, limit));
    const error = await parallel.decompress(bad, { ...limit, threads: 2 }).catch((reason) => reason);
    expect([error.code, error.message]).toEqual([expected.code, expected.message]);
    if (error.code !== 'LZ_LIMIT') expect(error.offset).toBe(expected.offset);
    expectBytes(error.partial, expected.partial);
  }
});

it('obeys the options of every decompressor', async () => {
  expectBytes(await parallel.decompress(join(file, text(99)), { trailing: 'ignore', outputLength: data.length }), data);
  expect(() => parallel.decompressStream({ threads: 0 })).toThrow(/threads/);
  expect(() => parallel.decompressStream({ maxWindowSize: 0 })).toThrow(/maxWindowSize/);
  await expect(parallel.compress('', { level: 10 })).rejects.toThrow(/level/);
});

it('gives the good output of a block in which the source fails', async () => {
  async function* failing() {
    yield xz.compress(noise(300_000), { level: 0, blockSize: 300_000 }).subarray(0, 200_000);
    throw new Error('no more');
  }
  const pieces = [];
  await expect(collect(parallel.decompressChunks(failing(), { threads: 2 }), pieces)).rejects.toThrow('no more');
  expect(join(...pieces).length).toBeGreaterThan(199_000);
});
