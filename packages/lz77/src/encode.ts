import { MsbWriter } from '@lz/bitio';
import { findLongestMatch, foundDistance, linkWide, wideBytes } from '@lz/matchfinder/wide';
import { fieldBits, type Lz77Settings } from './method.js';

/** The search is exact unless one position has more candidates than this, which keeps the time linear on any input. */
const DEPTH = 4096;

/** The input is linked in stretches that stay in the cache, but not so short that linking their history would tell. */
const MIN_STRETCH = 1 << 17;

const BYTES_PER_CALL = 4096;

function writeTokens(writer: MsbWriter, pos: number, stop: number, end: number, settings: Lz77Settings): number {
  const bytes = wideBytes();
  const { window, lookahead } = settings;
  const { distanceBits, lengthBits } = fieldBits(settings);
  while (pos < stop) {
    // Every token ends with a byte, so no match takes the last one.
    const length = findLongestMatch(pos, 1, Math.min(lookahead, end - pos - 1), window, DEPTH);
    writer.write(length > 0 ? foundDistance() - 1 : 0, distanceBits);
    writer.write((length << 8) | bytes[pos + length], lengthBits + 8);
    pos += length + 1;
  }
  return pos;
}

export function encode(input: Uint8Array, settings: Lz77Settings, scratch: Uint8Array): Uint8Array {
  const { window, lookahead } = settings;
  const writer = new MsbWriter(scratch);
  for (let start = 0; start < input.length;) {
    const base = Math.max(0, start - window);
    const stop = Math.min(input.length, start + Math.max(MIN_STRETCH, 4 * window)) - base;
    const loaded = input.subarray(base, base + stop + lookahead);
    wideBytes().set(loaded);
    for (let prefixLength = 1; prefixLength <= 4; prefixLength++) linkWide(loaded.length, prefixLength, window);
    let pos = start - base;
    while (pos < stop) pos = writeTokens(writer, pos, Math.min(stop, pos + BYTES_PER_CALL), loaded.length, settings);
    start = base + pos;
  }
  writer.align();
  return writer.take();
}
