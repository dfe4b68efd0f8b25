import { crc32 } from '@lz/core';
import * as lzma from '@lz/lzma';
import * as lzip from '@lz/lzma/lzip';
import * as raw from '@lz/lzma/raw';
import * as xz from '@lz/lzma/xz';
import { errorOf, expectBytes, join, latin1, mixed, noise, periodic, runCoder, split, text, utf8 } from '@lz/testkit';
import { describe, expect, it } from 'vitest';
import { withBlockHeader, word } from './inputs.js';
import { naiveEncode } from './naive.js';

const codeOf = (action) => errorOf(action).code;
const END = [2, 2 ** 32];
const UNKNOWN = Array(8).fill(255);
const size = (value) => [...word(value), 0, 0, 0, 0];

/** How many bytes of arrays a decompressor holds after it has given all that `start` allows. */
function heldBy(codec, start) {
  const held = () => (globalThis.gc(), globalThis.gc(), process.memoryUsage().arrayBuffers);
  const before = held();
  const coder = codec.createDecompressor();
  coder.write(start);
  while (coder.read());
  return [held() - before, coder.bytesOut];
}

describe('.lzma', () => {
  const file = (stated, packets, dictionary = 4096) => join([3], word(dictionary), stated, naiveEncode(packets));
  const packets = [97, 98, [5, 2]];

  it('reads a size, a marker, or both', () => {
    for (const bytes of [file(size(7), packets), file(UNKNOWN, [...packets, END]), file(size(7), [...packets, END])])
      expect(latin1(lzma.decompress(bytes))).toBe('abababa');
    for (const bytes of [file(size(0), []), file(size(0), [END]), file(UNKNOWN, [END])])
      expect(lzma.decompress(bytes).length).toBe(0);
  });

  it.each([
    ['a match past the size', file(size(6), packets), 'ababab'],
    ['a packet after the size', file(size(2), [...packets, END]), 'ab'],
    ['a marker before the size', file(size(8), [...packets, END]), 'abababa'],
    ['a marker of another length', file(UNKNOWN, [...packets, [3, 2 ** 32]]), 'abababa'],
    ['a match before the start', file(UNKNOWN, [97, [2, 2], END]), 'a'],
    ['a match 2 GiB back', file(UNKNOWN, [97, [2, 2 ** 31], END], 2 ** 32 - 1), 'a'],
    ['a match beyond the dictionary', file(UNKNOWN, [...Array(4097).fill(97), [2, 4097], END]), 'a'.repeat(4097)],
  ])('refuses %s, after the good output', (_, bytes, partial) => {
    const error = errorOf(() => lzma.decompress(bytes));
    expect([error.code, latin1(error.partial)]).toEqual(['LZ_CORRUPT', partial]);
  });

  it('writes the size if the input fits the dictionary, and otherwise the marker; never both', () => {
    const data = text(5000);
    const [sized, marked] = [8192, 4096].map((dictionarySize) => lzma.compress(data, { dictionarySize }));
    expect([[...sized.subarray(5, 13)], [...marked.subarray(5, 13)]]).toEqual([size(5000), UNKNOWN]);
    sized.set(UNKNOWN, 5);
    expect(codeOf(() => lzma.decompress(sized))).toBe('LZ_TRUNCATED');
  });
});

describe('raw', () => {
  const data = mixed(9000);

  it('reads LZMA behind a header of five bytes, by its size or its marker', () => {
    const options = { lc: 0, lp: 1, pb: 1 };
    const properties = raw.propertiesOf(options);
    const [marked, bare] = [true, false].map((endMarker) => raw.compress(data, { ...options, endMarker }));
    expectBytes(raw.decompress(marked, { properties }), data);
    for (const packed of [marked, bare])
      expectBytes(raw.decompress(packed, { properties, outputLength: data.length }), data);
    expect(codeOf(() => raw.decompress(bare, options))).toBe('LZ_TRUNCATED');
  });

  it('refuses bad properties', () => {
    expect(() => raw.createDecompressor({ properties: new Uint8Array(4) })).toThrow(RangeError);
    for (const properties of [[41], [225, 0, 0, 1, 0]])
      expect(codeOf(() => raw.decompress(raw.compress(data), { properties: Uint8Array.from(properties) }))).toBe(
        'LZ_CORRUPT',
      );
  });
});

