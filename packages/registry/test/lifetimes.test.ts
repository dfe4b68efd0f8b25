/** What every asynchronous call does with its arguments and its source. */
import { setTimeout as sleep } from 'node:timers/promises';
import { METHODS, chooseMethod, findMethod } from '@lz/registry';
import * as kit from '@lz/testkit';
import { describe, expect, it } from 'vitest';

const { collect, expectBytes, utf8 } = kit;

describe.each(['gzip', 'bzip2', 'xz', 'zstd', 'lzss'])('%s on threads', async (name) => {
  const [codec, parallel] = await Promise.all([findMethod(name).load(), findMethod(name).loadParallel()]);

  it('takes text, buffers and streams as chunks, and nothing else', async () => {
    const chunks = ['a\ud83c', '\udf0d', utf8('b').buffer, new DataView(utf8('c').buffer)];
    for (const source of [chunks, ReadableStream.from(chunks)])
      expectBytes(codec.decompress(await collect(parallel.compressChunks(source))), utf8('a🌍bc'));
    for (const wrong of [utf8('a'), 'a', undefined]) expect(() => parallel.compressChunks(wrong)).toThrow(/iterable/);
    await expect(collect(parallel.compressChunks([1, 2]))).rejects.toThrow(TypeError);
  });

  it.each(['return at once', 'return', 'abort'])('closes a source that hangs on %s', async (ending) => {
    for (const { source, isClosed } of kit.hangingSources(utf8('a'))) {
      const controller = new AbortController();
      const pieces = parallel.compressChunks(source, { signal: controller.signal });
      const outcome = ending === 'return at once' ? undefined : pieces.next().catch((reason) => reason);
      await sleep(2);
      if (ending === 'abort') controller.abort('stop');
      else await pieces.return();
      expect([await outcome, isClosed()]).toEqual([{ abort: 'stop', return: { done: true } }[ending], true]);
    }
  });

  it.runIf(parallel.decompress)('closes the source of bad data, and heeds options that are getters', async () => {
    for (const { source, isClosed } of kit.hangingSources(kit.noise(99))) {
      await expect(collect(parallel.decompressChunks(source))).rejects.toMatchObject({ code: 'LZ_CORRUPT' });
      expect(isClosed()).toBe(true);
    }
    const options = Object.create({
      get trailing() {
        return 'ignore';
      },
    });
    expectBytes(await parallel.decompress(kit.join(codec.compress('a'), utf8('junk')), options), utf8('a'));
    await expect(parallel.decompress(codec.compress('a'), Object.create({ outputLength: 2 }))).rejects.toThrow(
      'shorter',
    );
  });
});

it.each(METHODS)('$name refuses options in a Map, and stops its streams at a signal', async ({ load }) => {
  const codec = await load();
  expect(() => codec.compress('a', new Map([['level', 1]]))).toThrow(TypeError);
  expect(() => codec.decompress(codec.compress('a'), new Map([['maxOutputLength', 0]]))).toThrow(TypeError);
  for (const open of [codec.compressStream, codec.decompressStream])
    await expect(collect(open({ signal: AbortSignal.abort('stop') }).readable)).rejects.toBe('stop');
});

it('stops choosing a method at a signal', async () => {
  await expect(chooseMethod(kit.text(1e6), { signal: AbortSignal.timeout(1) })).rejects.toThrow(/timeout/);
});
