/** A block is coded in stretches, each after a flag: noise passes the model by, which it would only slow and fill. */
import { countBytes, type OptionSpecs, type Settings } from '@lz/core/internal';
import type { Block, FramedMethod } from '@lz/frame/internal';
import { PPM_NAME } from './identity.js';
import { MAX_ORDER, PpmModel } from './ppm-model.js';
import { RangeDecoder, RangeEncoder } from './range-coder.js';

const OPTIONS = {
  order: { type: 'integer', min: 0, max: MAX_ORDER, default: 5, description: 'the longest context, in bytes' },
  maxMemory: {
    type: 'integer',
    min: 1 << 16,
    max: 1 << 29,
    default: 1 << 26,
    description: 'a larger model starts afresh',
  },
} as const satisfies OptionSpecs;

export const METHOD: FramedMethod<typeof OPTIONS> = {
  name: PPM_NAME,
  summary: 'PPM: arithmetic coding by the preceding bytes',
  options: OPTIONS,
  stored: ['order', 'maxMemory'],
};

export const STRETCH = 1 << 14;

/** After a stretch that grew, this many that look even are passed by before the model gets another try. */
const STRETCHES_PASSED = 31;

/** In a stretch of noise each byte occurs about 64 times, and hardly ever twice that. */
const looksEven = (bytes: Uint8Array): boolean => countBytes(bytes).every((count) => count < STRETCH >> 7);

export function encode(input: Uint8Array, settings: Settings<typeof OPTIONS>, buffer: Uint8Array): Uint8Array {
  const encoder = new RangeEncoder(buffer);
  const model = new PpmModel(settings);
  for (let start = 0, toPass = 0; start < input.length; start += STRETCH) {
    const bytes = input.subarray(start, start + STRETCH);
    const before = encoder.pos;
    const plain = toPass > 0 && looksEven(bytes);
    encoder.encode(Number(plain), 1, 2);
    for (let pos = 0; pos < bytes.length; pos++) {
      if (plain) encoder.encode(bytes[pos], 1, 256);
      else model.encode(encoder, bytes[pos]);
    }
    toPass = plain ? toPass - 1 : encoder.pos - before > bytes.length ? STRETCHES_PASSED : 0;
  }
  return encoder.finish();
}

export function readEven(decoder: RangeDecoder, total: number): number {
  const value = decoder.peek(total);
  decoder.consume(value, 1);
  return value;
}

export function decode(source: Block, target: Block, settings: Settings<typeof OPTIONS>): number {
  const decoder = new RangeDecoder(source);
  const model = new PpmModel(settings);
  for (let out = 0, plain = 0; out < target.length; out++) {
    if (out % STRETCH === 0) plain = readEven(decoder, 2);
    target.bytes[out] = plain ? readEven(decoder, 256) : model.decode(decoder);
  }
  return decoder.pos;
}
