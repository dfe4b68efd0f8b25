/** Microsoft's SZDD, as COMPRESS.EXE writes and EXPAND.EXE reads it. It has no checksum. */
import {
  defineCompress,
  defineCompressor,
  defineDecompress,
  defineDecompressor,
  defineStream,
  expectEnd,
  expectMagic,
  optionError,
  resolveOptions,
} from '@lz/core/internal';
import type { Bytes, CodecInfo, Decoder, DecompressOptions, Machine, OptionSpecs } from '@lz/core/internal';
import { decodeRing, encodeRing } from './formats/ring.js';
import { HEADER_LENGTH, RING } from './formats/szdd-format.js';
import { SZDD_EXTENSION, SZDD_MAGIC, SZDD_NAME, SZDD_TITLE } from './identity.js';
import { SEARCH_OPTIONS, type SearchOptions } from './parse.js';

/** The compressor's options. */
export interface SzddOptions extends SearchOptions {
  /** The header holds the input's length. A stream that is not told it must hold all its output back until the end. */
  inputLength?: number;
}

const MAX_LENGTH = 0xffffffff;

const LENGTH_OPTION = {
  inputLength: { type: 'integer', min: 0, max: MAX_LENGTH, description: 'lets output start before the input ends' },
} as const satisfies OptionSpecs;

/** The only method: "A". */
const METHOD = 0x41;

/** The byte after the method would be the last of the file's name; 0 is "unknown". */
const header = (length: number): Bytes =>
  Uint8Array.of(...SZDD_MAGIC, METHOD, 0, length, length >> 8, length >> 16, length >> 24);

function encoder(options: SzddOptions | undefined): Machine {
  const search = resolveOptions(SEARCH_OPTIONS, options);
  const { inputLength } = resolveOptions(LENGTH_OPTION, options);
  return function* (input, output) {
    const held: Uint8Array[] = [];
    if (inputLength !== undefined) output.append(header(inputLength));
    yield* encodeRing(input, RING, search, (bytes) => {
      if (input.offset > MAX_LENGTH) throw input.error('LZ_LIMIT', 'SZDD holds less than 4 GiB');
      if (inputLength === undefined) held.push(bytes.slice());
      else output.append(bytes);
    });
    if (inputLength === undefined) output.append(header(input.offset));
    else if (inputLength !== input.offset)
      throw optionError(RangeError, 'inputLength', `must be ${input.offset}, not ${inputLength}`);
    for (const bytes of held) {
      output.append(bytes);
      yield 'output';
    }
  };
}

const decoder: Decoder<DecompressOptions> = {
  format: SZDD_TITLE,
  open: () =>
    function* (input, output) {
      yield* expectMagic(input, SZDD_MAGIC, SZDD_TITLE);
      yield* input.need(HEADER_LENGTH);
      if (input.bytes[input.pos + SZDD_MAGIC.length] !== METHOD)
        throw input.error('LZ_UNSUPPORTED', 'unknown SZDD method');
      const length = (output.sizeHint = input.view.getUint32(input.pos + HEADER_LENGTH - 4, true));
      input.pos += HEADER_LENGTH;
      if (length > (output.exactLength ?? Infinity)) throw output.overLimit();
      yield* decodeRing(input, output, RING, length);
      if (output.length < length) throw input.truncated();
      yield* expectEnd(input);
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
  name: SZDD_NAME,
  summary: "Microsoft's SZDD, of COMPRESS.EXE and EXPAND.EXE",
  extension: SZDD_EXTENSION,
  magic: SZDD_MAGIC,
  checksum: false,
  options: /* @__PURE__ */ Object.assign({}, SEARCH_OPTIONS, LENGTH_OPTION),
  decompressOptions: {},
};
