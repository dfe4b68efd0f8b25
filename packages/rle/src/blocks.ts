/**
 * A stretch starts with twice its length, plus one for a run, seven bits a byte with the lowest first. One byte follows
 * for a run, and all of them for literals.
 */
import { badBlock, type Block, type FramedMethod } from '@lz/frame/internal';
import { RLE_NAME } from './identity.js';
import { copyBytes, forEachStretch, repeatByte } from './runs.js';

export const METHOD: FramedMethod<Record<never, never>> = {
  name: RLE_NAME,
  summary: 'Run-length coding: runs as a count and a byte, literals in stretches',
  options: {},
  stored: [],
};

export function encode(input: Uint8Array, _settings: object, scratch: Uint8Array): Uint8Array {
  // A run saves a byte, which pays for the count of up to 63 literals. Longer stretches cost at most one more in 64.
  const most = input.length + (input.length >> 6) + 8;
  const target = scratch.length >= most ? scratch : new Uint8Array(most);
  let out = 0;
  forEachStretch(input, (start, end, isRun) => {
    let header = (end - start) * 2 + Number(isRun);
    for (; header >= 128; header >>= 7) target[out++] = header | 128;
    target[out++] = header;
    out = copyBytes(input, start, isRun ? start + 1 : end, target, out);
  });
  return target.subarray(0, out);
}

export function decode(source: Block, target: Block): number {
  const { bytes } = source;
  let pos = 0;
  for (let out = 0; out < target.length;) {
    let header = 0;
    for (let shift = 0, more = true; more && shift < 28; shift += 7) {
      header |= (bytes[pos] & 127) << shift;
      more = bytes[pos++] >= 128;
    }
    const length = header >> 1;
    const next = pos + (header & 1 ? 1 : length);
    if (length === 0 || out + length > target.length) throw badBlock(source, pos, 'invalid length');
    if (next > source.length) return next;
    out =
      header & 1 ? repeatByte(bytes[pos], length, target.bytes, out) : copyBytes(bytes, pos, next, target.bytes, out);
    pos = next;
  }
  return pos;
}
