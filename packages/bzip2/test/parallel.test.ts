import * as bzip2 from '@lz/bzip2';
import * as parallel from '@lz/bzip2/parallel';
import { collect, errorOf, expectBytes, join, mixed, noise, split, text, utf8 } from '@lz/testkit';
import { expect, it } from 'vitest';
import { withFalseMarks } from './inputs.js';

const data = join(mixed(1_500_000), noise(900_000), new Uint8Array(5_000_000), withFalseMarks(400_000));
const file = bzip2.compress(data, { level: 1 });

it.each([1, 2, 3])('writes and reads the bytes of one thread with %i', async (threads) => {
  expectBytes(await parallel.compress(data, { level: 1, threads }), file);
  expectBytes(await parallel.decompress(join(file, bzip2.compress(''), file, [0, 0]), { threads }), join(data, data));
  for (const small of ['', 'a']) {
    expectBytes(await parallel.compress(small, { threads }), bzip2.compress(small));
    expectBytes(await parallel.decompress(bzip2.compress(small), { threads }), utf8(small));
  }
});

it('streams, in any chunks', async () => {
  const packed = ReadableStream.from(split(data, [70_001, 3])).pipeThrough(
    parallel.compressStream({ level: 1, threads: 2 }),
  );
  expectBytes(await collect(packed), file);
  expectBytes(
    await collect(
      ReadableStream.from(split(file, [1, 5, 3001])).pipeThrough(parallel.decompressStream({ threads: 2 })),
    ),
    data,
  );
});

it('fails as one thread does, after the same good blocks', { tags: ['costly'] }, async () => {
  const damaged = [10, 900_000, file.length - 3000, file.length - 2].map((at) =>
    file.map((byte, index) => (index === at ? byte ^ 16 : byte)),
  );
  const others = [
    file.subarray(0, 1_000_000),
    file.subarray(0, -1),
    join(file, text(99)),
    join(file.subarray(0, 900_000), noise(4e6)),
    utf8(''),
  ];
  for (const bad of [...damaged, ...others]) {
    const expected = errorOf(() => bzip2.decompress(bad));
    const error = await parallel.decompress(bad, { threads: 2 }).catch((reason) => reason);
    expect([error.code, error.offset, error.message]).toEqual([expected.code, expected.offset, expected.message]);
    expectBytes(error.partial, expected.partial);
  }
});

it('obeys the options of every decompressor', async () => {
  await expect(parallel.decompress(file, { maxOutputLength: data.length - 1 })).rejects.toMatchObject({
    code: 'LZ_LIMIT',
  });
  expectBytes(await parallel.decompress(join(file, text(99)), { trailing: 'ignore', outputLength: data.length }), data);
  expect(() => parallel.decompressStream({ threads: 0 })).toThrow(/threads/);
  await expect(parallel.compress('', { level: 0 })).rejects.toThrow(/level/);
});
