import { isLzError } from '@lz/core';
import { useSimd } from '@lz/deflate/simd';
import { expectBytes } from '@lz/testkit';
import { expect } from 'vitest';

function outcomeWith(hasKernel, action) {
  if (useSimd(hasKernel) !== hasKernel) expect.fail('the engine did not change');
  try {
    return { bytes: action() };
  } catch (error) {
    if (!isLzError(error)) throw error;
    return { error };
  } finally {
    useSimd();
  }
}

/** Returns or throws what `action` does. The test fails unless that is the same with the kernel and without. */
export function onBothEngines(action) {
  const [kernel, plain] = [outcomeWith(true, action), outcomeWith(false, action)];
  if (kernel.error || plain.error) {
    expect(plain.error?.code).toBe(kernel.error?.code);
    throw kernel.error;
  }
  expectBytes(plain.bytes, kernel.bytes, 'without the kernel');
  return kernel.bytes;
}
