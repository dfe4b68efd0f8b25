import type { FramedMethod } from '@lz/frame/internal';
import { HUFFMAN_NAME } from '../identity.js';
import { MAX_CODE_LENGTH, buildCodeLengths } from '../internal.js';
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
