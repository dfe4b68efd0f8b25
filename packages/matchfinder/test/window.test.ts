import * as finder from '@lz/matchfinder';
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
