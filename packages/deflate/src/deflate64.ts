/** Deflate64, ZIP's method 9 (PKWARE's APPNOTE §5.6): DEFLATE with a 64 KiB window. It has no checksum. */
import {
  defineCompress,
  defineDecompress,
  defineDecompressor,
  defineStream,
  expectEnd,
  resolveOptions,
} from '@lz/core/internal';
import type {
  CodecInfo,
  Decoder,
  DecompressOptions,
  Input,
  Machine,
  OptionSpecs,
  Output,
  Steps,
} from '@lz/core/internal';
import { NO_LINK } from '@lz/matchfinder/internal';
import { defineFlushableCompressor } from './deflate/compressor.js';
import { deflate, type Flushing } from './deflate/deflater.js';
import { planFor, type Plan } from './deflate/plan.js';
import { MAX_MATCH } from './format.js';
import { DEFLATE64_EXTENSION, DEFLATE64_NAME } from './identity.js';
import { inflatePlain } from './inflate/inflater.js';
import { DEFLATE_64 } from './inflate/tables.js';

/** The compressor's option. */
export interface Deflate64Options {
  /** From 0 (stored) to 9. Default 6. */
  level?: number;
}

const OPTIONS = {
  level: { type: 'integer', min: 0, max: 9, default: 6, description: '0 stores, 1 is fastest, 9 smallest' },
} as const satisfies OptionSpecs;

function encoder(options: Deflate64Options | undefined, flushing?: Flushing): Machine {
  // Below 258, lengths are written as in DEFLATE.
  const plan: Plan = {
    ...planFor(resolveOptions(OPTIONS, options)),
    maxDistance: NO_LINK - 1,
    maxMatch: MAX_MATCH - 1,
    parser: 'chains',
  };
  return (input, output) => deflate(input, output, { plan, flushing });
}

function* readStream(input: Input, output: Output): Steps {
  yield* inflatePlain(input, output, 0, DEFLATE_64);
  yield* expectEnd(input);
}

const decoder: Decoder<DecompressOptions> = { format: 'deflate64', open: () => readStream };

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
export const createCompressor = /* @__PURE__ */ defineFlushableCompressor(encoder);
/** A synchronous stream that gives the bytes of `decompress`: `write` chunks, `end`, and `read` until null. */
export const createDecompressor = /* @__PURE__ */ defineDecompressor(decoder);
/** Compresses a web stream: `source.pipeThrough(compressStream())`. */
export const compressStream = /* @__PURE__ */ defineStream(createCompressor);
/** Decompresses a web stream: `source.pipeThrough(decompressStream())`. */
export const decompressStream = /* @__PURE__ */ defineStream(createDecompressor);

/** The codec's name, its files' extension and magic bytes, and its options with their ranges. */
export const info: CodecInfo = {
  name: DEFLATE64_NAME,
  summary: 'DEFLATE with a 64 KiB window, as in ZIP files',
  extension: DEFLATE64_EXTENSION,
  magic: [],
  checksum: false,
  options: OPTIONS,
  decompressOptions: {},
};
