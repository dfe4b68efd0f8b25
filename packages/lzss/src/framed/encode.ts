import { MsbWriter } from '@lz/bitio';
import { wideBytes } from '@lz/matchfinder/wide';
import { writeBitTokens } from '../bit-tokens.js';
import { MAX_STRETCH, parseStretch } from '../parse.js';
import { layoutOf, type LzssSettings } from './method.js';

/** The input is parsed in stretches that stay in the cache, but not so short that linking their history would tell. */
const MIN_STRETCH = 1 << 18;

export function encode(input: Uint8Array, settings: LzssSettings, scratch: Uint8Array): Uint8Array {
  const { window, lookahead, minMatch, finder, parse } = settings;
  const layout = layoutOf(settings);
  const rules = {
    window,
    minMatch,
    maxMatch: lookahead,
    matchBits: 1 + layout.distanceBits + layout.lengthBits,
    finder,
    parse,
  };
  const stretch = Math.min(MAX_STRETCH, Math.max(MIN_STRETCH, 8 * window));
  const writer = new MsbWriter(scratch);
  for (let start = 0; start < input.length;) {
    const base = Math.max(0, start - window);
    const stop = Math.min(input.length, start + stretch);
    const loaded = input.subarray(base, stop + lookahead);
    wideBytes().set(loaded);
    const { count, pos } = parseStretch(start - base, stop - base, loaded.length, rules);
    writeBitTokens(writer, count, layout);
    start = base + pos;
  }
  writer.align();
  return writer.take();
}
