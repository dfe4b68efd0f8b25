/** Each finder against a search that tries every distance. */
import {
  BinaryTree,
  HashChains,
  NearChains,
  LinkedWindow,
  MAX_WINDOW,
  MatchCache,
  ShortMatches,
  SlidingChain,
  SlidingTree,
  WINDOW,
  linkAll,
} from '@lz/matchfinder/internal';
import { arbitraryData, check, join, latin1, naiveMatch, noise, split, spoilScratch } from '@lz/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const NO_LIMIT = 1e6;

/** With junk for slack. */
const wordsOf = (data) => new DataView(join(data, noise(4)).buffer);
const windows = fc.constantFrom(1, 2, 7, 64, 300, 70_000);

/** The nearest match of every length from 3 up, as pairs of length and distance. */
function naiveMatches(data, pos, window, maxLength) {
  const found = [];
  for (let distance = 1, longest = 2; distance <= Math.min(pos, window); distance++) {
    let length = 0;
    while (length < maxLength && data[pos + length] === data[pos + length - distance]) length++;
    if (length > longest) found.push([(longest = length), distance]);
  }
  return found;
}

const pairs = (numbers, count) => Array.from({ length: count / 2 }, (_, at) => [numbers[2 * at], numbers[2 * at + 1]]);

it('the tree lists the nearest match of every length, whatever it held before', () => {
  const tree = new BinaryTree();
  check(
    fc.property(arbitraryData(200), windows, fc.constantFrom(3, 4, 20, 258), (data, maxDistance, longest) => {
      const words = wordsOf(data);
      tree.reset({ prefixLength: 3, maxDistance, depth: NO_LIMIT }, words, data.length);
      const [found, expected] = [[], []];
      for (let pos = 0; pos + 3 <= data.length; pos++) {
        const maxLength = Math.min(longest, data.length - pos);
        found.push(pairs(tree.matches, tree.enter(words, pos, 2, maxLength)));
        expected.push(naiveMatches(data, pos, maxDistance, maxLength));
      }
      expect(found).toEqual(expected);
    }),
    150,
  );
});

it('a shallow tree gives only true matches', () => {
  const data = noise(5000, 1, 2);
  const [tree, words, text] = [new BinaryTree(), wordsOf(data), latin1(data)];
  tree.reset({ prefixLength: 4, maxDistance: 1000, depth: 3 }, words, data.length);
  const matches = Array.from({ length: 4900 }, (_, pos) =>
    pairs(tree.matches, tree.enter(words, pos, 3, 50)).map(([length, distance]) => ({ pos, length, distance })),
  ).flat();
  const isTrue = ({ pos, length, distance }) =>
    distance <= 1000 && text.startsWith(text.slice(pos, pos + length), pos - distance);
  expect(matches.length).toBeGreaterThan(4000);
  expect(matches.filter((match) => !isTrue(match))).toEqual([]);
});

it("the cache has the tree's longest twelve matches of each position, but none inside a nice one", () => {
  const cache = new MatchCache();
  check(
    fc.property(arbitraryData(200), fc.nat(100), fc.constantFrom(8, 258), (data, history, nice) => {
      const [words, from] = [wordsOf(data), Math.min(history, data.length)];
      cache.tree.reset({ prefixLength: 3, maxDistance: 500, depth: NO_LIMIT }, words, data.length);
      cache.fill(words, 0, from, data.length, data.length, nice);
      for (let pos = from, skipUntil = 0; pos < data.length; pos++) {
        const all = pos < skipUntil ? [] : naiveMatches(data, pos, 500, Math.min(nice, data.length - pos));
        if (all.at(-1)?.[0] === nice) skipUntil = pos + nice;
        const [start, end] = cache.starts.subarray(pos - from);
        expect(pairs(cache.matches.subarray(start), end - start)).toEqual(all.slice(-12));
      }
    }),
  );
});

