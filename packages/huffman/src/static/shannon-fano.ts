import type { FramedMethod } from '@lz/frame/internal';
import { SHANNON_FANO_NAME } from '../identity.js';
import { MAX_CODE_LENGTH } from '../internal.js';
import { encodeWith } from './encode.js';

export const METHOD: FramedMethod<Record<never, never>> = {
  name: SHANNON_FANO_NAME,
  summary: 'Shannon–Fano coding: a prefix code by splitting in halves',
  options: {},
  stored: [],
};

/** Sorts the bytes by count, and splits them again and again where the halves are closest, the earlier on a tie. */
function splitLengths(counts: Int32Array, lengths: Uint8Array): void {
  const bytes: number[] = [];
  for (let byte = 0; byte < 256; byte++) if (counts[byte] > 0) bytes.push(byte);
  bytes.sort((a, b) => counts[b] - counts[a] || a - b);
  const before = [0];
  for (const byte of bytes) before.push(before[before.length - 1] + counts[byte]);

  const split = (from: number, to: number, depth: number): number => {
    if (to - from === 1) return (lengths[bytes[from]] = Math.max(depth, 1));
    const imbalance = (at: number): number => Math.abs(2 * before[at] - before[from] - before[to]);
    let at = from + 1;
    while (at + 1 < to && imbalance(at + 1) < imbalance(at)) at++;
    return Math.max(split(from, at, depth + 1), split(at, to, depth + 1));
  };
  lengths.fill(0);
  // Codes that are too long for the format take millions of bytes; flatter counts give a flatter tree.
  if (split(0, bytes.length, 0) > MAX_CODE_LENGTH)
    splitLengths(
      counts.map((count) => (count + 1) >> 1),
      lengths,
    );
}

export function encode(input: Uint8Array, _settings: object, scratch: Uint8Array): Uint8Array {
  return encodeWith(splitLengths, input, scratch);
}
