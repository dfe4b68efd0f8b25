/** Haruhiko Okumura's LZSS.C (1989), and the variants of it that games use. It has no checksum and no end mark. */
import {
  checkLengthReached,
  defineCompress,
  defineCompressor,
  defineDecompress,
  defineDecompressor,
  defineStream,
  resolveOptions,
} from '@lz/core/internal';
import type { CodecInfo, Decoder, DecompressOptions, Machine, OptionSpecs, Settings } from '@lz/core/internal';
import { decodeRing, encodeRing, longestMatch, type Ring } from './formats/ring.js';
import { OKUMURA_EXTENSION, OKUMURA_NAME } from './identity.js';
import { SEARCH_OPTIONS, type SearchOptions } from './parse.js';

const RING_OPTIONS = {
  ringSize: { type: 'integer', min: 256, max: 32768, default: 4096, description: 'a power of two' },
  lengthBits: { type: 'integer', min: 1, max: 8, description: 'by default, what the position leaves of 16' },
  fill: { type: 'integer', min: 0, max: 255, default: 32, description: 'what the ring holds at the start' },
  start: {
    type: 'integer',
    min: 0,
    max: 32767,
    description: 'first position; by default the size less the longest match',
  },
} as const satisfies OptionSpecs;

/** Both sides need the same. */
export type RingOptions = Partial<Settings<typeof RING_OPTIONS>>;

function ringOf(options: RingOptions | undefined): Ring {
  const { ringSize, fill, ...given } = resolveOptions(RING_OPTIONS, options);
  if (ringSize & (ringSize - 1))
    throw new RangeError(`ringSize must be a power of two from 256 to 32768, not ${ringSize}`);
  const spareBits = Math.clz32(ringSize) - 15;
  const { lengthBits = spareBits, start = (ringSize - longestMatch(lengthBits)) & (ringSize - 1) } = given;
  if (lengthBits > spareBits) throw new RangeError(`lengthBits must be from 1 to ${spareBits} with this ringSize`);
  if (start >= ringSize) throw new RangeError(`start must be from 0 to ${ringSize - 1} with this ringSize`);
  return { ringSize, lengthBits, fill, start };
}

function encoder(options: (RingOptions & SearchOptions) | undefined): Machine {
  const ring = ringOf(options);
  const search = resolveOptions(SEARCH_OPTIONS, options);
  return (input, output) => encodeRing(input, ring, search, (bytes) => output.append(bytes));
}

const decoder: Decoder<RingOptions & DecompressOptions> = {
  format: 'Okumura LZSS',
  open(options) {
    const ring = ringOf(options);
    return function* (input, output) {
      yield* decodeRing(input, output, ring, output.exactLength ?? Infinity);
      checkLengthReached(input, output);
    };
  },
};

/**
 * Compresses bytes, or text as UTF-8.
 * @example
 * const packed = compress('some text');
 */
export const compress = /* @__PURE__ */ defineCompress(encoder);
/**
 * Decompresses bytes. Bad data throws `LzError`.
 * @example
 * const bytes = decompress(packed, { maxOutputLength: 1_000_000 });
 */
export const decompress = /* @__PURE__ */ defineDecompress(decoder);
/** A synchronous stream that gives the bytes of `compress`: `write` chunks, `end`, and `read` until null. */
export const createCompressor = /* @__PURE__ */ defineCompressor(encoder);
/** A synchronous stream that gives the bytes of `decompress`: `write` chunks, `end`, and `read` until null. */
export const createDecompressor = /* @__PURE__ */ defineDecompressor(decoder);
/** Compresses a web stream: `source.pipeThrough(compressStream())`. */
export const compressStream = /* @__PURE__ */ defineStream(createCompressor);
/** Decompresses a web stream: `source.pipeThrough(decompressStream())`. */
export const decompressStream = /* @__PURE__ */ defineStream(createDecompressor);

/** The codec's name, its files' extension and magic bytes, and its options with their ranges. */
export const info: CodecInfo = {
  name: OKUMURA_NAME,
  summary: "Okumura's LZSS, as in many games",
  extension: OKUMURA_EXTENSION,
  magic: [],
  checksum: false,
  options: /* @__PURE__ */ Object.assign({}, RING_OPTIONS, SEARCH_OPTIONS),
  decompressOptions: RING_OPTIONS,
};
