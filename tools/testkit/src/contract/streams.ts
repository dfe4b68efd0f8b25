import { Readable, type Transform } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { concatBytes } from '@lz/core/internal';
import { toTransform } from '@lz/core/node';
import { expect, it } from 'vitest';
import { collect, runCoder, split } from '../coders.js';
import { join, mixed, utf8 } from '../data.js';
import { expectBytes } from '../expect.js';
import { liveMemory } from './memory.js';
import type { Subject } from './subject.js';

const BOMB_LENGTH = 64 << 20;

const streamOf = (bytes: Uint8Array): ReadableStream<Uint8Array> =>
  Readable.toWeb(Readable.from(split(bytes, [30_000]))) as ReadableStream<Uint8Array>;

export function describeStreams(subject: Subject): void {
  const { codec, traits } = subject;
  const data = mixed(300_000);
  const options = subject.optionsFor(data.length);

  it('works in pipeThrough, and gives all good output before an error', async () => {
    const packed = await collect(streamOf(data).pipeThrough(codec.compressStream()));
    expectBytes(packed, codec.compress(data));
    expectBytes(await collect(streamOf(packed).pipeThrough(codec.decompressStream(options))), data);
    if (!traits.endMark) return;
    const pieces: Uint8Array[] = [];
    const followed = streamOf(join(packed, utf8('garbage'))).pipeThrough(codec.decompressStream(options));
    await expect(collect(followed, pieces)).rejects.toMatchObject({ code: 'LZ_TRAILING_DATA' });
    expectBytes(concatBytes(pieces), data);
  });

  it('stays small when one chunk holds 64 MiB and the reader stalls', { tags: ['costly'] }, async () => {
    const bomb = runCoder(codec.createCompressor(), Array<Uint8Array>(64).fill(new Uint8Array(1 << 20)));
    const before = liveMemory();
    const { readable, writable } = codec.decompressStream(subject.optionsFor(BOMB_LENGTH));
    const writer = writable.getWriter();
    const writing = writer.write(bomb).then(() => writer.close());
    const reader = readable.getReader();
    let length = (await reader.read()).value!.length;
    const coder = subject.decompressor(BOMB_LENGTH);
    const transform = toTransform(coder).end(bomb);
    await sleep(20);
    expect(liveMemory() - before).toBeLessThan(BOMB_LENGTH * 0.75);
    expect(coder.bytesOut).toBeLessThanOrEqual(2 << 20);
    transform.destroy();
    for (let next; !(next = await reader.read()).done;) length += next.value.length;
    await writing;
    expect(length).toBe(BOMB_LENGTH);
  });

  if (traits.testsAdapters) describeAdapters(subject, data);
}

/** The adapters reach a codec only through `write`, `end` and `read`, which the rest of the contract tests for each one. */
function describeAdapters(subject: Subject, data: Uint8Array): void {
  const { codec, traits } = subject;
  const options = subject.optionsFor(data.length);

  it('works in stream.pipeline, as web streams and as Node streams', async () => {
    const pairs = [codec.compressStream(), codec.decompressStream(options)] as unknown as Transform[];
    const transforms = [toTransform(codec.createCompressor()), toTransform(codec.createDecompressor(options))];
    for (const [first, second] of [pairs, transforms]) {
      const pieces: Uint8Array[] = [];
      await pipeline(Readable.from(split(data, [30_000])), first, second, async (source) => {
        await collect(source as AsyncIterable<Uint8Array>, pieces);
      });
      expectBytes(concatBytes(pieces), data);
    }
  });

  if (!traits.endMark) return;
  it('gives a slow reader all good output before the error', async () => {
    const file = join(codec.compress(data), utf8('garbage'));
    const web = streamOf(file).pipeThrough(codec.decompressStream(options));
    const node = toTransform(codec.createDecompressor(options)).end(file);
    for (const stream of [web, node] as AsyncIterable<Uint8Array>[]) {
      const pieces: Uint8Array[] = [];
      const reading = async (): Promise<void> => {
        for await (const piece of stream) await sleep(1, pieces.push(piece));
      };
      await expect(reading()).rejects.toMatchObject({ code: 'LZ_TRAILING_DATA' });
      expectBytes(concatBytes(pieces), data);
    }
  });
}
