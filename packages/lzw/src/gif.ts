/** The LZW of a GIF image (GIF89a appendix F): the data after the byte with the minimum code size. It has no checksum. */
import {
  checkLengthReached,
  defineCompress,
  defineCompressor,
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
import type { Dialect } from './engine/dialect.js';
import { decodeImage, encodeImage, imageDialect } from './formats/image-codes.js';
import { StreamDecoder } from './formats/stream-decoder.js';
import { GIF_EXTENSION, GIF_NAME } from './identity.js';

/** Both sides need the same. */
export interface GifOptions {
  /** The bits of a pixel: 2 to 8 to write, 1 to 11 to read. Default 8. */
  minCodeSize?: number;
  /** The data is in length-prefixed pieces that an empty one ends, as in a file. Default false. */
  subBlocks?: boolean;
}

const WRITE_OPTIONS = {
  minCodeSize: { type: 'integer', min: 2, max: 8, default: 8, description: 'the bits of a pixel' },
  subBlocks: { type: 'boolean', default: false, description: 'the data is in length-prefixed pieces' },
} as const satisfies OptionSpecs;

const READ_OPTIONS = {
  minCodeSize: { type: 'integer', min: 1, max: 11, default: 8, description: 'the bits of a pixel' },
  subBlocks: { type: 'boolean', default: false, description: 'the data is in length-prefixed pieces' },
} as const satisfies OptionSpecs;

const MAX_SUB_BLOCK = 255;

function* encodeSubBlocks(input: Input, output: Output, dialect: Dialect): Steps {
  /** Its first byte is its length so far. */
  const block = new Uint8Array(1 + MAX_SUB_BLOCK);
  const flush = (): void => {
    output.append(block.subarray(0, 1 + block[0]));
    block[0] = 0;
  };
  yield* encodeImage(input, output, dialect, (bytes) => {
    for (let pos = 0; pos < bytes.length;) {
      const part = bytes.subarray(pos, (pos += MAX_SUB_BLOCK - block[0]));
      block.set(part, 1 + block[0]);
      if ((block[0] += part.length) === MAX_SUB_BLOCK) flush();
    }
  });
  if (block[0] > 0) flush();
  flush();
}

/** The empty sub-block is a reliable end, so the end code may be missing, and what follows it is passed over. */
function* decodeSubBlocks(input: Input, output: Output, dialect: Dialect): Steps {
  const codes = new StreamDecoder(input, output, dialect, true);
  for (let left = 0, last = false; !last;) {
    if (!(yield* input.has(1))) {
      if (codes.filled) break;
      throw input.truncated();
    }
    for (let taken = 1; taken > 0 && input.available > 0; left -= taken) {
      if (left === 0 && (last = (left = input.bytes[input.pos++]) === 0)) break;
      taken = codes.over ? input.take(Math.min(left, input.available)).length : codes.gather(left);
    }
    yield* codes.decode();
  }
  checkLengthReached(input, output);
  if (!codes.filled) yield* expectEnd(input);
}

function encoder(options: GifOptions | undefined): Machine {
  const { minCodeSize, subBlocks } = resolveOptions(WRITE_OPTIONS, options);
  const dialect = imageDialect(minCodeSize, true, 0);
  return (input, output) => (subBlocks ? encodeSubBlocks(input, output, dialect) : encodeImage(input, output, dialect));
}

const decoder: Decoder<GifOptions & DecompressOptions> = {
  format: 'GIF LZW',
  open(options) {
    const { minCodeSize, subBlocks } = resolveOptions(READ_OPTIONS, options);
    return (input, output) =>
      (subBlocks ? decodeSubBlocks : decodeImage)(input, output, imageDialect(minCodeSize, true, 0));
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
  name: GIF_NAME,
  summary: 'The LZW of a GIF image',
  extension: GIF_EXTENSION,
  magic: [],
  checksum: false,
  options: WRITE_OPTIONS,
  decompressOptions: READ_OPTIONS,
};
