import type { FramedMethod } from '@lz/core/internal/frame';
import { MAX_CODE_LENGTH } from '../codes/canonical.js';
import { buildCodeLengths } from '../codes/lengths.js';
import { HUFFMAN_NAME } from '../identity.js';
import { encodeWith } from './encode.js';

export const METHOD: FramedMethod<Record<never, never>> = {
  name: HUFFMAN_NAME,
  summary: 'Huffman coding: the best prefix code for each block',
  options: {},
  stored: [],
};

export function encode(input: Uint8Array, _settings: object, scratch: Uint8Array): Uint8Array {
  return encodeWith((counts, lengths) => buildCodeLengths(counts, 256, MAX_CODE_LENGTH, lengths), input, scratch);
}
