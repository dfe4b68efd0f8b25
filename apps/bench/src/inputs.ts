/** Generated inputs that are hard on some methods. */
import { createCipheriv } from 'node:crypto';
import { repeated } from './memory.js';

export const noise = (length: number): Uint8Array =>
  createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16)).update(Buffer.alloc(length));

export const periodic = (length: number, period: number): Uint8Array => Buffer.alloc(length, noise(period));

export function fibonacci(length: number): Uint8Array {
  let [shorter, longer] = ['a', 'ab'];
  while (longer.length < length) [shorter, longer] = [longer, longer + shorter];
  return Buffer.from(longer.slice(0, length));
}

/** The input with the largest share of small letters. In the Silesia corpus, that is dickens. */
export function mostLikeProse(inputs: readonly Uint8Array[]): Uint8Array {
  const letters = (input: Uint8Array): number =>
    input.subarray(0, 1e5).filter((byte) => byte >= 97 && byte <= 122).length;
  return inputs.reduce((a, b) => (letters(b) > letters(a) ? b : a));
}

export const prose = (inputs: readonly Uint8Array[], length: number): Uint8Array =>
  Buffer.concat([...repeated([mostLikeProse(inputs)], length)]);
