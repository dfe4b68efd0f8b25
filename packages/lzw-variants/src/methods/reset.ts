import type { Block, FramedMethod } from '@lz/frame/internal';
import { decodePlain, encodePlain, type PlainSettings } from '@lz/lzw/internal';
import { RESET_NAME } from '../identity.js';
import { BITS } from './common.js';

export const METHOD: FramedMethod<{ bits: typeof BITS }> = {
  name: RESET_NAME,
  summary: 'LZW with codes of one width, that empties a full dictionary',
  options: { bits: BITS },
  stored: ['bits'],
};

const plain = (bits: number): PlainSettings => ({ maxEntries: 1 << bits, width: 'fixed', whenFull: 'reset' });

export function encode(input: Uint8Array, { bits }: { bits: number }, scratch: Uint8Array): Uint8Array {
  return encodePlain(input, plain(bits), scratch);
}

export function decode(source: Block, target: Block, { bits }: { bits: number }): number {
  return decodePlain(source, target, plain(bits));
}
