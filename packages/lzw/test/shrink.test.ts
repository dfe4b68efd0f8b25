import * as shrink from '@lz/lzw/shrink';
import * as kit from '@lz/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const { available, errorOf, expectBytes, utf8 } = kit;

kit.codecContract(shrink, { endMark: false, stopsAtLength: true });

const entryOf = (packed) => ({ method: 1, flags: 0, packed });
const [A, B, C, D] = utf8('abcd');
const WIDEN = [256, 1];
const CLEAR = [256, 2];

/** Packs codes, each as wide as the commands before it say. */
function pack(codes) {
  let width = 9;
  const fields = codes.map((code, index) => `${code}:${code === 1 && codes[index - 1] === 256 ? width++ : width}`);
  return kit.lsbBits(fields.join(' '));
}

/** APPNOTE 5.1, with an entry as a prefix's code and a byte. */
class NaiveDecoder {
  entries = new Map();
  output = [];
  previous = undefined;
  lowestFree = 257;

  clear() {
    const prefixes = new Set(Array.from(this.entries.values(), ({ prefix }) => prefix));
    for (const code of this.entries.keys()) if (!prefixes.has(code)) this.entries.delete(code);
    this.lowestFree = 257;
  }

  /** False, and nothing changes, if the code has no phrase. */
  take(code) {
    const { entries } = this;
    while (entries.has(this.lowestFree)) this.lowestFree++;
    const made = { prefix: this.previous };
    const entryAt = (at) => (at === this.lowestFree && made.prefix !== undefined ? made : entries.get(at));
    const path = [];
    let root = code;
    for (; root > 255; root = path[0].prefix) {
      if (!entryAt(root) || path.includes(entryAt(root))) return false;
      path.unshift(entryAt(root));
    }
    made.byte = root;
    if (made.prefix !== undefined) entries.set(this.lowestFree, made);
    this.output.push(root, ...path.map(({ byte }) => byte));
    this.previous = code;
    return true;
  }
}

it('writes the worked example', () => {
  expectBytes(shrink.compress('Ahoooj tak jak?'), pack([65, 104, 111, 259, 106, 32, 116, 97, 107, 32, 106, 264, 63]));
});

it.runIf(available('unzip', '7z'))(
  'writes what unzip and 7z read, through many partial clears',
  { tags: ['costly'] },
  () => {
    const inputs = { ...kit.samples(600_000), empty: utf8(''), byte: utf8('a'), long: kit.mixed(4_000_000, 3) };
    for (const [kind, data] of Object.entries(inputs))
      kit.expectZipToolsRead(entryOf(shrink.compress(data)), data, kind);
  },
);

it.runIf(available('unzip', '7z'))('may end at any code near a clear', () => {
  // No pair of bytes comes twice, so each byte is a code, and 7936 of them fill the table.
  const pairs = Uint8Array.from({ length: 7940 }, (_, at) => at * (2 * (at >> 8) + 1));
  const lengths = [7935, 7936, 7937, 7938].map((length) => {
    const data = pairs.subarray(0, length);
    const packed = shrink.compress(data);
    kit.expectZipToolsRead(entryOf(packed), data);
    expectBytes(shrink.decompress(packed), data);
    return packed.length;
  });
  expect(lengths[2] - lengths[1]).toBeGreaterThan(2);
});

it.runIf(available('unzip', '7z'))('recovers from a table that is one chain, of which a clear frees one code', () => {
  const data = kit.join(new Uint8Array(33_000_000), kit.text(300_000));
  const packed = shrink.compress(data);
  expect(packed.length).toBeLessThan(500_000);
  kit.expectZipToolsRead(entryOf(packed), data);
  expectBytes(shrink.decompress(packed), data);
});

it('adapts to new data once the table is full', () => {
  const [before, after] = [kit.noise(50_000), kit.text(300_000)];
  const apart = shrink.compress(before).length + shrink.compress(after).length;
  expect(shrink.compress(kit.join(before, after)).length).toBeLessThan(apart * 1.02);
});

