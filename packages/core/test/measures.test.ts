import { entropy, measures } from '@lz/core';
import { expect, it } from 'vitest';

it('gives 1.75 bits for the counts 4, 1, 1, 2', () => {
  expect(['aaaabcdd', 'aaa', ''].map((text) => entropy(text))).toEqual([1.75, 0, 0]);
});

it('gives the four measures', () => {
  expect(measures(1000, 250)).toEqual({ ratio: 0.25, factor: 4, saving: 75, bitsPerByte: 2 });
});