describe('xz', () => {
  it('takes padding only in whole words', () => {
    const [a, empty, b] = ['a', '', 'b'].map((string) => xz.compress(string));
    const zeros = (count) => new Uint8Array(count);
    expect(latin1(xz.decompress(join(a, zeros(4), empty, zeros(4), b)))).toBe('ab');
    for (const file of [join(a, b, zeros(3)), join(a, zeros(2), b)])
      expect(codeOf(() => xz.decompress(file))).toBe('LZ_CORRUPT');
  });

  it('holds a block to the sizes in its header', () => {
    const file = xz.compress(text(100), { blockSize: 1000 });
    for (const at of [2, 3]) {
      for (const change of [1, -1])
        expect(codeOf(() => xz.decompress(withBlockHeader(file, (fields) => (fields[at] += change))))).toBe(
          'LZ_CORRUPT',
        );
    }
  });

  it('notices whole blocks that have changed places', () => {
    const [first, second] = [text(1000), noise(1000)];
    const blockLength = (data) => xz.compress(data, { blockSize: 1000 }).length - 12 - 12 - 12;
    const file = xz.compress(join(first, second), { blockSize: 1000 });
    const [middle, end] = [12 + blockLength(first), 12 + blockLength(first) + blockLength(second)];
    const error = errorOf(() =>
      xz.decompress(
        join(file.subarray(0, 12), file.subarray(middle, end), file.subarray(12, middle), file.subarray(end)),
      ),
    );
    expect(error.message).toBe('the index does not match the blocks');
    expectBytes(error.partial, join(second, first));
  });

  it('refuses options that the format cannot hold', () => {
    expect(() => xz.compress('', { lc: 3, lp: 2 })).toThrow(/lc \+ lp/);
    expect(() => raw.compress('', { lc: 5, lzma2: true })).toThrow(/lc \+ lp/);
    expect(() => xz.compress('', { filter: 'arm', startOffset: 2 })).toThrow(/startOffset/);
  });
});

describe('lzip', () => {
  const member = lzip.compress('a');
  const withDictionary = (byte) => member.map((old, index) => (index === 5 ? byte : old));

  it('reads any valid dictionary size, and no other', () => {
    for (const byte of [0x0c, 0x2c, 0xd3, 0x1d]) expect(latin1(lzip.decompress(withDictionary(byte)))).toBe('a');
    for (const byte of [0x0b, 0x1e]) expect(codeOf(() => lzip.decompress(withDictionary(byte)))).toBe('LZ_CORRUPT');
    expect(lzip.compress(text(400_000), { level: 0, dictionarySize: 320 << 10 })[5]).toBe(0xd3);
  });

  it("checks each member's sizes, and tells a cut header from trailing data", () => {
    for (const back of [8, 16]) {
      const wrong = member.map((byte, index) => byte + (index === member.length - back ? 1 : 0));
      expect(codeOf(() => lzip.decompress(join(member, wrong)))).toBe('LZ_CHECKSUM');
    }
    expect(codeOf(() => lzip.decompress(join(member, utf8('LZI'))))).toBe('LZ_TRUNCATED');
  });

  it('does not take a member with a damaged magic for trailing data', () => {
    for (const places of [[0], [1], [2], [3], [0, 3]]) {
      const file = join(
        member,
        member.map((byte, index) => (places.includes(index) ? 0 : byte)),
      );
      expect(codeOf(() => lzip.decompress(file, { trailing: 'ignore' }))).toBe('LZ_CORRUPT');
      expect(codeOf(() => runCoder(lzip.createDecompressor(), split(file, [1])))).toBe('LZ_CORRUPT');
    }
    expect(latin1(lzip.decompress(join(member, utf8('LZIT text')), { trailing: 'ignore' }))).toBe('a');
  });

  it("goes on after lzlib's sync marker", () => {
    // With no data, the naive encoder's pb makes no difference.
    const header = lzip.compress('').subarray(0, 6);
    const stream = naiveEncode([[3, 2 ** 32], 'restart', [3, 2 ** 32], 'restart', END]);
    const file = join(header, stream, word(crc32('')), size(0), size(26 + stream.length));
    expect(runCoder(lzip.createDecompressor(), split(file, [1])).length).toBe(0);
  });
});