it.each([
  ['HashChains', HashChains, windows],
  ['NearChains', NearChains, windows.map((window) => Math.min(window, 65_534))],
])('%s find the longest match, the nearest on a tie', (_, Chains, sizes) => {
  const chains = new Chains();
  check(
    fc.property(arbitraryData(200), sizes, fc.integer({ min: 1, max: 5 }), (data, window, minLength) => {
      spoilScratch();
      chains.link(wordsOf(data), data.length, window, Math.min(minLength, 4));
      for (let pos = 0; pos < data.length; pos++) {
        const maxLength = Math.min(40, data.length - pos);
        const length = chains.findLongest(pos, minLength, maxLength, window, NO_LIMIT);
        const expected = naiveMatch(data, pos, window, maxLength);
        expect(length > 0 && { length, distance: chains.distance }).toEqual(expected.length >= minLength && expected);
      }
    }),
  );
});

it('both reach across a window of 64 MiB, and no further', { tags: ['costly'] }, () => {
  // Two copies of one phrase at the longest distance, and of another at one more, in zeros.
  const [near, far] = [noise(16, 1), noise(16, 2)];
  const bytes = new Uint8Array(MAX_WINDOW + 104);
  const [nearAt, farAt, length] = [MAX_WINDOW + 10, MAX_WINDOW + 51, MAX_WINDOW + 100];
  for (const pos of [10, nearAt]) bytes.set(near, pos);
  for (const pos of [50, farAt]) bytes.set(far, pos);
  const words = new DataView(bytes.buffer);

  const chains = new HashChains();
  chains.link(words, length, MAX_WINDOW, 4);
  expect([chains.findLongest(nearAt, 4, 16, MAX_WINDOW, 99), chains.distance]).toEqual([16, 2 ** 26]);
  expect(chains.findLongest(farAt, 4, 16, MAX_WINDOW, 99)).toBe(0);

  const tree = new BinaryTree();
  const found = new Map();
  tree.reset({ prefixLength: 4, maxDistance: MAX_WINDOW, depth: 99 }, words, length);
  for (let pos = 0; pos <= farAt; pos++) {
    const count = tree.enter(words, pos, 15, 16);
    if (pos === nearAt || pos === farAt) found.set(pos, pairs(tree.matches, count));
  }
  expect([...found.values()]).toEqual([[[16, 2 ** 26]], []]);
});

/** The distance to the nearest earlier copy of the prefix at `pos` that the links lead to, or 0. */
function follow(links, text, pos, prefix, reach) {
  let distance = links[pos];
  while (distance <= reach && !text.startsWith(text.slice(pos, pos + prefix), pos - distance))
    distance += links[pos - distance];
  return distance <= reach ? distance : 0;
}

function nearest(text, pos, prefix, reach) {
  const earlier =
    pos > 0 && pos + prefix <= text.length ? text.lastIndexOf(text.slice(pos, pos + prefix), pos - 1) : -1;
  return earlier >= 0 && pos - earlier <= reach ? pos - earlier : 0;
}

it.each([3, 4])("the shared window's chains reach the nearest earlier %i bytes, whatever was in scratch", (prefix) => {
  check(
    fc.property(arbitraryData(900), (data) => {
      WINDOW.fit(data.length);
      spoilScratch();
      WINDOW.bytes.set(data);
      linkAll(data.length, prefix);
      const [links, text] = [prefix === 4 ? WINDOW.links : WINDOW.shortLinks, latin1(data)];
      const each = (distanceAt) => Array.from(data, (_, pos) => distanceAt(text, pos, prefix, 5000));
      expect(each((...args) => follow(links, ...args))).toEqual(each(nearest));
    }),
  );
});