const ODD_STREAMS = [
  ['the code that is being made, after a clear', [A, B, C, ...CLEAR, 257], 'abccc'],
  ['an entry whose prefix was freed, and made again', [A, B, C, 258, ...CLEAR, D, A, 257], 'abcbcdadad'],
  ['an entry whose freed prefix is being made', [A, B, C, 258, ...CLEAR, D, 257], 'abcbcdddd'],
  ['codes that are wider than they need be', [A, ...WIDEN, ...WIDEN, B, 257], 'abab'],
];

it.each([...ODD_STREAMS, ['an unused entry that is its own prefix', [A, B, 257, ...CLEAR, C, D, 258], 'ababcdcd']])(
  'reads %s',
  (_, codes, text) => expectBytes(shrink.decompress(pack(codes)), utf8(text)),
);

it.runIf(available('unzip', '7z')).each(ODD_STREAMS)('agrees with unzip and 7z on %s', (_, codes, text) => {
  kit.expectZipToolsRead(entryOf(pack(codes)), utf8(text));
});

it('goes on with a full table that is not cleared', () => {
  const codes = [...Array(9000).fill(A), ...WIDEN, ...WIDEN, ...WIDEN, ...WIDEN, 8191, B];
  expectBytes(shrink.decompress(pack(codes)), utf8(`${'a'.repeat(9002)}b`));
});

it.each([
  ['a first code that is no byte', [257], ''],
  ['a code that is not yet made', [A, 258], 'a'],
  ['a freed code', [A, B, C, ...CLEAR, 258], 'abc'],
  ['an entry that is its own prefix', [A, B, 257, ...CLEAR, C, 257], 'ababc'],
  ['an entry whose prefix is still free', [A, B, C, 258, ...CLEAR, 257], 'abcbc'],
  ['an unknown command', [A, 256, 3], 'a'],
  ['codes of 14 bits', [A, ...Array(5).fill(WIDEN).flat()], 'a'],
])('refuses %s', (_, codes, partial) => {
  const error = errorOf(() => shrink.decompress(pack(codes)));
  expect([error.code, error.partial]).toEqual(['LZ_CORRUPT', utf8(partial)]);
});

it('finds a stream cut inside a command', () => {
  expect(errorOf(() => shrink.decompress(pack([A, 256]))).code).toBe('LZ_TRUNCATED');
});

it('agrees with the naive decoder on any codes, with clears at any time', () => {
  const item = fc.oneof(
    fc.integer({ min: A, max: D }),
    fc.integer({ min: 256, max: 275 }),
    fc.integer({ min: 256, max: 262 }),
  );
  const property = fc.property(fc.array(item, { maxLength: 300, size: 'max' }), (items) => {
    const naive = new NaiveDecoder();
    const codes = [];
    let bad;
    for (const code of items) {
      if (code === 256) {
        naive.clear();
        codes.push(...CLEAR);
      } else if (naive.take(code)) codes.push(code);
      else bad = [...codes, code];
    }
    const [packed, data] = [pack(codes), Uint8Array.from(naive.output)];
    expectBytes(shrink.decompress(packed), data);
    expectBytes(kit.runCoder(shrink.createDecompressor(), kit.split(packed, [7])), data);
    if (bad) expect(errorOf(() => shrink.decompress(pack(bad))).code).toBe('LZ_CORRUPT');
  });
  kit.check(property, 400);
});

it('says where an entry ends', () => {
  const property = fc.property(kit.arbitraryData(), (data) => {
    kit.expectStopsAtEntryEnd(shrink.createDecompressor, shrink.compress(data), data);
  });
  kit.check(property, 20);
});

it.runIf(available('vectors'))('decodes the vectors', () => {
  const entries = kit.zipVectorEntries(1);
  expect(entries.length).toBeGreaterThanOrEqual(5);
  for (const entry of entries) {
    const decoded = shrink.decompress(entry.packed);
    kit.expectVectorData(decoded, entry);
    kit.expectStopsAtEntryEnd(shrink.createDecompressor, entry.packed, decoded);
  }
});
