import * as lz4 from '@lz/lz4';
import * as block from '@lz/lz4/block';
import {
  arbitraryData,
  check,
  drain,
  errorOf,
  expectBytes,
  join,
  latin1,
  mixed,
  noise,
  periodic,
  runCoder,
  split,
  spoiling,
  text,
  utf8,
} from '@lz/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { legacyFrameOf, sequencesOf, word } from './naive.js';

const codeOf = (action) => errorOf(action).code;

it.each([1, 2, 9, 12])("keeps the rules for a block's end at level %i", (level) => {
  function expectKept(data) {
    const sequences = sequencesOf(block.compress(data, { level }));
    expect(sequences.pop().literals).toBeGreaterThanOrEqual(Math.min(5, data.length));
    expect(sequences.filter(({ start }) => start > data.length - 12)).toEqual([]);
  }
  for (let length = 0; length < 40; length++) expectKept(new Uint8Array(length));
  for (let repeat = 4; repeat < 16; repeat++) expectKept(join(text(65_536 - repeat), text(repeat)));
  for (let extra = 0; extra < 14; extra += 4) expectKept(new Uint8Array(2 ** 18 + extra));
  check(fc.property(arbitraryData(), expectKept), 40);
});

it('makes a block of literals of what is short or noise, across segments too', () => {
  for (const data of [noise(0), new Uint8Array(12), noise(15), noise(270), noise(600_000)]) {
    const packed = block.compress(data);
    expect(sequencesOf(packed).length).toBeLessThan(3);
    expectBytes(block.decompress(packed), data);
  }
  expect([...block.compress('')]).toEqual([0]);
});

it('finds matches again soon after noise', () => {
  expect(block.compress(join(noise(65_536), text(60_000))).length - 65_536).toBeLessThan(
    1.05 * block.compress(text(60_000)).length,
  );
  expect(block.compress(periodic(1_000_000, 50_000)).length).toBeLessThan(70_000);
});

it('gives out the literals that have waited a little at a time', () => {
  const coder = block.createCompressor();
  for (const chunk of split(noise(8_000_000), [1 << 20])) {
    coder.write(chunk);
    drain(coder);
  }
  coder.end();
  expect(Math.max(...Array.from({ length: 5 }, () => coder.read().length))).toBeLessThan(1 << 20);
});

it('takes a block that breaks the rules for its end, and stops at outputLength if the rest is ignored', () => {
  const packed = Uint8Array.of(0x10, 97, 1, 0, 0);
  expect(latin1(block.decompress(packed))).toBe('aaaaa');
  expect(latin1(block.decompress(join(packed, [9, 9]), { outputLength: 5, trailing: 'ignore' }))).toBe('aaaaa');
});

it.each([
  ['a distance of 0', [0x10, 97, 0, 0, 0], 'LZ_CORRUPT'],
  ['a match before the start', [0x10, 97, 2, 0, 0], 'LZ_CORRUPT'],
  ['a match at the end', [0x10, 97, 1, 0], 'LZ_TRUNCATED'],
  ['no match where its token has one', [0x1f, 97], 'LZ_TRUNCATED'],
  ['nothing', [], 'LZ_TRUNCATED'],
])('refuses a block with %s', (_, bytes, code) =>
  expect(codeOf(() => block.decompress(Uint8Array.from(bytes)))).toBe(code),
);

it('refuses a length of 2 GiB before it takes any memory', () => {
  const long = join([0x1f, 97, 1, 0], new Uint8Array(8_500_000).fill(255), [0, 0], new Uint8Array(99));
  expect(codeOf(() => block.decompress(long, { maxOutputLength: 1e6 }))).toBe('LZ_LIMIT');
});

it('reads ordinary, skippable and legacy frames, joined and split anywhere', () => {
  const skippable = [0x5a, 0x2a, 0x4d, 0x18, 1, 0, 0, 0, 9];
  const [a, b] = ['a', 'b'].map((letter) => legacyFrameOf(block.compress(letter)));
  const file = join(skippable, a, lz4.compress('-'), b, a, skippable, b);
  for (let cut = 0; cut <= file.length; cut++)
    expect(latin1(runCoder(lz4.createDecompressor(), [file.subarray(0, cut), file.subarray(cut)]))).toBe('a-bab');
  expect(latin1(lz4.decompress(join(a, word(1)), { outputLength: 1, trailing: 'ignore' }))).toBe('a');
  expect(codeOf(() => lz4.decompress(join(a, [7, 0])))).toBe('LZ_TRUNCATED');
});

it('lets no match reach out of an independent block, or into the frame before', () => {
  const frameOf = (options) =>
    join(
      lz4.compress('', { ...options, checksum: false }).subarray(0, 7),
      word(2 ** 31 + 1),
      [97],
      word(4),
      [0, 1, 0, 0],
      word(0),
    );
  expect(latin1(lz4.decompress(frameOf({ linked: true })))).toBe('aaaaa');
  expect(codeOf(() => lz4.decompress(frameOf({})))).toBe('LZ_CORRUPT');
  const needsHistory = lz4.compress(text(999), { dictionary: text(999), linked: true });
  expect(codeOf(() => lz4.decompress(join(lz4.compress(text(999)), needsHistory)))).toBe('LZ_CORRUPT');
});

it('holds a frame to its stated size, and a block to its checksum', () => {
  const headerFor = (length) => lz4.compress(text(length), { contentSize: true, checksum: false }).subarray(0, 15);
  const blocks = lz4.compress(text(500), { checksum: false }).subarray(7);
  expectBytes(lz4.decompress(join(headerFor(500), blocks)), text(500));
  for (const length of [499, 501])
    expect(codeOf(() => lz4.decompress(join(headerFor(length), blocks)))).toBe('LZ_CORRUPT');
  const file = lz4.compress(noise(99), { blockChecksum: true, checksum: false });
  file[20] ^= 1;
  expect(errorOf(() => lz4.decompress(file))).toMatchObject({ code: 'LZ_CHECKSUM', partial: { length: 0 } });
  expect(() => lz4.compress('abc', { contentSize: true, inputLength: 4 })).toThrow(/inputLength/);
});

it.each([false, true])('makes each flushed message readable, with linked %s', (linked) => {
  const [sender, receiver] = [spoiling(lz4.createCompressor({ linked })), spoiling(lz4.createDecompressor())];
  const sizes = [...split(mixed(20_000), [700, 1, 0, 9000]), noise(500), noise(500), utf8('.')].map((message) => {
    sender.write(message);
    sender.flush();
    const packed = drain(sender);
    receiver.write(packed);
    expectBytes(drain(receiver), message);
    return packed.length;
  });
  expect(sizes.at(-2) < 100).toBe(linked);
});
