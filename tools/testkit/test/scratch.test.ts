/** The helper for scratch, and the test mode that goes with it. */
import { defineCompress, defineCompressor, fitFor, lookup, scratch } from '@lz/core/internal';
import { framedEncoder } from '@lz/frame/internal';
import { expect, it, vi } from 'vitest';
import { expectBytes, runCoder, spoilScratch, spoiling, text, utf8 } from '@lz/testkit';

const bytesOf = () => vi.fn((size) => ({ bytes: new Uint8Array(size + 4) }));

it('makes tables at their first use, and once', () => {
  for (const helper of [scratch, lookup]) {
    const make = vi.fn(() => ({ first: new Int32Array(2), second: new Int32Array(3) }));
    const tables = helper(make);
    expect(make).not.toHaveBeenCalled();
    expect([tables.second.length, tables.first.length, tables.first === tables.first]).toEqual([3, 2, true]);
    expect(make).toHaveBeenCalledTimes(1);
  }
});

it('grows by doubling up to its limit, and never shrinks', () => {
  const make = bytesOf();
  const memory = scratch(make, 100);
  for (let size = 10; size <= 100; size++) expect(memory.fit(size).bytes).toBe(memory.bytes);
  memory.fit(1);
  expect(make.mock.calls.flat()).toEqual([10, 20, 40, 80, 100]);
});

it('gives what is above the limit to the caller alone, once for each stream', () => {
  const memory = scratch(bytesOf(), 100);
  const shared = memory.fit(50);
  const [first, second] = [{}, {}];
  const own = fitFor(memory, 200, first);
  expect(own.bytes.length).toBe(204);
  expect(fitFor(memory, 150, first)).toBe(own);
  expect(fitFor(memory, 300, first).bytes.length).toBe(304);
  expect(new Set([own, fitFor(memory, 200, second), memory.fit(200), memory.fit(200)]).size).toBe(4);
  expect(memory.bytes).toBe(shared.bytes);
});

it('lends its tables to one borrower at a time', () => {
  const memory = scratch(bytesOf(), 100);
  const outer = memory.borrow(10);
  const inner = memory.borrow(10);
  memory.giveBack(inner);
  expect(new Set([outer, inner, memory.borrow(10)]).size).toBe(3);
  memory.giveBack(outer);
  expect(memory.borrow(10)).toBe(outer);
});

it('lets a machine and a block function call another codec', () => {
  const method = { name: 'outer', summary: '', options: {}, stored: [] };
  const fill = (byte) => (input, _, buffer) => buffer.subarray(0, input.length - 1).fill(byte);
  const inner = defineCompress(framedEncoder(method, fill(2)));
  const nesting = (...args) => {
    const encoded = fill(1)(...args);
    inner(text(50));
    return encoded;
  };
  const [plain, nested] = [fill(1), nesting].map((encode) => defineCompress(framedEncoder(method, encode))(text(99)));
  expectBytes(nested, plain);
});

it('is spoilt in tests, so that a machine that trusts it fails; look-up tables are not', () => {
  const memory = scratch(() => ({ deep: { last: new Uint8Array(2) } }));
  const constants = lookup(() => ({ bytes: utf8('ok') }));
  const createCareless = defineCompressor(
    () =>
      function* (input, output) {
        memory.deep.last.set(constants.bytes);
        yield* input.has(2);
        output.append(memory.deep.last);
      },
  );
  const chunks = [utf8('a'), utf8('b')];
  expect(runCoder(createCareless(), chunks)).toEqual(utf8('ok'));
  expect(runCoder(spoiling(createCareless()), chunks)).not.toEqual(utf8('ok'));
  spoilScratch();
  expect(constants.bytes).toEqual(utf8('ok'));
});
