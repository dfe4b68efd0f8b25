/** DEFLATE and its two containers, against `node:zlib`. */
import { constants, deflateRawSync, deflateSync, gunzipSync, gzipSync, inflateRawSync, inflateSync } from 'node:zlib';
import type { ZlibOptions } from 'node:zlib';
import { LzError, adler32, concatBytes, crc32, viewOf } from '@lz/core/internal';
import * as gzip from '@lz/deflate/gzip';
import { useSimd } from '@lz/deflate/simd';
import * as zlib from '@lz/deflate/zlib';
import { mutate, pick, type Random } from '../mutate.js';
import { attempt, ensure } from '../outcome.js';
import type { Seed } from '../seeds.js';
import { LIMIT } from '../target.js';
import type { Format } from './codec.js';

const STRATEGIES = [constants.Z_DEFAULT_STRATEGY, constants.Z_FILTERED, constants.Z_RLE, constants.Z_FIXED];

const dictionaryOf = ({ dictionary }: Seed['options']): ZlibOptions =>
  dictionary ? { dictionary: Buffer.from(dictionary as string) } : {};

function throughZlib(compress: typeof gzipSync, decompress: typeof gunzipSync, padded = false): Format {
  return {
    useEngine: useSimd,
    // A small memLevel makes many blocks.
    rewrite: ({ data, options }, random) =>
      compress(data, {
        ...dictionaryOf(options),
        level: random(10),
        memLevel: 1 + random(9),
        strategy: pick(random, STRATEGIES),
      }),
    reference(input, options): Uint8Array | undefined {
      try {
        // With all output in one chunk, zlib too allows distances beyond the window that a header claims.
        const settings = { ...dictionaryOf(options), info: true, chunkSize: LIMIT + 1 };
        const { buffer, engine } = decompress(input, settings) as unknown as {
          buffer: Buffer;
          engine: { bytesWritten: number };
        };
        return input.subarray(engine.bytesWritten).every((byte) => padded && byte === 0) ? buffer : undefined;
      } catch {
        return undefined;
      }
    },
  };
}

/** Damages a stream, and if that leaves a whole DEFLATE stream, gives it the trailer of what it now holds. */
function withNewTrailer(
  input: Uint8Array,
  decode: (bytes: Uint8Array) => Uint8Array,
  trailerOf: (data: Uint8Array) => Uint8Array,
): Uint8Array {
  const outcome = attempt(() => decode(input));
  if (!(outcome instanceof LzError) || outcome.code !== 'LZ_CHECKSUM') return input;
  return concatBytes([input.subarray(0, outcome.offset), trailerOf(outcome.partial!)]);
}

function words(littleEndian: boolean, ...values: number[]): Uint8Array {
  const bytes = new Uint8Array(4 * values.length);
  values.forEach((value, index) => viewOf(bytes).setUint32(4 * index, value, littleEndian));
  return bytes;
}

function forgeZlib({ stream, options }: Seed, random: Random): Uint8Array {
  const input = mutate(stream, random);
  // RFC 1950 §2.2: the two header bytes are a multiple of 31.
  input[1] = (input[1] & 0xe0) + ((31 - (((input[0] << 8) | (input[1] & 0xe0)) % 31)) % 31);
  const decode = (bytes: Uint8Array): Uint8Array => zlib.decompress(bytes, { ...options, maxOutputLength: LIMIT });
  return withNewTrailer(input, decode, (data) => words(false, adler32(data)));
}

export const DEFLATE_FORMATS: Record<string, Format> = {
  deflate: throughZlib(deflateRawSync, inflateRawSync),
  zlib: { ...throughZlib(deflateSync, inflateSync), forge: forgeZlib },
  gzip: {
    ...throughZlib(gzipSync, gunzipSync, true),
    forge: ({ stream }, random) =>
      withNewTrailer(
        mutate(stream, random),
        (bytes) => gzip.decompress(bytes, { maxOutputLength: LIMIT }),
        (data) => words(true, crc32(data), data.length),
      ),
    alsoCheck(input, outcome): void {
      const header = attempt(() => gzip.readHeader(input));
      ensure(outcome instanceof LzError || !(header instanceof LzError), 'readHeader refused a valid file');
    },
  },
};
