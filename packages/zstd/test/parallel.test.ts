import { available, collect, expectBytes, join, mixed, runTool, split, text, utf8 } from '@lz/testkit';
import * as zstd from '@lz/zstd';
import * as parallel from '@lz/zstd/parallel';
import { expect, it } from 'vitest';

const data = join(mixed(300_000), text(4_700_000), new Uint8Array(2_340_032));

it('writes one frame, the same for any number of threads', async () => {
  const file = await parallel.compress(data, { level: 1, threads: 1 });
  expectBytes(zstd.decompress(file), data);
  expect(file.length).toBeLessThan(1.01 * zstd.compress(data, { level: 1 }).length);
  expectBytes(await parallel.compress(data, { level: 1, threads: 3 }), file);
  expectBytes(await parallel.decompress(file), data);
  for (const small of ['', 'a']) expectBytes(await parallel.compress(small), zstd.compress(utf8(small)));
});

it('states the size in a one-shot call, and in a stream that is told it or is short', async () => {
  const streamed = (bytes, options) =>
    collect(ReadableStream.from(split(bytes, [70_001, 3])).pipeThrough(parallel.compressStream(options)));
  const options = { level: 1, threads: 2 };
  const file = await parallel.compress(data, options);
  expect(Buffer.from(file).readUint32LE(6)).toBe(data.length);
  expectBytes(await streamed(data, { ...options, inputLength: data.length }), file);
  expectBytes((await streamed(data, options)).subarray(6), file.subarray(10));
  const short = data.subarray(0, 2 ** 22);
  expectBytes(await streamed(short, options), await parallel.compress(short, options));
});

it.runIf(available('zstd'))('writes what zstd reads, with every parser', async () => {
  const part = data.subarray(2_000_000, 4_200_000);
  for (const options of [
    { inputLength: part.length },
    { level: 5, windowBits: 19, checksum: false },
    { level: 16, windowBits: 10 },
  ])
    expectBytes(runTool('zstd', ['-dc'], await parallel.compress(part, { ...options, threads: 2 })), part);
});

it('refuses bad options, a wrong length and bad data', async () => {
  expect(() => parallel.compressStream({ level: 20 })).toThrow(/level/);
  await expect(parallel.compress('abc', { inputLength: 2 })).rejects.toThrow(/inputLength/);
  await expect(parallel.decompress(zstd.compress('abc').subarray(0, -1))).rejects.toMatchObject({
    code: 'LZ_TRUNCATED',
    partial: utf8('abc'),
  });
});
