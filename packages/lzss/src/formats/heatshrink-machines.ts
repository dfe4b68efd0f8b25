/** heatshrink's options, and its two state machines. */
import { MsbWriter } from '@lz/bitio';
import { checkLengthReached, optionError, resolveOptions, scratch, viewOf } from '@lz/core/internal';
import type { Decoder, DecompressOptions, Machine, OptionSpecs, Output, Settings } from '@lz/core/internal';
import { readBitTokens, writeBitTokens, type BitLayout } from '../bit-tokens.js';
import { SLIDE, SlidingWindow } from './sliding.js';
import { parseStream } from './stream-parser.js';
import { LITERAL_BITS, SEARCH_OPTIONS, type SearchOptions } from '../parse.js';

export const SIZE_OPTIONS = {
  windowBits: { type: 'integer', min: 4, max: 15, default: 11, description: 'log2 of the longest distance' },
  lookaheadBits: { type: 'integer', min: 3, max: 14, description: 'log2 of the longest match; by default 4' },
} as const satisfies OptionSpecs;

/** Both sides need the same. */
export type HeatshrinkOptions = Partial<Settings<typeof SIZE_OPTIONS>>;

/** A copy of the next input, with the slack that the decoder needs. */
const SOURCE = /* @__PURE__ */ scratch((length) => {
  const bytes = new Uint8Array(length + 16);
  return { bytes, view: viewOf(bytes) };
}, Infinity);

export function layoutOf(options: HeatshrinkOptions | undefined): BitLayout {
  const { windowBits, lookaheadBits = Math.min(4, windowBits - 1) } = resolveOptions(SIZE_OPTIONS, options);
  if (lookaheadBits >= windowBits)
    throw optionError(RangeError, 'lookaheadBits', `must be from 3 to ${windowBits - 1}, below windowBits`);
  return { distanceBits: windowBits, lengthBits: lookaheadBits, lengthBase: 1 };
}

/** Who picks a window below the default wants little memory. */
function keepSmall(output: Output, { distanceBits }: BitLayout): void {
  if (distanceBits < SIZE_OPTIONS.windowBits.default) output.spareLength = 0;
}

export function encoder(options: (HeatshrinkOptions & SearchOptions) | undefined): Machine {
  const layout = layoutOf(options);
  const matchBits = 1 + layout.distanceBits + layout.lengthBits;
  const rules = {
    ...resolveOptions(SEARCH_OPTIONS, options),
    window: 1 << layout.distanceBits,
    minMatch: Math.floor(matchBits / LITERAL_BITS) + 1,
    maxMatch: 1 << layout.lengthBits,
    matchBits,
  };
  return function* (input, output) {
    keepSmall(output, layout);
    const writer = new MsbWriter();
    yield* parseStream(input, rules, new Uint8Array(1), (tokens, count) => {
      writeBitTokens(writer, tokens, count, layout);
      output.append(writer.take());
    });
    output.append(writer.finish());
  };
}

export const decoder: Decoder<HeatshrinkOptions & DecompressOptions> = {
  format: 'heatshrink',
  open(options) {
    const layout = layoutOf(options);
    return function* (input, output) {
      keepSmall(output, layout);
      const window = new SlidingWindow(1 << layout.distanceBits, 0);
      const progress = { position: 0, out: 0 };
      const decode = (start: number, end: number): number => {
        // About as much as fills the room.
        const source = SOURCE.fit(window.room >> 1);
        const length = Math.min(input.available, window.room >> 1);
        source.bytes.set(input.bytes.subarray(input.pos, input.pos + length));
        progress.out = start;
        readBitTokens(source.view, length * 8, SLIDE.view, end, layout, progress);
        input.pos += progress.position >> 3;
        progress.position &= 7;
        return progress.out;
      };
      while (output.length !== output.exactLength) {
        if (window.step(output, decode) > 0) yield 'output';
        else if (!(yield* input.has(input.available + 1))) break;
      }
      // All that may be left is the padding of the last byte.
      if (progress.position > 0) input.pos++;
      if (output.length !== output.exactLength && input.available > 0) throw input.truncated();
      checkLengthReached(input, output);
    };
  },
};
