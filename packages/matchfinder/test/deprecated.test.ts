/** The functions over one shared window, which programs written for earlier releases use. */
import * as finder from '@lz/matchfinder';
import * as wide from '@lz/matchfinder/wide';
import { arbitraryData, check, join, split, utf8 } from '@lz/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';

it.each([3, 4])('chains reach the nearest earlier %i bytes, however the data arrives', (prefix) => {
  const links = prefix === 3 ? finder.windowShortLinks() : finder.windowLinks();
  check(
    fc.property(arbitraryData(400), fc.integer({ min: 1, max: 900 }), (data, size) => {
      finder.claimWindow({});
      for (const chunk of split(data, [size])) {
        finder.extendWindow(chunk);
        finder.linkWindow(0, prefix);
      }
      const text = Buffer.from(data).toString('latin1');
      for (let pos = 1; pos < data.length; pos++) {
        const key = text.slice(pos, pos + prefix);
        let earlier = pos - links[pos];
        while (earlier >= 0 && !text.startsWith(key, earlier)) earlier -= links[earlier];
        expect(Math.max(earlier, -1)).toBe(key.length < prefix ? -1 : text.lastIndexOf(key, pos - 1));
      }
    }),
  );
});

it('knows whose data is in the window', () => {
  const [first, second] = [{}, {}];
  finder.claimWindow(first);
  finder.extendWindow(new Uint8Array(10));
  expect(finder.canExtendWindow(first, finder.WINDOW_CAPACITY - 10)).toBe(true);
  expect(finder.canExtendWindow(first, finder.WINDOW_CAPACITY - 9)).toBe(false);
  finder.claimWindow(second);
  expect(finder.canExtendWindow(first, 1)).toBe(false);
});

it('keeps the last two positions of a word in the hash table', () => {
  finder.clearHashTable(2);
  expect([5, 0x10009, 0x1000c].map((pos) => finder.enterPosition(77, pos))).toEqual([0x20002, 0x20005, 0x50009]);
});

it('measures matches up to a limit', () => {
  const view = new DataView(join(utf8('abcdefghiXabcdefghiY'), [0, 0, 0, 0]).buffer);
  expect([0, 3, 9, 10].map((limit) => finder.matchLength(view, 10, 0, limit))).toEqual([0, 3, 9, 9]);
});

it('finds matches in the wide window, in the tree and in its cache', () => {
  const data = utf8('abcde-abcX-abcde');
  wide.wideBytes().set(data);
  for (const prefix of [1, 2, 3, 4]) wide.linkWide(data.length, prefix, 100);
  expect([wide.findLongestMatch(11, 1, 5, 100, 9), wide.foundDistance()]).toEqual([5, 11]);
  expect([wide.findShortMatch(11, 3, 100), wide.foundDistance()]).toEqual([3, 5]);
  expect([wide.findLongerMatch(6, 3, 9, 100, 9), wide.foundDistance()]).toEqual([3, 5]);

  finder.resetTree(3, 100, 9);
  const counts = Array.from({ length: 12 }, (_, pos) => finder.enterTree(wide.wideWords(), pos, 2, 5));
  expect([...finder.treeMatches().subarray(0, counts[11])]).toEqual([3, 5, 5, 11]);

  const cache = finder.matchCache();
  finder.resetTree(3, 100, 9);
  finder.cacheMatches(wide.wideWords(), 0, 10, 12, data.length, 20);
  const shift = finder.CACHED_LENGTH_SHIFT;
  expect([...cache.subarray(cache[1], cache[2])]).toEqual([(3 << shift) | 5, (5 << shift) | 11]);
});
