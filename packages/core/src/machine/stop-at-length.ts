/** For formats with no reliable end, which stop at `outputLength` whatever follows. */
import type { Input } from './input.js';
import type { Output } from './output.js';

/** Appends as much of `bytes` as `outputLength` has room for. True once that length is reached. */
export function appendUpToLength(output: Output, bytes: Uint8Array): boolean {
  const room = (output.exactLength ?? Infinity) - output.length;
  output.append(bytes.length <= room ? bytes : bytes.subarray(0, room));
  return output.length === output.exactLength;
}

/** At the end of the input: with less than `outputLength`, it was cut. */
export function checkLengthReached(input: Input, output: Output): void {
  if (output.length < (output.exactLength ?? 0)) throw input.truncated();
}
