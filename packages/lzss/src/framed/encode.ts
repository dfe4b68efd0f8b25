import { MsbWriter } from '@lz/bitio';
import { writeBitTokens } from '../bit-tokens.js';
import { parseStretch } from '../parse.js';
import { stretchFor } from '../stretch.js';
import { layoutOf, type LzssSettings } from './method.js';

/** The input is parsed in stretches that stay in the cache, but not so short that linking their history would tell. */
const MIN_STRETCH = 1 << 18;
const MAX_STRETCH = 2 << 20;

/** A window that is longer than the input is cut down to it, or to this, so that a short call needs only scratch. */
const MIN_CUT_WINDOW = 1 << 15;

export function encode(input: Uint8Array, settings: LzssSettings, buffer: Uint8Array): Uint8Array {
  const { lookahead, minMatch, finder, parse } = settings;
  const window = Math.min(settings.window, Math.max(input.length, MIN_CUT_WINDOW));
  const layout = layoutOf(settings);
  const rules = {
    window,
    minMatch,
    maxMatch: lookahead,
    matchBits: 1 + layout.distanceBits + layout.lengthBits,
    finder,
    parse,
  };
  const stretchLength = Math.min(MAX_STRETCH, Math.max(MIN_STRETCH, 8 * window));
  const stretch = stretchFor(Math.min(input.length, window + stretchLength + lookahead), window, settings);
  const writer = new MsbWriter(buffer);
  for (let start = 0; start < input.length;) {
    const base = Math.max(0, start - window);
    const stop = Math.min(input.length, start + stretchLength);
    const loaded = input.subarray(base, stop + lookahead);
    stretch.bytes.set(loaded);
    const { count, pos } = parseStretch(stretch, start - base, stop - base, loaded.length, rules);
    writeBitTokens(writer, stretch.tokens, count, layout);
    start = base + pos;
  }
  writer.align();
  return writer.take();
}
