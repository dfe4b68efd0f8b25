/** Runs one action with a package's kernel and without. */
import { isLzError, type Bytes } from '@lz/core/internal';
import { expect } from 'vitest';
import { join } from './data.js';
import { sha256 } from './expect.js';
import { spoilScratch } from './scratch.js';

export type UseSimd = (on?: boolean) => boolean;

/** The results of `action` with the kernel and without. It leaves the kernel on. */
export function onEachEngine<Result>(useSimd: UseSimd, action: () => Result): Result[] {
  try {
    return [true, false].map((on) => {
      if (useSimd(on) !== on) expect.fail('the engine did not change');
      return action();
    });
  } finally {
    useSimd();
  }
}

/** All that a caller can see of a call: a hash of its bytes, or its error with a hash of the output so far. */
export interface Observed {
  bytes?: string;
  code?: string;
  message?: string;
  partial?: string;
}

/** @param action A stream adds each piece of its output to the array. */
export function expectTwins(useSimd: UseSimd, action: (pieces: Bytes[]) => Uint8Array): Observed {
  const [kernel, plain] = onEachEngine(useSimd, (): Observed => {
    const pieces: Bytes[] = [];
    spoilScratch();
    try {
      return { bytes: sha256(action(pieces)) };
    } catch (error) {
      if (!isLzError(error)) throw error;
      return { ...error, message: error.message, partial: sha256(error.partial ?? join(...pieces)) };
    }
  });
  expect(kernel).toEqual(plain);
  return kernel;
}
