import { drain, expectBytes, join, mixed, runCoder, split, spoiling, text } from '@lz/testkit';
import * as zstd from '@lz/zstd';
import { expect, it } from 'vitest';

/** The size that a frame's header states, if it has one of four bytes. */
const statedSize = (file) => (file[4] >> 6 === 2 ? Buffer.from(file).readUint32LE(file[4] & 0x20 ? 5 : 6) : undefined);

it.each([2 ** 20, 2 ** 20 + 1, 2 ** 22, 2 ** 22 + 1])('states a size of %i wherever it is known in time', (length) => {
  const data = join(text(300_000), new Uint8Array(length - 600_000), text(300_000, 2));
  const whole = zstd.compress(data);
  expect(statedSize(whole)).toBe(length);
  const streamed = (options) => runCoder(spoiling(zstd.createCompressor(options)), split(data, [270_000]));
  expectBytes(streamed({ inputLength: length }), whole);
  const untold = streamed();
  // Past 4 MiB, only the header differs: in its flags, and the four bytes of the size.
  if (length <= 2 ** 22) expectBytes(untold, whole);
  else expectBytes(untold, join(whole.subarray(0, 4), [whole[4] & 0x3f, whole[5]], whole.subarray(10)));
});

it('refuses a wrong inputLength', () => {
  const data = new Uint8Array(300_000);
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
