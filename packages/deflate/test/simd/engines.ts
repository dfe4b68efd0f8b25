import { isLzError } from '@lz/core';
import { useSimd } from '@lz/deflate/simd';
import { expectBytes, onEachEngine } from '@lz/testkit';
import { expect } from 'vitest';

function outcomeOf(action) {
  try {
    return { bytes: action() };
  } catch (error) {
    if (!isLzError(error)) throw error;
    return { error };
  }
}

/** Returns or throws what `action` does. The test fails unless that is the same with the kernel and without. */
export function onBothEngines(action) {
  const [kernel, plain] = onEachEngine(useSimd, () => outcomeOf(action));
  if (kernel.error || plain.error) {
    expect(plain.error?.code).toBe(kernel.error?.code);
    throw kernel.error;
  }
  expectBytes(plain.bytes, kernel.bytes, 'without the kernel');
  return kernel.bytes;
}