it.each([3, 4])(
  "a stream's own window keeps its chains by %i bytes as it slides, and when its stamps start again",
  (prefix) => {
    const reach = 200;
    check(
      fc.property(arbitraryData(900), fc.integer({ min: 1, max: 50 }), fc.boolean(), (data, size, isOld) => {
        const window = new LinkedWindow(reach + 50, 6);
        if (isOld) window.stampBase = 2 ** 29 - 100;
        for (const chunk of split(data, [size])) {
          if (window.length + chunk.length > reach + 50) window.keepLast(reach);
          const start = window.append(chunk);
          const links = window.link(0, prefix);
          const text = latin1(window.tables.bytes.subarray(0, window.length));
          const each = (distanceAt) => Array.from(chunk, (_, at) => distanceAt(text, start + at, prefix, reach));
          expect(each((...args) => follow(links, ...args))).toEqual(each(nearest));
        }
      }),
    );
  },
);

it('the finders of a sliding window give what they would with no slide', () => {
  const [data, maxDistance, step] = [noise(3000, 1, 3), 100, 200];
  const text = latin1(data);
  const buffer = new Uint8Array(maxDistance + step + 24);
  const words = new DataView(buffer.buffer);
  const [tree, chain, triples] = [new SlidingTree(), new SlidingChain(), new ShortMatches(3)];
  tree.reset({ prefixLength: 3, maxDistance, depth: NO_LIMIT }, words, Infinity);
  chain.reset(words, Infinity, maxDistance);
  triples.reset(16, words, Infinity);
  for (let start = 0, base = 0; start < 2800; start += step) {
    const dropped = Math.max(0, start - maxDistance) - base;
    base += dropped;
    buffer.set(data.subarray(base, start + step + 20));
    for (const finder of [tree, chain, triples]) finder.slide(dropped);
    chain.linkUpTo(start + step + 20 - base);
    for (let pos = start; pos < start + step; pos++) {
      const expected = naiveMatches(data, pos, maxDistance, 20);
      expect(pairs(tree.matches, tree.enter(words, pos - base, 2, 20))).toEqual(expected);
      expect(chain.findLonger(pos - base, 3, 20, maxDistance, NO_LIMIT)).toBe(expected.at(-1)?.[0] ?? 3);
      const near = triples.enter(words.getInt32(pos - base, true), pos - base);
      if (expected.length > 0) expect(near).toBe(pos - text.lastIndexOf(text.slice(pos, pos + 3), pos - 1));
    }
  }
});

it('a sliding chain finds the longest match of four or more, also when it is used again', () => {
  const [maxDistance, chain] = [300, new SlidingChain()];
  check(
    fc.property(arbitraryData(700), (data) => {
      chain.reset(wordsOf(data), data.length, maxDistance);
      chain.linkUpTo(data.length);
      for (let pos = 0; pos + 4 <= data.length; pos++) {
        const maxLength = Math.min(20, data.length - pos);
        const [length, distance] = naiveMatches(data, pos, maxDistance, maxLength).at(-1) ?? [0];
        const found = chain.findLonger(pos, 3, maxLength, maxDistance, NO_LIMIT);
        expect(found > 3 && [found, chain.distance]).toEqual(length > 3 && [length, distance]);
      }
    }),
  );
});

it('the tree keeps its matches while its stamps are lowered, over 8 GiB of slides', () => {
  const [data, maxDistance, slide] = [noise(400, 1, 2), 100, 1 << 27];
  const tree = new SlidingTree();
  // A view of the data as if it lay `offset` bytes into a buffer.
  const words = wordsOf(data);
  const at = (offset) => ({
    getInt32: (pos, little) => words.getInt32(pos - offset, little),
    getUint8: (pos) => data[pos - offset],
  });
  tree.reset({ prefixLength: 3, maxDistance, depth: NO_LIMIT }, words, Infinity);
  for (let round = 0; round < 64; round++) {
    for (let pos = 0; pos < 300; pos++) {
      if (pos === 150) tree.slide(slide);
      const offset = pos < 150 ? slide : 0;
      const found = pairs(tree.matches, tree.enter(at(offset), offset + pos, 2, 20));
      expect(found).toEqual(naiveMatches(data, pos, maxDistance, 20));
    }
  }
});
