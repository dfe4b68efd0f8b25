/** Forged frames, written from docs/frame.md: damaged bare blocks and parameters under checksums that are right. */
import { LzError, concatBytes, crc32, type Codec } from '@lz/core/internal';
import { FRAME_MAGIC, MAX_BLOCK_SIZE } from '@lz/frame/internal';
import { mutate, pick, type Random } from '../mutate.js';
import { attempt } from '../outcome.js';
import { someOptions, type Seed } from '../seeds.js';
import type { Format } from './codec.js';

interface FramedCodec extends Codec {
  encodeBlock(input: Uint8Array, options: object): Uint8Array;
  decodeBlock(encoded: Uint8Array, outputLength: number, options: object): Uint8Array;
}

const number = (value: number): number[] => (value < 128 ? [value] : [128 + (value % 128), ...number(value >>> 7)]);
const uint32 = (value: number): number[] => [0, 8, 16, 24].map((shift) => (value >>> shift) & 255);

/** An empty frame ends with the header's CRC and an end mark. */
const AFTER_HEADER = 4 + 6;

export function frameFormat(anyCodec: Codec): Format {
  const codec = anyCodec as FramedCodec;
  const blocks = new Map<Seed, Uint8Array>();

  function settingsFor(seed: Seed, random: Random): [options: object, header: Uint8Array] {
    const options = {
      ...seed.options,
      ...(random(6) === 0 && someOptions(codec.info.options, random)),
      blockSize: MAX_BLOCK_SIZE,
    };
    try {
      return [options, codec.compress('', options).slice(0, -AFTER_HEADER)];
    } catch (error) {
      if (error instanceof RangeError) return settingsFor(seed, random);
      throw error;
    }
  }

  /** Damage changes how much a block holds. So it is given some length, and cut to the bytes that fill that. */
  function fit(block: Uint8Array, length: number, options: object): [block: Uint8Array, data?: Uint8Array] {
    const data = attempt(() => codec.decodeBlock(block, length, options));
    if (!(data instanceof LzError)) return [block, data];
    const isSpare = data.message.includes('goes on after') && data.offset < block.length;
    return isSpare ? fit(block.subarray(0, data.offset), length, options) : [block];
  }

  return {
    forge(seed, random): Uint8Array {
      if (!blocks.has(seed)) blocks.set(seed, codec.encodeBlock(seed.data, seed.options));
      const [options, header] = settingsFor(seed, random);
      const start = FRAME_MAGIC.length + 2 + codec.info.name.length;
      const head =
        random(8) > 0 ? header : concatBytes([header.subarray(0, start), mutate(header.subarray(start), random)]);
      const whole = seed.data.length;
      const damaged = mutate(blocks.get(seed)!, random);
      let length = Math.max(
        1,
        pick(random, [whole, whole + random(9) - 4, random(whole), random(whole), random(3 * whole)]),
      );
      let [block, data] = fit(damaged, length, options);
      // A length that falls inside a phrase is refused, so a few are tried.
      for (let tries = random(8); !data && tries > 0 && length > 1; tries--)
        [block, data] = fit(damaged, --length, options);
      const crc = uint32(crc32(block, crc32(data ?? '')));
      const headCrc = uint32(crc32(head));
      return concatBytes([
        head,
        Uint8Array.of(...headCrc, ...number(length), ...number(block.length), ...crc),
        block,
        Uint8Array.of(0, ...number(length), ...uint32(crc32(Uint8Array.of(...headCrc, ...crc)))),
      ]);
    },
  };
}
