/** A bare LZX stream, as in a cabinet's folder or a help file's section. It has no header, checksum or end mark. */
import {
  checkLengthReached,
  defineCompress,
  defineCompressor,
  defineDecompress,
  defineDecompressor,
  defineStream,
} from '@lz/core/internal';
import type { CodecInfo, Decoder, DecompressOptions, Input, Machine, Output, Steps } from '@lz/core/internal';
import { FrameReader } from './decode/frame-reader.js';
import { SegmentEncoder } from './encode/segment-encoder.js';
import { FRAME_LENGTH } from './format.js';
import { RAW_EXTENSION, RAW_NAME } from './identity.js';
import {
  BLOCK_OPTIONS,
  STREAM_OPTIONS,
  encoderSettings,
  streamSettings,
  type EncoderSettings,
  type StreamSettings,
} from './options.js';

function* writeStream(input: Input, output: Output, settings: EncoderSettings): Steps {
  const segments = new SegmentEncoder(settings, (bytes) => output.append(bytes));
  while ((yield* input.has(segments.wanted)) || input.available > 0) {
    segments.encode(input.take(Math.min(segments.wanted, input.available)));
    yield 'output';
  }
}

function* lookAhead(frames: FrameReader, input: Input, length: number): Steps {
  for (let found; (found = frames.lookAhead(input, length)) !== 'done';) {
    if (yield* input.has(input.available + 1)) continue;
    if (found === 'cut') throw input.truncated();
    return;
  }
}

/** Without `outputLength`, the stream ends where the input ends between two blocks. */
function* readStream(input: Input, output: Output, settings: StreamSettings): Steps {
  const frames = new FrameReader(settings);
  for (let ended = false; !ended && output.length !== output.exactLength;) {
    const length = Math.min(FRAME_LENGTH, (output.exactLength ?? Infinity) - output.length) | 0;
    while (!ended && !frames.read(input, length)) ended = !(yield* input.has(input.available + 1));
    // The calls in a cut frame cannot be translated back, since its last ten bytes are not known.
    if (ended && !frames.blocks.betweenBlocks) throw input.truncated();
    if (!ended) yield* lookAhead(frames, input, length);
    output.append(frames.take(input, length));
    if (ended && input.available > 0) throw input.truncated();
    yield 'output';
  }
  checkLengthReached(input, output);
}

function encoder(options: Partial<EncoderSettings> | undefined): Machine {
  const settings = encoderSettings(options);
  return (input, output) => writeStream(input, output, settings);
}

const decoder: Decoder<Partial<StreamSettings> & DecompressOptions> = {
  format: 'LZX',
  open(options) {
    const settings = streamSettings(options);
    return (input, output) => readStream(input, output, settings);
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
  name: RAW_NAME,
  summary: 'A bare LZX stream, as inside cabinets and help files',
  extension: RAW_EXTENSION,
  magic: [],
  checksum: false,
  options: /* @__PURE__ */ Object.assign({}, BLOCK_OPTIONS, STREAM_OPTIONS),
  decompressOptions: STREAM_OPTIONS,
};
