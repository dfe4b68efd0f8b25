import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import { LzError } from '@lz/core';
import { expect, it } from 'vitest';

it('knows the errors of another copy of LzError, and tells subclasses apart', () => {
  class Special extends LzError {}
  const { LzError: Copy } = createRequire(import.meta.url)('@lz/core');
  const values = [new Copy('LZ_LIMIT', '', 0), new Special('LZ_LIMIT', '', 0), new Error(), null];
  expect(Copy).not.toBe(LzError);
  expect(values.map((value) => value instanceof LzError)).toEqual([true, true, false, false]);
  expect(values.map((value) => value instanceof Special)).toEqual([false, true, false, false]);
});

it('is printed under its own name', () => {
  expect(inspect(new LzError('LZ_CORRUPT', 'bad', 0))).toMatch(/^LzError: bad\n/);
  expect(LzError.name).toBe('LzError');
});
