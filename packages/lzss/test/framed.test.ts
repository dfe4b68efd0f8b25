import * as lzss from '@lz/lzss';
import {
  arbitraryData,
  bitsFor,
  check,
  expectBytes,
  framedContract,
  naiveMatch,
  noise,
  packFields,
  samples,
} from '@lz/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const matchFields = ({ window, lookahead, minMatch }, distance, length) => [
  [distance - 1, 1 + bitsFor(window)],
  [length - minMatch, bitsFor(lookahead - minMatch + 1)],
];

const longest = (data, pos, { window, lookahead }) =>
  naiveMatch(data, pos, window, Math.min(lookahead, data.length - pos));

function encode(data, settings) {
  const fields = [];
  for (let pos = 0; pos < data.length;) {
    const { distance, length } = longest(data, pos, settings);
    if (length < settings.minMatch || (settings.parse === 'lazy' && longest(data, pos + 1, settings).length > length)) {
      fields.push([256 + data[pos++], 9]);
    } else {
      fields.push(...matchFields(settings, distance, length));
      pos += length;
    }
  }
  return packFields(fields);
}

/** The fewest bits of any parse, by trying every length at every position. */
function leastBits(data, settings) {
  const matchBits = matchFields(settings, 1, 1).reduce((sum, [, width]) => sum + width, 0);
  const costs = Array(data.length + 1).fill(0);
  for (let pos = data.length - 1; pos >= 0; pos--) {
    const ends = costs.slice(pos + settings.minMatch, pos + longest(data, pos, settings).length + 1);
    costs[pos] = Math.min(costs[pos + 1] + 9, Math.min(...ends) + matchBits);
  }
  return costs[0];
}

const FINDERS = ['hash-chain', 'binary-tree'];
const shapes = [
  {},
  { window: 50, lookahead: 9, minMatch: 1, parse: 'lazy' },
  { window: 1 << 20, lookahead: 258, minMatch: 5, parse: 'lazy' },
];
framedContract(lzss, { encode, variants: FINDERS.flatMap((finder) => shapes.map((shape) => ({ finder, ...shape }))) });

it('spends 9 bits on a literal and 21 on a match, at window 21000 and look-ahead 30', () => {
  expectBytes(
    lzss.encodeBlock('aaaaa', { window: 21000, lookahead: 30 }),
    packFields([
      [1, 1],
      [97, 8],
      [0, 1],
      [0, 15],
      [1, 5],
    ]),
  );
});

it.each(FINDERS)('finds the cheapest parse with the %s', (finder) => {
  const shape = fc.record({
    window: fc.integer({ min: 1, max: 3000 }),
    lookahead: fc.constantFrom(6, 30, 600),
    minMatch: fc.integer({ min: 1, max: 6 }),
  });
  check(
    fc.property(arbitraryData(500), shape, (data, settings) => {
      const encoded = lzss.encodeBlock(data, { ...settings, finder, parse: 'optimal' });
      expectBytes(lzss.decodeBlock(encoded, data.length, settings), data);
      expect(encoded.length).toBe(Math.ceil(leastBits(data, settings) / 8));
    }),
    150,
  );
});

it.each(FINDERS)(
  'gets through long runs and periods with the %s, at the longest look-ahead',
  { tags: ['costly'] },
  (finder) => {
    for (const parse of ['greedy', 'optimal']) {
      for (const data of Object.values(samples(300_000))) {
        expectBytes(lzss.decompress(lzss.compress(data, { finder, parse, window: 4000, lookahead: 65535 })), data);
      }
    }
  },
);

it('stays exact over many stretches', { tags: ['costly'] }, () => {
  const [data, settings] = [noise(600_000, 1, 4), { window: 50, lookahead: 9, minMatch: 3, parse: 'greedy' }];
  for (const finder of FINDERS) expectBytes(lzss.encodeBlock(data, { ...settings, finder }), encode(data, settings));
});

it('refuses a look-ahead below the shortest match', () => {
  expect(() => lzss.compress('', { lookahead: 2 })).toThrow(/lookahead/);
});
