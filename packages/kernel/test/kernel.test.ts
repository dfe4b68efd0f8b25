import { crc32 as zlibCrc32 } from 'node:zlib';
import { FIRST_FREE, InstancePool, Kernel, disjoint, movableScratch } from '@lz/kernel/internal';
import { crc32, updateCrc32 } from '@lz/kernel/internal/crc32';
import { useSimd } from '@lz/kernel/simd';
import { afterAll, expect, it, vi } from 'vitest';

afterAll(() => void useSimd());

it.each([true, false])("gives zlib's CRC-32 at the lengths around every step, with the kernel %s", (on) => {
  expect(useSimd(on)).toBe(on);
  const data = Uint8Array.from({ length: 50_000 }, (_, index) => Math.imul(index, 0x9e3779b1) >>> 24);
  for (const from of [0, 1010, 16_370, 16_384 + 590, 49_000]) {
    for (let length = from; length < from + 40; length++) {
      const expected = zlibCrc32(data.subarray(3, 3 + length), 0xfedcba98);
      expect(crc32(data.subarray(3, 3 + length), 0xfedcba98)).toBe(expected);
      expect(updateCrc32(0xfedcba98, new DataView(data.buffer, 1), 2, 2 + length)).toBe(expected);
    }
  }
});

it('names the regions that overlap', () => {
  const buffer = new ArrayBuffer(FIRST_FREE + 100);
  const at = (start, length) => new Uint8Array(buffer, FIRST_FREE + start, length);
  const views = { second: at(40, 60), first: at(0, 40) };
  expect(disjoint(views)).toBe(views);
  expect(() => disjoint({ second: at(39, 60), first: at(0, 40) })).toThrow('second overlaps first');
  expect(() => disjoint({ early: at(-1, 4) })).toThrow('early overlaps what all kernels share');
});

it('moves scratch into a buffer', () => {
  const memory = movableScratch(16, (buffer) => ({ bytes: new Uint8Array(buffer, 8, 8) }));
  const home = new ArrayBuffer(32);
  expect(memory.bytes.buffer.byteLength).toBe(16);
  memory.moveInto(home);
  expect(memory.bytes.buffer).toBe(home);
});

/** A module whose only export is a `prepare` that does nothing. */
const EMPTY = '\0asm\x01\0\0\0\x01\x04\x01\x60\0\0\x03\x02\x01\0\x07\x0b\x01\x07prepare\0\0\x0a\x04\x01\x02\0\x0b';
const newPool = () => new InstancePool(new Kernel(EMPTY, FIRST_FREE));

it('gives an instance to the next stream once, and only if its size suits', () => {
  const pool = newPool();
  const instance = pool.take(1 << 20);
  pool.giveBack(instance);
  expect([(1 << 20) + 1, 1 << 16, 1 << 19, 1 << 19].map((length) => pool.take(length) === instance)).toEqual([
    false,
    false,
    true,
    false,
  ]);
});

it('does not ask again at once for memory that was refused', () => {
  const pool = newPool();
  const Memory = vi.fn(function () {
    throw new RangeError('no memory');
  });
  vi.stubGlobal('WebAssembly', Object.create(WebAssembly, { Memory: { value: Memory } }));
  for (let request = 0; request < 50; request++) expect(pool.take(FIRST_FREE)).toBeUndefined();
  expect(Memory).toHaveBeenCalledTimes(1);
  vi.unstubAllGlobals();
  expect(Array.from({ length: 100 }, () => pool.take(FIRST_FREE)).some(Boolean)).toBe(true);
});

it('lends only so many instances at once, and counts those of abandoned streams until they are collected', async () => {
  const pool = newPool();
  const takeAll = () => Array.from({ length: 50 }, () => pool.take(FIRST_FREE)).filter(Boolean);
  const taken = takeAll();
  expect(taken.length).toBe(32);
  pool.giveBack(taken[0]);
  pool.giveBack(taken[0]);
  expect(takeAll().length).toBe(1);
  taken.length = 0;
  await expect.poll(() => (globalThis.gc(), takeAll().length), { timeout: 10_000 }).toBeGreaterThan(20);
});