describe('the window', () => {
  const hugeClaims = {
    lzma: [lzma, join([0x5d, 255, 255, 255, 255], UNKNOWN, raw.compress('a'))],
    lzip: [lzip, lzip.compress('a').map((byte, index) => (index === 5 ? 0x1d : byte))],
    xz: [xz, withBlockHeader(xz.compress('a'), (fields) => (fields[4] = 40))],
  };

  it.each(Object.keys(hugeClaims))('costs nothing for being claimed, in %s', (name) => {
    const [codec, file] = hugeClaims[name];
    expect(latin1(codec.decompress(file, { maxWindowSize: 1 }))).toBe('a');
    const [held, length] = heldBy(codec, file);
    expect([held < 1e6, length]).toEqual([true, 1]);
  });

  it('is LZ_LIMIT only once it would have to pass maxWindowSize', () => {
    const data = periodic(300_000, 100_000);
    const file = xz.compress(data, { level: 1 });
    expectBytes(xz.decompress(file, { maxWindowSize: 300_000 }), data);
    const error = errorOf(() => xz.decompress(file, { maxWindowSize: 299_999 }));
    expect([error.code, error.message, error.partial.length]).toEqual([
      'LZ_LIMIT',
      expect.stringContaining('maxWindowSize'),
      299_999,
    ]);
    expectBytes(
      xz.decompress(xz.compress(data, { level: 1, dictionarySize: 1 << 17 }), { maxWindowSize: 1 << 17 }),
      data,
    );
  });

  it('stays level past the dictionary', () => {
    const file = xz.compress(new Uint8Array(20_000_000), { level: 1 });
    const [held, length] = heldBy(xz, file.subarray(0, -30));
    expect([held < 2e6, length]).toEqual([true, 20_000_000]);
  });

  it('grows and shrinks from one member to the next', () => {
    const parts = [4096, 1 << 20, 1 << 16].map((dictionarySize) => ({
      dictionarySize,
      data: periodic(2 * dictionarySize + 99, dictionarySize - 1),
    }));
    const file = join(...parts.map(({ data, dictionarySize }) => lzip.compress(data, { level: 0, dictionarySize })));
    expect(file.length).toBeLessThan(1_200_000);
    expectBytes(runCoder(lzip.createDecompressor(), split(file, [70_000])), join(...parts.map(({ data }) => data)));
  });

  it('has room for a stored chunk after a match has passed its last, short step of growth', () => {
    const chunks = join(raw.compress(new Uint8Array(65_600), { lzma2: true }).subarray(0, -1), [2, 0, 2, 1, 2, 3, 0]);
    const expected = join(utf8('hi'), new Uint8Array(65_600), [1, 2, 3]);
    // The first stream leaves a ring of 64 KiB. The second has a dictionary of that size, and is cut after its chunks.
    const start = xz.compress(expected, { check: 'none', dictionarySize: 1 << 16 }).subarray(0, 24);
    const error = errorOf(() => xz.decompress(join(xz.compress('hi'), start, chunks)));
    expect(error.code).toBe('LZ_TRUNCATED');
    expectBytes(error.partial, expected);
  });

  it("is xz's for each level, and in a file the power of two that holds the input", () => {
    const dictionaryOf = (level) => Buffer.from(raw.propertiesOf({ level })).readUint32LE(1) / 2 ** 20;
    expect([0, 1, 2, 3, 4, 5, 6, 7, 8, 9].map(dictionaryOf)).toEqual([0.25, 1, 2, 4, 4, 8, 8, 16, 32, 64]);
    const claimed = (length) => Buffer.from(lzma.compress(new Uint8Array(length), { level: 9 })).readUint32LE(1);
    expect([0, 4096, 4097, 100_000].map(claimed)).toEqual([4096, 4096, 8192, 131_072]);
  });
});

it('ends alike in one call and in chunks, at any limit, where a filter holds bytes back from a damaged block', () => {
  const data = noise(9);
  const file = xz.compress(data, { filter: 'armthumb' });
  // The end of the chunks, after the stored data.
  file[Buffer.from(file).indexOf(data) + data.length] = 3;
  for (let maxOutputLength = 0; maxOutputLength <= data.length; maxOutputLength++) {
    const whole = errorOf(() => xz.decompress(file, { maxOutputLength }));
    const chunked = errorOf(() => runCoder(xz.createDecompressor({ maxOutputLength }), split(file, [1])));
    expect(chunked.code).toBe(whole.code);
  }
});
