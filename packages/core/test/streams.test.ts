import { once } from 'node:events';
import { defineCompressor, toStreamPair } from '@lz/core';
import { toTransform } from '@lz/core/node';
import { expect, it } from 'vitest';

/** Writes each byte `times` times, and fails at a zero. */
const createRepeater = defineCompressor(
  ({ times }) =>
    function* (input, output) {
      while (yield* input.has(1)) {
        const byte = input.bytes[input.pos++];
        if (byte === 0) throw input.error('LZ_CORRUPT', 'zero');
        output.append(new Uint8Array(times).fill(byte));
        yield 'output';
      }
    },
);

function open(times) {
  const { readable, writable } = toStreamPair(createRepeater({ times }));
  return { reader: readable.getReader(), writer: writable.getWriter() };
}

it('lets a short input be written and closed before anything is read', async () => {
  const { reader, writer } = open(2);
  await writer.write('a');
  await writer.close();
  expect([...(await reader.read()).value]).toEqual([97, 97]);
  expect((await reader.read()).done).toBe(true);
});

it('fails a pending write when the reader cancels', async () => {
  const { reader, writer } = open(1e6);
  const writing = writer.write('abc');
  await reader.read();
  await reader.cancel('enough');
  await expect(writing).rejects.toBe('enough');
});

it('can be aborted while the reader stalls', async () => {
  const { reader, writer } = open(1e6);
  const writing = writer.write('abc').catch((reason) => reason);
  await reader.read();
  await writer.abort('stop').catch(() => {});
  expect(await writing).toBe('stop');
  await expect(reader.read()).rejects.toBe('stop');
});

it('fails both sides on a chunk that is not bytes', async () => {
  const { reader, writer } = open(1);
  await expect(writer.write(7)).rejects.toThrow(TypeError);
  await expect(reader.read()).rejects.toThrow(TypeError);
});

it('reports an error to a Node reader that waits for more than there is', async () => {
  const stream = toTransform(createRepeater({ times: 1 }));
  stream.on('readable', () => stream.read(100));
  stream.write(Uint8Array.of(1, 2, 0));
  expect((await once(stream, 'error'))[0].code).toBe('LZ_CORRUPT');
});
