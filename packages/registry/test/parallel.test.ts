import { Readable } from 'node:stream';
import { Worker } from 'node:worker_threads';
import { concatBytes, crc32 } from '@lz/core/internal';
import * as gzip from '@lz/deflate/gzip';
import * as lzss from '@lz/lzss';
import * as lzw from '@lz/lzw';
import { METHODS } from '@lz/registry';
import { onThreads } from '@lz/registry/parallel';
import * as rle from '@lz/rle';
import { collect, expectBytes, join, mixed, noise, seededRandom, split, text, utf8 } from '@lz/testkit';
import { describe, expect, it, onTestFinished, vi } from 'vitest';

const threaded = onThreads(lzss);
const TWO = { threads: 2 };
/** Enough for workers to start. */
const LONG = mixed(7_000_000);

/** Without workers the bytes would be the same, so their tasks are counted. */
function countTasks() {
  const spy = vi.spyOn(Worker.prototype, 'postMessage');
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.length;
}

/** All that a caller can see of how a call ended. */
async function endingOf(call) {
  const digest = (bytes) => [bytes.length, crc32(bytes)];
  try {
    return digest(await call());
  } catch (error) {
    if (error.name !== 'LzError') throw error;
    return { code: error.code, message: error.message, offset: error.offset, partial: digest(error.partial) };
  }
}

async function expectAsOneThread(input, options = {}) {
  const expected = await endingOf(() => lzss.decompress(input, options));
  expect(await endingOf(() => threaded.decompress(input, { ...options, ...TWO }))).toEqual(expected);
  return expected.code;
}

/** Gives every chunk in the same memory. */
function* reusing(bytes, length) {
  const chunk = new Uint8Array(length);
  for (const part of split(bytes, [length])) {
    chunk.set(part);
    yield chunk.subarray(0, part.length);
  }
}

it.each(METHODS.filter(({ framed }) => framed))('gives the bytes of one thread with $name', async (method) => {
  const [codec, parallel] = [await method.load(), await method.loadParallel()];
  const data = join(mixed(100_000), noise(40_000));
  const packed = await parallel.compress(data, { blockSize: 30_000, ...TWO });
  expectBytes(packed, codec.compress(data, { blockSize: 30_000 }));
  expectBytes(await parallel.decompress(packed, TWO), data);
});

it.each([
  [0, undefined],
  [1, undefined],
  [300, 1],
  [1 << 17, 1 << 16],
  [(1 << 17) + 1, 1 << 16],
  [200_000, 999],
])('cuts %i bytes into blocks of %s as one thread does', async (length, blockSize) => {
  const data = text(length);
  const packed = await threaded.compress(data, { blockSize, window: 500, threads: 1 });
  expectBytes(packed, lzss.compress(data, { blockSize, window: 500 }));
  expectBytes(await threaded.decompress(packed, { threads: 1 }), data);
});

it('uses workers for a long input, both ways, and none for a short one', async () => {
  const tasks = countTasks();
  const options = { blockSize: 1 << 20, signal: new AbortController().signal, ...TWO };
  await threaded.decompress(await threaded.compress('é€😀', options), options);
  expect(tasks()).toBe(0);
  const packed = await threaded.compress(LONG, options);
  const compressing = tasks();
  expectBytes(packed, lzss.compress(LONG, options));
  expectBytes(await threaded.decompress(packed, options), LONG);
  expect([compressing > 0, tasks() > compressing]).toEqual([true, true]);
});

it('sends tiny blocks to workers together', { tags: ['costly'] }, async () => {
  const tasks = countTasks();
  const packed = rle.compress(LONG, { blockSize: 200 });
  expectBytes(await onThreads(rle).decompress(packed, TWO), LONG);
  expect(tasks()).toBeGreaterThan(0);
  expect(tasks()).toBeLessThan(200);
});

it('takes blocks that are too long for shared memory', async () => {
  const data = join(LONG, LONG);
  const packed = await onThreads(rle).compress(data, { blockSize: 10 << 20, ...TWO });
  expectBytes(packed, rle.compress(data, { blockSize: 10 << 20 }));
  expectBytes(await onThreads(rle).decompress(packed, TWO), data);
});

