import { createHash } from 'node:crypto';
import { isLzError, type LzError } from '@lz/core';
import { expect } from 'vitest';

/** Like `toEqual`, but quick on megabytes, and it names the first difference. */
export function expectBytes(actual: Uint8Array | undefined, expected: Uint8Array, what = 'bytes'): void {
  if (actual && Buffer.compare(actual, expected) === 0) return;
  const at = expected.findIndex((byte, index) => actual?.[index] !== byte);
  expect.fail(`${what}: ${actual?.length} bytes where ${expected.length} were expected; first difference at ${at}`);
}

/** The `LzError` that `action` throws. Anything else fails the test. */
export function errorOf(action: () => unknown): LzError {
  try {
    action();
  } catch (error) {
    if (isLzError(error)) return error;
    throw error;
  }
  return expect.fail('no error was thrown');
}

export const sha256 = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');
