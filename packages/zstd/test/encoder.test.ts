import { drain, expectBytes, join, mixed, runCoder, split, spoiling, text } from '@lz/testkit';
import * as zstd from '@lz/zstd';
import { expect, it } from 'vitest';

/** The size that a frame's header states, if it has one of four bytes. */
const statedSize = (file) => (file[4] >> 6 === 2 ? Buffer.from(file).readUint32LE(file[4] & 0x20 ? 5 : 6) : undefined);

it('states the size of up to 1 MiB, or the one that it is told', () => {
  const data = new Uint8Array(3_000_000);
  expect([2 ** 20, 2 ** 20 + 1].map((length) => statedSize(zstd.compress(data.subarray(0, length))))).toEqual([
    2 ** 20,
    undefined,
  ]);
  const told = zstd.compress(data, { inputLength: data.length });
  expect(statedSize(told)).toBe(data.length);
  expectBytes(runCoder(zstd.createCompressor({ inputLength: data.length }), split(data, [70_000])), told);
  for (const inputLength of [0, 5, data.length - 1, data.length + 1])
    expect(() => zstd.compress(data, { inputLength })).toThrow(/inputLength/);
});

it('keeps every level to a window of 8 MiB', () => {
  for (let level = 1; level <= 19; level++) {
    const coder = zstd.createCompressor({ level });
    coder.flush();
    expect(10 + (coder.read()[5] >> 3)).toBeLessThanOrEqual(23);
  }
});

it.each([1, 3, 6, 17])('makes each flushed message readable at level %i, and matches across them', (level) => {
  const [sender, receiver] = [spoiling(zstd.createCompressor({ level })), spoiling(zstd.createDecompressor())];
  const messages = split(join(mixed(30_000), mixed(30_000)), [700, 1, 0, 13, 9000]);
  const sizes = messages.map((message) => {
    sender.write(message);
    sender.flush();
    const packed = drain(sender);
    receiver.write(packed);
    expectBytes(drain(receiver), message);
    return packed.length;
  });
  expect(sizes.at(-2)).toBeLessThan(200);
  sender.end();
  expect(runCoder(receiver, [drain(sender)]).length).toBe(0);
  expect(() => sender.flush()).toThrow(TypeError);
  expect(() => zstd.createCompressor().flush('full')).toThrow(RangeError);
});

it.each([1, 3, 6, 17])('gives the same bytes at level %i whether a dictionary is new, known or changed', (level) => {
  const [dictionary, message] = [text(20_000), text(900)];
  const first = zstd.compress(message, { level, dictionary });
  expect(first.length).toBeLessThan(40);
  zstd.compress(text(500, 2), { level, dictionary });
  expectBytes(zstd.compress(message, { level, dictionary }), first);
  dictionary.set(text(20_000, 3));
  const changed = zstd.compress(message, { level, dictionary });
  expectBytes(changed, zstd.compress(message, { level, dictionary: dictionary.slice() }));
  expectBytes(zstd.decompress(changed, { dictionary }), message);
});

it('has a stream keep its dictionary, though the caller overwrites it', () => {
  const [dictionary, message] = [text(2000), text(900)];
  const coders = [zstd.createCompressor({ dictionary }), zstd.createDecompressor({ dictionary })];
  dictionary.fill(0);
  const packed = runCoder(coders[0], [message]);
  expect(packed.length).toBeLessThan(40);
  expectBytes(runCoder(coders[1], [packed]), message);
});
