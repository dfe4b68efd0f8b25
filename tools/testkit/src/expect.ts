import { createHash } from 'node:crypto';
import { isLzError, type LzError } from '@lz/core';
import { expect } from 'vitest';

// `toEqual` compares bytes key by key. This spares it those that are equal, and leaves it the others.
expect.addEqualityTesters([
  (left: unknown, right: unknown): true | undefined =>
    (left instanceof Uint8Array &&
      right instanceof Uint8Array &&
      left.constructor === right.constructor &&
      Buffer.compare(left, right) === 0) ||
    undefined,
]);

/** Like `toEqual`, but quick where megabytes differ, and it names the first difference. */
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
