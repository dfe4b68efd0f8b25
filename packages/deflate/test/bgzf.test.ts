import { readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { isLzError } from '@lz/core';
import { openBgzf } from '@lz/deflate/bgzf';
import * as gzip from '@lz/deflate/gzip';
import * as parallel from '@lz/deflate/parallel';
import * as kit from '@lz/testkit';
import { describe, expect, it } from 'vitest';

const { available, collect, expectBytes, join, mixed, noise, runTool, sha256, split, text } = kit;

/** Made with `node:zlib`, from §4.1 of the SAM specification. */
function block(data, otherField = []) {
  const body = gzipSync(data).subarray(10);
  const size = 18 + otherField.length + body.length - 1;
  return join(
    [31, 139, 8, 4, 0, 0, 0, 0, 0, 255, 6 + otherField.length, 0],
    otherField,
    [66, 67, 2, 0, size & 255, size >> 8],
    body,
  );
}

const END = block(new Uint8Array(0));
const indexOf = (...numbers) => new Uint8Array(BigUint64Array.from([numbers.length / 2, ...numbers], BigInt).buffer);
const changed = (bytes, at, mask = 1) => bytes.map((byte, index) => (index === at ? byte ^ mask : byte));

const parts = [text(1000), noise(1000), text(700, 2), mixed(1000)];
const blocks = parts.map((part) => block(part));
const small = join(...blocks, END);
const starts = blocks.map((_, count) => join(...blocks.slice(0, count)).length);
const smallIndex = indexOf(starts[1], 1000, starts[2], 2000, starts[3], 2700);

const large = join(mixed(7_000_000), noise(300_000));

function counting(bytes) {
  const source = { size: bytes.length, fetched: 0 };
  source.read = async (offset, length) => ((source.fetched += length), bytes.subarray(offset, offset + length));
  return source;
}

async function expectRanges(reader, data, longest) {
  expect(reader.size).toBe(data.length);
  const random = kit.seededRandom(3);
  const ranges = Array.from({ length: 30 }, () => [random(data.length + 1), random(longest)]);
  ranges.push([0, 0], [0, Infinity], [65_279, 2], [65_280, 65_280], [data.length, 1], [data.length + 9, 1]);
  const results = await Promise.all(ranges.map(([offset, length]) => reader.read(offset, length)));
  ranges.forEach(([offset, length], at) => expectBytes(results[at], data.subarray(offset, offset + length)));
}

describe('openBgzf', () => {
  it('holds a range to the lower of the two limits', async () => {
    const { read } = await openBgzf(small, { maxOutputLength: 100 });
    expect((await read(0, 100)).length).toBe(100);
    await expect(read(0, 101, { maxOutputLength: 200 })).rejects.toMatchObject({ code: 'LZ_LIMIT' });
    await expect(read(0, 100, { maxOutputLength: 99 })).rejects.toMatchObject({ code: 'LZ_LIMIT' });
  });

  it.runIf(available('bgzip'))("reads bgzip's files and ours, with each kind of its index and with none", async () => {
    const folder = kit.scratchFolder();
    const bgzip = (...args) => runTool('bgzip', args, undefined, folder);
    writeFileSync(`${folder}/theirs`, large);
    bgzip('-i', 'theirs');
    writeFileSync(`${folder}/ours.gz`, await parallel.compress(large, { bgzf: true }));
    bgzip('-r', 'ours.gz');
    writeFileSync(`${folder}/joined.gz`, join(END, small, END, small));
    bgzip('-r', 'joined.gz');
    for (const [name, data] of Object.entries({ theirs: large, ours: large, joined: join(...parts, ...parts) })) {
      const [file, index] = ['gz', 'gz.gzi'].map((extension) => readFileSync(`${folder}/${name}.${extension}`));
      await expectRanges(await openBgzf(file), data, 200_000);
      await expectRanges(await openBgzf(new Blob([file]), { index: new Blob([index]) }), data, 200_000);
    }
    bgzip('-i', '-I', 'empty.gzi');
    expect((await openBgzf(END, { index: readFileSync(`${folder}/empty.gzi`) })).size).toBe(0);
    const source = counting(readFileSync(`${folder}/theirs.gz`));
    const { read } = await openBgzf(source, { index: readFileSync(`${folder}/theirs.gz.gzi`) });
    expectBytes(await read(4_000_000, 1000), bgzip('-b', '4000000', '-s', '1000', 'theirs.gz'));
    expect(source.fetched).toBeLessThan(4 * 65_536);
    const { fetched } = source;
    await read(4_001_000, 10);
    expect(source.fetched).toBe(fetched);
  });

  it.runIf(available('vectors'))("reads htslib's test files", async () => {
    for (const { path } of kit.vectors('gzip/htslib/').filter((vector) => /\.(gz|bam)$/.test(vector.path))) {
      const file = kit.readShared(path);
      await expectRanges(await openBgzf(file), gunzipSync(file), 500);
    }
  });

  it('reads empty blocks anywhere, other extra fields, a block of 64 KiB, and an empty file', async () => {
    const full = text(65_536);
    const file = join(END, END, block(parts[0], [88, 89, 1, 0, 66]), END, block(full), END, END);
    await expectRanges(await openBgzf(file), join(parts[0], full), 3000);
    await expectRanges(await openBgzf(END, { index: indexOf() }), new Uint8Array(0), 5);
  });

  it('reads past 4 GiB, in the file and in the data', async () => {
    const data = noise(65_280);
    const [one, count] = [block(data), 70_000];
    const tail = join(one, one, one, END);
    const source = {
      size: count * one.length + END.length,
      read: (offset, length) => tail.subarray(offset === (count - 2) * one.length ? one.length : 0).subarray(0, length),
    };
    const index = new BigUint64Array(2 * count - 1).map((_, at) =>
      BigInt(((at + 1) >> 1) * (at % 2 ? one.length : data.length)),
    );
    index[0] = BigInt(count - 1);
    const { size, read } = await openBgzf(source, { index });
    expect(size).toBe(count * data.length);
    expectBytes(await read(68_000 * data.length - 5, 10), join(data.subarray(-5), data.subarray(0, 5)));
  });

  it('finds every cut, also between blocks', async () => {
    for (const length of [0, 1, 17, 18, 100, starts[1], starts[3] + 20, small.length - END.length, small.length - 1]) {
      for (const index of [undefined, smallIndex]) {
        await expect(openBgzf(small.subarray(0, length), { index })).rejects.toMatchObject({ code: 'LZ_TRUNCATED' });
      }
    }
    expect((await openBgzf(small.subarray(0, starts[2]), { requireEnd: false })).size).toBe(2000);
  });

  it('says what is no BGZF', async () => {
    await expect(openBgzf(gzipSync('a'))).rejects.toThrow('not in BGZF format; the input looks like gzip');
    await expect(openBgzf(join(small, gzipSync('a')))).rejects.toMatchObject({
      code: 'LZ_CORRUPT',
      offset: small.length,
    });
  });

  it('refuses a damaged block, and reads the others', async () => {
    for (const index of [undefined, smallIndex]) {
      const { read } = await openBgzf(changed(small, starts[1] + 500), { index });
      await expect(read(900, 200)).rejects.toMatchObject({ code: 'LZ_CHECKSUM' });
      expectBytes(await read(2000, 700), parts[2]);
    }
  });

  it('refuses an empty block with a wrong CRC, which no range would touch', async () => {
    const damaged = changed(END, END.length - 8);
    for (const file of [damaged, join(damaged, small)])
      await expect(openBgzf(file)).rejects.toMatchObject({ code: 'LZ_CHECKSUM' });
  });

  it('never gives shifted data for a wrong length in an earlier block', async () => {
    await expect(openBgzf(changed(small, starts[2] - 4))).rejects.toMatchObject({ code: 'LZ_CHECKSUM' });
    const [almostFull, full] = [block(text(65_281)), block(new Uint8Array(65_280))];
    await expect(openBgzf(join(changed(almostFull, almostFull.length - 4), END))).rejects.toMatchObject({
      code: 'LZ_CHECKSUM',
    });
    const twoAsOne = join(full, full, END);
    new DataView(twoAsOne.buffer).setUint16(16, 2 * full.length - 1, true);
    await expect(openBgzf(twoAsOne)).rejects.toMatchObject({ code: 'LZ_CORRUPT' });
    // With its CRC gone too, and after an empty block, it would pass for another of those.
    const zeroed = join(END, blocks[0].slice().fill(0, -8), small);
    await expect(openBgzf(zeroed)).rejects.toMatchObject({ code: 'LZ_CHECKSUM' });
  });

  it.each([
    ['is cut', smallIndex.subarray(0, -1)],
    ['is empty', new Uint8Array(0)],
    ['claims 2^60 entries', changed(smallIndex, 7, 16)],
    ['goes backwards', indexOf(starts[2], 2000, starts[1], 1000)],
    ['points into a block', indexOf(starts[1] + 1, 1000, starts[2], 2000)],
    ['ends inside a block', indexOf(starts[1], 1000, starts[2] + 30, 2000, starts[3], 2700)],
    ['has a wrong last length', indexOf(starts[1], 1000, starts[2], 2001)],
    ['has a wrong length', indexOf(starts[1], 1001, starts[2], 2000)],
    ['claims a huge block', indexOf(starts[1], 2 ** 40)],
  ])('refuses an index that %s', async (_, index) => {
    const reading = openBgzf(small, { index }).then(({ read }) => read(0, 3700));
    await expect(reading).rejects.toMatchObject({ code: 'LZ_CORRUPT', message: expect.stringContaining('index') });
  });

  it('checks its arguments, and heeds a signal', async () => {
    await expect(openBgzf('a.gz')).rejects.toThrow(/^source must/);
    await expect(openBgzf(small, { index: 'a.gz.gzi' })).rejects.toThrow(/^index must/);
    const controller = new AbortController();
    const { read } = await openBgzf(small, { signal: controller.signal });
    await expect(read(-1, 1)).rejects.toThrow(RangeError);
    await expect(read(0.5, 1)).rejects.toThrow(RangeError);
    await expect(read(0)).rejects.toThrow(TypeError);
    controller.abort(new Error('stopped'));
    await expect(read(0, 1)).rejects.toThrow('stopped');
  });
});

describe('decompressing on threads', () => {
  const observed = (promise, pieces = []) =>
    promise.then(sha256, (error) => {
      if (!isLzError(error)) throw error;
      return [error.code, error.message, error.offset, sha256(error.partial ?? join(...pieces))];
    });

  async function expectAsOneThread(file, options, sizes) {
    const expected = await observed((async () => gzip.decompress(file, options))());
    for (const threads of [1, 3]) {
      expect(await observed(parallel.decompress(file, { ...options, threads }))).toEqual(expected);
      const pieces = [];
      const chunks = parallel.decompressChunks(split(file, sizes), { ...options, threads });
      // As in any coder, what a wrong format looks like and where a limit is met depend on the chunks.
      const essence = (outcome) => (typeof outcome === 'string' ? outcome : [outcome[0], outcome[3]]);
      expect(essence(await observed(collect(chunks, pieces), pieces))).toEqual(essence(expected));
    }
  }

  it.runIf(available('bgzip'))("decodes bgzip's file, also as a stream", async () => {
    const file = runTool('bgzip', [], large);
    expectBytes(await parallel.decompress(file, { threads: 2 }), large);
    const stream = ReadableStream.from(split(file, [70_001, 3])).pipeThrough(parallel.decompressStream({ threads: 3 }));
    expectBytes(await collect(stream), large);
    await expectAsOneThread(changed(file, file.length >> 1), {}, [300_000]);
  });

  it.each([
    ['nothing', new Uint8Array(0)],
    ['ordinary gzip', gzipSync(parts[0])],
    ['ordinary gzip between blocks', join(small, gzipSync(parts[0]), small)],
    ['zeros between and after blocks', join(small, [0, 0], small, [0])],
    ['other data after the blocks', join(small, [1, 2, 3])],
    ['a cut block', small.subarray(0, starts[2] + 50)],
    ['a cut magic', small.subarray(0, starts[2] + 1)],
    ['a wrong CRC', changed(small, starts[2] - 5)],
    ['a wrong data length', changed(small, starts[2] - 4, 8)],
    ['a wrong block length, which gzip does not mind', changed(small, starts[1] + 16)],
    ['another format', kit.utf8('BZh91AY&SY\0\0\0\0')],
  ])('gives the bytes and errors of one thread for %s', async (_, file) => {
    for (const options of [{}, { trailing: 'ignore' }]) await expectAsOneThread(file, options, [1, 700, 13]);
  });

  it.each([0, 999, 1000, 3699, 3700, 3701])('holds the output to %i bytes', async (length) => {
    for (const options of [
      { maxOutputLength: length },
      { outputLength: length },
      { outputLength: 3700, maxOutputLength: length },
    ]) {
      await expectAsOneThread(small, options, [900]);
    }
  });

  it('gives out a whole block without waiting for more input', async () => {
    async function* stalling() {
      yield blocks[0];
      await new Promise(() => {});
    }
    const pieces = parallel.decompressChunks(stalling(), { threads: 2 });
    expectBytes((await pieces.next()).value, parts[0]);
    await pieces.return();
  });

  it('uses a worker once that has started, and none for ordinary gzip', () => {
    const script = `
      import { gzipSync } from 'node:zlib';
      import { compress, decompress } from '@lz/deflate/parallel';
      const data = Buffer.alloc(2e7, 'some text, ');
      const file = await compress(data, { bgzf: true, threads: 1 });
      let [workers, answers] = [0, 0];
      process.on('worker', (worker) => (workers++, worker.on('message', (message) => (answers += message.result?.length > 0))));
      await decompress(gzipSync(data), { threads: 2 });
      console.log(String(workers));
      for (let tries = 0; answers === 0 && tries < 200; tries++) if (!data.equals(await decompress(file, { threads: 2 }))) throw new Error('wrong bytes');
      console.log(String(workers), String(answers > 0));`;
    const output = runTool(process.execPath, ['--input-type=module', '-e', script], undefined, import.meta.dirname);
    expect(Buffer.from(output).toString()).toBe('0\n1 true\n');
  });
});
