import { getEventListeners, once } from 'node:events';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { toStreamPair } from '@lz/core';
import { defineCompressor } from '@lz/core/internal';
import { toTransform } from '@lz/core/node';
import { expect, it } from 'vitest';
import { letsTimersRun } from '../../../tools/testkit/src/lifetimes.js';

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

it('fails a writer whose good output nobody reads', async () => {
  const { writable } = toStreamPair(createRepeater({ times: 1 }));
  await expect(writable.getWriter().write(Uint8Array.of(1, 0))).rejects.toThrow('zero');
  const last = toTransform(createRepeater({ times: 1 }));
  await expect(pipeline(Readable.from([Uint8Array.of(1, 0)]), last)).rejects.toThrow('zero');
});

it("gives a Node stream's error once, and to every callback that waits", async () => {
  const errors = [];
  const stream = toTransform(createRepeater({ times: 1 })).on('error', (error) => errors.push(error.message));
  const call = (method, byte) => new Promise((resolve) => stream[method](Uint8Array.of(byte), resolve));
  const outcomes = await Promise.all([call('write', 0), call('write', 1), call('end', 1)]);
  if (!stream.closed) await once(stream, 'close').catch(() => {});
  expect([outcomes.map((error) => error.message), errors]).toEqual([['zero', 'zero', 'zero'], ['zero']]);
});

it('takes text in any encoding in a Node stream, and keeps a character that is split whole', async () => {
  const stream = toTransform(createRepeater({ times: 1 }));
  for (const [chunk, encoding] of [['\ud83c'], ['\udf0d'], ['6162', 'hex'], ['\ud83c']]) stream.write(chunk, encoding);
  expect(`${await buffer(stream.end())}`).toBe('🌍ab\ufffd');
});

it('stops both sides at a signal, with one listener for many streams and none after them', async () => {
  const controller = new AbortController();
  const pairs = Array.from({ length: 20 }, () => toStreamPair(createRepeater({ times: 1e6 }), controller));
  const writing = pairs[0].writable.getWriter().write('abc');
  expect(getEventListeners(controller.signal, 'abort').length).toBe(1);
  controller.abort('stop');
  await expect(writing).rejects.toBe('stop');
  await expect(pairs[1].readable.getReader().read()).rejects.toBe('stop');
  expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
});

/** Takes 5 ms for each stretch of input that it is shown, and writes nothing. */
const createSink = defineCompressor(
  () =>
    function* (input) {
      while (yield* input.has(1)) {
        input.pos = input.end;
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
      }
    },
);

it.each([
  ['web', (chunk) => ReadableStream.from([chunk]).pipeThrough(toStreamPair(createSink())).getReader().read()],
  ['Node', (chunk) => buffer(toTransform(createSink()).end(chunk))],
])('lets timers run while a %s stream works on one chunk that makes no output', async (_, run) => {
  expect(await letsTimersRun(() => run(new Uint8Array(20 << 20)))).toBe(true);
});

it.each(['maxOutputLength', 'maxWindowSize', 'outputLength', 'maxOutputSize', 'password'])(
  'refuses %s as an option of a stream, which would ignore it',
  (option) => {
    const refusal = expect.objectContaining({ name: 'TypeError', option });
    for (const adapt of [toStreamPair, toTransform])
      expect(() => adapt(createRepeater({ times: 1 }), { [option]: 10 })).toThrow(refusal);
  },
);
