import { assignCodes, assignReversedCodes, buildCodeLengths } from '@lz/huffman/codes';
import {
  SUBTABLE,
  buildLsbTable,
  buildMsbTable,
  decodeLongCode,
  estimateBits,
  log2,
  msbTableSize,
} from '@lz/huffman/internal';
import { check } from '@lz/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';

function lengthsFor(counts, maxLength) {
  const lengths = new Uint8Array(counts.length);
  buildCodeLengths(Int32Array.from(counts), counts.length, maxLength, lengths);
  return lengths;
}

const cost = (counts, lengths) => counts.reduce((sum, count, symbol) => sum + count * lengths[symbol], 0);

/** The least cost of any prefix code, by trying every number of leaves on every level. */
function leastCost(counts, maxLength) {
  const sorted = counts.filter(Boolean).sort((a, b) => b - a);
  const known = new Map();
  const best = (done, places, depth) => {
    if (done === sorted.length) return 0;
    if (depth > maxLength || places === 0) return Infinity;
    const key = `${done} ${places} ${depth}`;
    if (!known.has(key)) {
      const deeper = best(done, Math.min(places * 2, sorted.length), depth + 1);
      known.set(key, Math.min(deeper, sorted[done] * depth + best(done + 1, places - 1, depth)));
    }
    return known.get(key);
  };
  return best(0, 2, 1);
}

/** The canonical code of each symbol, in binary: by length and then by symbol, each takes the next free fraction. */
function canonicalWords(lengths) {
  const words = Array(lengths.length).fill('');
  let fraction = 0;
  for (const symbol of [...lengths.keys()].filter((used) => lengths[used]).sort((a, b) => lengths[a] - lengths[b])) {
    words[symbol] = (fraction * 2 ** lengths[symbol]).toString(2).padStart(lengths[symbol], '0');
    fraction += 2 ** -lengths[symbol];
  }
  return words;
}

const skewedCounts = (maxLength) =>
  fc.array(
    fc.tuple(fc.nat(9), fc.nat(16)).map(([count, shift]) => count << shift),
    { maxLength, size: 'max' },
  );

it('spends 93 bits on the textbook counts', () => {
  const counts = [8, 7, 5, 5, 3, 3, 3];
  expect(cost(counts, lengthsFor(counts, 15))).toBe(93);
});

it('finds the cheapest code under any limit', () => {
  check(
    fc.property(skewedCounts(32), fc.integer({ min: 5, max: 15 }), (counts, limit) => {
      const lengths = lengthsFor(counts, limit);
      expect(Math.max(0, ...lengths)).toBeLessThanOrEqual(limit);
      expect(lengths.reduce((sum, length) => sum + (length ? 2 ** -length : 0), 0)).toBeLessThanOrEqual(1);
      expect(cost(counts, lengths)).toBe(leastCost(counts, limit));
    }),
    300,
  );
});

it('assigns the codes of the example in RFC 1951', () => {
  const codes = new Int32Array(8);
  assignCodes(Uint8Array.of(3, 3, 3, 3, 3, 2, 4, 4), 8, codes);
  expect([...codes]).toEqual([0b010, 0b011, 0b100, 0b101, 0b110, 0b00, 0b1110, 0b1111]);
});

it('builds LSB tables that decode every code, whatever bits follow', () => {
  check(
    fc.property(skewedCounts(286), fc.integer({ min: 6, max: 11 }), fc.nat(0x7fff), (rest, rootBits, following) => {
      const lengths = lengthsFor([1, 1, ...rest], 15);
      const codes = new Int32Array(lengths.length);
      const table = new Int32Array(1 << 15);
      assignReversedCodes(lengths, lengths.length, codes);
      const words = canonicalWords(lengths);
      const values = codes.map((_, symbol) => symbol << 16);
      expect(buildLsbTable(table, rootBits, lengths, 0, lengths.length, values, 0)).toBe('complete');
      lengths.forEach((length, symbol) => {
        if (length === 0) return;
        expect(codes[symbol]).toBe(parseInt([...words[symbol]].reverse().join(''), 2));
        const bits = codes[symbol] | (following << length);
        let entry = table[bits % (1 << rootBits)];
        const skipped = entry & SUBTABLE ? rootBits : 0;
        if (skipped) entry = table[(entry >> 16) + ((bits >> rootBits) % (1 << ((entry >> 8) & 15)))];
        expect([entry >> 16, skipped + (entry & 0xff)]).toEqual([symbol, length]);
      });
    }),
  );
});

it('builds MSB tables that decode every code', () => {
  check(
    fc.property(skewedCounts(300), fc.integer({ min: 1, max: 11 }), (counts, rootBits) => {
      const lengths = lengthsFor(counts, 20);
      const codes = new Int32Array(lengths.length);
      const table = new Int32Array(5 + msbTableSize(rootBits, lengths.length));
      assignCodes(lengths, lengths.length, codes);
      buildMsbTable(table, 5, rootBits, lengths, lengths.length);
      const words = canonicalWords(lengths);
      lengths.forEach((length, symbol) => {
        if (length === 0) return;
        expect(codes[symbol]).toBe(parseInt(words[symbol], 2));
        const bits = (codes[symbol] << (32 - length)) | (0x5a5a5a5a >>> length);
        const entry = table[5 + (bits >>> (32 - rootBits))] || decodeLongCode(table, 5, rootBits, bits);
        expect([entry >> 5, entry & 31]).toEqual([symbol, length]);
      });
    }),
  );
});

it.each([
  [[1, 1, 1], 'oversubscribed'],
  [[1, 2, 0], 'incomplete'],
  [[0, 2, 0], 'incomplete'],
  [[0, 1, 0], 'single'],
  [[0, 0, 0], 'empty'],
])('calls lengths %j %s', (lengths, shape) => {
  expect(buildLsbTable(new Int32Array(256), 8, Uint8Array.from(lengths), 0, 3, new Int32Array(3), 0)).toBe(shape);
  expect(buildMsbTable(new Int32Array(400), 0, 8, Uint8Array.from(lengths), 3)).toBe(shape);
});

it('estimates bits closely', () => {
  for (const value of [1, 2, 3, 255, 1000, 2 ** 31 - 1]) expect(log2(value)).toBeCloseTo(Math.log2(value), 4);
  expect(estimateBits(Int32Array.of(4, 1, 1, 0, 2), 0, 5, 3)).toBe(14 + 4 * 3);
});
