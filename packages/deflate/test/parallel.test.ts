import { writeFileSync } from 'node:fs';
import { gunzipSync, inflateRawSync } from 'node:zlib';
import * as gzip from '@lz/deflate/gzip';
import * as parallel from '@lz/deflate/parallel';
import {
  available,
  collect,
  expectBytes,
  join,
  mixed,
  noise,
  periodic,
  runTool,
  scratchFolder,
  split,
  tryTool,
} from '@lz/testkit';
import { expect, it } from 'vitest';

const data = join(mixed(5_000_000), noise(200_000));

it('writes one member, the same for any threads and chunks', async () => {
  const file = await parallel.compress(data, { threads: 1, name: 'a' });
  expectBytes(gunzipSync(file), data);
  expectBytes(inflateRawSync(file.subarray(12)), data);
  expectBytes(await parallel.compress(data, { threads: 3, name: 'a' }), file);
  const stream = ReadableStream.from(split(data, [70_001, 3])).pipeThrough(
    parallel.compressStream({ threads: 2, name: 'a' }),
  );
  expectBytes(await collect(stream), file);
});

it('primes each piece with the data before it', async () => {
  const repeating = periodic(3_000_000, 20_000);
  const file = await parallel.compress(repeating);
  expectBytes(gunzipSync(file), repeating);
  expect(file.length).toBeLessThan(gzip.compress(repeating).length + 50);
});

it.each([0, 1, 6])('handles the lengths around a piece at level %i', async (level) => {
  for (const length of [0, 1, 524_279, 524_280, 524_281, 2 * 524_280]) {
    expectBytes(gunzipSync(await parallel.compress(data.subarray(0, length), { level })), data.subarray(0, length));
  }
});

it.runIf(available('bgzip'))('writes BGZF that bgzip checks, indexes and seeks in', async () => {
  const folder = scratchFolder();
  writeFileSync(`${folder}/a.gz`, await parallel.compress(data, { bgzf: true, threads: 2 }));
  const { status, stderr } = tryTool('bgzip', ['-t', 'a.gz'], undefined, folder);
  expect([status, stderr.toString()]).toEqual([0, '']);
  runTool('bgzip', ['-r', 'a.gz'], undefined, folder);
  expectBytes(runTool('bgzip', ['-b', '4000000', 'a.gz'], undefined, folder), data.subarray(4_000_000));
  expectBytes(await parallel.compress('', { bgzf: true, level: 0 }), runTool('bgzip', [], new Uint8Array(0)));
  await expect(parallel.compress('', { bgzf: true, name: 'a' })).rejects.toThrow(/name/);
});

it.each([
  "await import('@lz/deflate/parallel')",
  "(await import('node:module')).createRequire(import.meta.url)('@lz/deflate/parallel')",
])('starts workers from %s', (load) => {
  const script = `process.on('worker', (worker) => worker.once('message', () => console.log('answered')));
      await (${load}).compress(new Uint8Array(9e6), { threads: 2 });`;
  const output = runTool(process.execPath, ['--input-type=module', '-e', script], undefined, import.meta.dirname);
  expect(Buffer.from(output).toString()).toBe('answered\nanswered\n');
});