it('streams, from chunks whose memory is reused and through web streams', async () => {
  const options = { blockSize: 300_000, ...TWO };
  const packed = lzss.compress(LONG, options);
  expectBytes(await collect(threaded.compressChunks(reusing(LONG, 70_001), options)), packed);
  expectBytes(await collect(threaded.decompressChunks(reusing(packed, 70_001), options)), LONG);
  const source = Readable.toWeb(Readable.from(split(LONG, [100_000])));
  const piped = source.pipeThrough(threaded.compressStream(options)).pipeThrough(threaded.decompressStream(options));
  expectBytes(await collect(piped), LONG);
});

it('checks options before it is given any input', async () => {
  for (const start of [(options) => threaded.compressChunks([], options), threaded.compressStream]) {
    expect(() => start({ blockSize: 0 })).toThrow(/blockSize/);
    expect(() => start({ lookahead: 3, minMatch: 9 })).toThrow(/lookahead must be from minMatch/);
    expect(() => start({ threads: 0 })).toThrow(/threads/);
  }
  for (const start of [(options) => threaded.decompressChunks([], options), threaded.decompressStream]) {
    expect(() => start({ outputLength: -1 })).toThrow(/outputLength/);
    expect(() => start({ trailing: 'keep' })).toThrow(/trailing/);
    expect(() => start({ signal: 1 })).toThrow(/signal/);
  }
  await expect(threaded.compress('a', { window: 0 })).rejects.toThrow(RangeError);
  expect(() => onThreads(gzip)).toThrow(/framed method, not of gzip/);
  expect(() => onThreads(rle, { maxOutputLength: 1 })).toThrow(TypeError);
});

it('stops when it is aborted', async () => {
  const controller = new AbortController();
  const pieces = threaded.compressChunks([LONG], { blockSize: 100_000, signal: controller.signal, ...TWO });
  await pieces.next();
  controller.abort(new Error('enough'));
  await expect(collect(pieces)).rejects.toThrow('enough');
});

describe('ends as one thread does', () => {
  const data = join(text(600), noise(200));
  const packed = lzss.compress(data, { blockSize: 200 });

  it('at every cut and every changed byte', { tags: ['costly'] }, async () => {
    const random = seededRandom(3);
    const codes = new Set();
    for (let pos = 0; pos < packed.length; pos++) {
      codes.add(await expectAsOneThread(packed.subarray(0, pos)));
      codes.add(await expectAsOneThread(packed.with(pos, packed[pos] ^ (1 << random(8)))));
    }
    expect([...codes]).toEqual(expect.arrayContaining(['LZ_TRUNCATED', 'LZ_CORRUPT', 'LZ_CHECKSUM']));
  });

  it.each([
    [{ outputLength: 800 }, undefined],
    [{ outputLength: 799 }, 'LZ_LIMIT'],
    [{ outputLength: 0 }, 'LZ_LIMIT'],
    [{ outputLength: 801 }, 'LZ_CORRUPT'],
    [{ maxOutputLength: 800 }, undefined],
    [{ maxOutputLength: 450 }, 'LZ_LIMIT'],
    [{ maxOutputLength: 450, outputLength: 800 }, 'LZ_LIMIT'],
  ])('with %j', async (options, code) => expect(await expectAsOneThread(packed, options)).toBe(code));

  it.each([
    ['joined frames and padding', join(packed, lzss.compress('b', { window: 9 }), [0, 0]), {}, undefined],
    ['trailing data', join(packed, utf8('more')), {}, 'LZ_TRAILING_DATA'],
    ['ignored trailing data', join(packed, utf8('more')), { trailing: 'ignore' }, undefined],
    ["another method's frame", join(packed, lzw.compress(data)), {}, 'LZ_UNSUPPORTED'],
    ["another method's empty frame", join(packed, lzw.compress('')), {}, 'LZ_UNSUPPORTED'],
    ['another format', gzip.compress(data), {}, 'LZ_CORRUPT'],
  ])('with %s', async (_, input, options, code) => expect(await expectAsOneThread(input, options)).toBe(code));

  it('where a worker finds the fault, and the calling thread a later one', async () => {
    const tasks = countTasks();
    const long = lzss.compress(LONG, { blockSize: 100_000 });
    const pos = long.length - 90_000;
    expect(await expectAsOneThread(long.with(pos, long[pos] ^ 1).subarray(0, -3))).toMatch(/CHECKSUM|CORRUPT/);
    expect(tasks()).toBeGreaterThan(0);
  });

  it('without waiting for the end of ignored data', async () => {
    async function* endless() {
      yield concatBytes([packed, utf8('more')]);
      await new Promise(() => {});
    }
    expectBytes(await collect(threaded.decompressChunks(endless(), { trailing: 'ignore' })), data);
  });
});
